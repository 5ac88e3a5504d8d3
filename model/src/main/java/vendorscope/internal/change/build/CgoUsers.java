package vendorscope.internal.change.build;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import vendorscope.internal.upstream.GoOutput;

/**
 * The packages of a build that use cgo, and those that import one. With no C compiler, go leaves
 * out the files that use cgo without a word, and then blames the code for what is gone.
 */
record CgoUsers(Set<String> users, Set<String> importers) {

  /** For go list, with cgo on. */
  static final String FORMAT =
      "{{if not .Standard}}{{.ImportPath}}\t{{len .CgoFiles}}\t{{join .Imports \" \"}}{{end}}";

  static CgoUsers parse(String listed) {
    List<String[]> rows =
        listed.lines().map(line -> line.split("\t", -1)).filter(row -> row.length == 3).toList();
    Set<String> users = new TreeSet<>();
    for (String[] row : rows) {
      if (!row[1].equals("0")) {
        users.add(withoutVariant(row[0]));
      }
    }
    Set<String> importers = new HashSet<>();
    for (String[] row : rows) {
      if (Stream.of(row[2].split(" ")).anyMatch(users::contains)) {
        importers.add(withoutVariant(row[0]));
      }
    }
    return new CgoUsers(users, importers);
  }

  /** Whether an error may come only of the files that were left out. */
  boolean explains(CompileError error) {
    if (error.unit().isEmpty()) {
      return users.stream().anyMatch(new GoOutput(error.message())::mentions);
    }
    return users.contains(error.unit())
        || (importers.contains(error.unit()) && error.message().contains("undefined"));
  }

  /** A package that is built for a test has that test's name after its own. */
  private static String withoutVariant(String id) {
    return id.replaceFirst(" .*", "");
  }
}
