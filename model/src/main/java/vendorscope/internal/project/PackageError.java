package vendorscope.internal.project;

import java.nio.file.Path;
import java.util.List;

/**
 * Why Go could not build a package.
 *
 * @param message in the words of {@code go list}, where it has some
 * @param folders for an ambiguous import, those that provide the package; else none
 */
public record PackageError(Kind kind, String message, List<Path> folders) {
  /** What went wrong. */
  public enum Kind {
    NOT_FOUND,
    /** Its module is required, but is not in the module cache. */
    NOT_DOWNLOADED,
    MISSING_SUM,
    /** Several modules provide it. */
    AMBIGUOUS,
    MALFORMED_PATH,
    CYCLE,
    CASE_COLLISION,
    /** It imports something that it may not, such as another module's internal package. */
    FORBIDDEN_IMPORT,
    /** It is imported by another path than its import comment asks for. */
    WRONG_IMPORT_PATH,
    /** Its files cannot be read, or do not form one package. */
    SOURCE;

    public PackageError saying(String message) {
      return new PackageError(this, message, List.of());
    }
  }
}
