package vendorscope.internal.source;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.PackageError;

/**
 * The part of a Go file up to its last import.
 *
 * @param packageName empty if the package clause is broken
 * @param importComment the path in {@code package x // import "path"}
 * @param offsets where each import path starts, in bytes
 * @param named the indexes of the imports that have a name, a dot or an underscore
 * @param goBuild the expressions of its {@code //go:build} lines
 * @param plusBuild the arguments of those {@code // +build} lines that count
 * @param constraintLine the line of its last {@code //go:build} comment
 * @param error a syntax error; the file then has no imports
 */
record Header(
    String packageName,
    @Nullable String importComment,
    List<String> imports,
    List<Integer> offsets,
    List<Integer> named,
    List<String> goBuild,
    List<String> plusBuild,
    int constraintLine,
    int packageLine,
    @Nullable Fault error) {
  /** What is wrong in a line. */
  record Fault(int line, String cause) {
    PackageError in(String file) {
      return PackageError.Kind.BROKEN_HEADER.saying(
          file + ":" + line + ": " + cause, new PackageError.Place(file, line));
    }
  }
}
