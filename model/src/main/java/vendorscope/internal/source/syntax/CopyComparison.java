package vendorscope.internal.source.syntax;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.text.Diffs;

/**
 * How two copies of a library differ, in the packages that both have.
 *
 * @param files the rows of each file that differs, by its name from the library's root
 */
public record CopyComparison(
    List<ApiChange> api, Map<String, List<Diffs.Row>> files, int sameFiles, List<String> gaps) {
  /** Compares the folders of some packages, given from the library's root. Tests do not count. */
  public static CopyComparison of(
      String library,
      Path left,
      Path right,
      Collection<String> folders,
      Environment environment,
      Progress progress) {
    GoParser parser = new GoParser(environment);
    List<ApiChange> api = new ArrayList<>();
    Map<String, List<Diffs.Row>> files = new TreeMap<>();
    int same = 0;
    for (String folder : folders) {
      progress.checkCancelled();
      progress.report("Comparing " + ImportPaths.join(library, folder));
      List<Path> one = GoFiles.code(left.resolve(folder));
      List<Path> other = GoFiles.code(right.resolve(folder));
      if (one.isEmpty() || other.isEmpty()) {
        continue;
      }
      int before = files.size();
      for (String name :
          Stream.concat(one.stream(), other.stream())
              .map(file -> ImportPaths.join(folder, String.valueOf(file.getFileName())))
              .distinct()
              .toList()) {
        List<Diffs.Row> rows =
            Diffs.sideBySide(
                TextFile.read(left.resolve(name)).text(),
                TextFile.read(right.resolve(name)).text());
        same += rows.isEmpty() ? 1 : 0;
        if (!rows.isEmpty()) {
          files.put(name, rows);
        }
      }
      if (files.size() > before) {
        api.addAll(
            ApiChange.between(
                ImportPaths.join(library, folder),
                Outline.of(parser, one),
                Outline.of(parser, other)));
      }
    }
    return new CopyComparison(
        api,
        files,
        same,
        parser.unread().entrySet().stream()
            .map(
                each ->
                    each.getKey().getFileName()
                        + " is left out of the API: "
                        + each.getValue()
                        + ".")
            .toList());
  }
}
