package vendorscope.internal.project;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why Go could not build a package.
 *
 * @param message in the words of {@code go list}, where it has some
 * @param folders for an ambiguous import, those that provide the package; else none
 * @param places where it is in the package's own files, if it is there
 * @param imported for an import that is forbidden, the id of the package that it leads to
 */
public record PackageError(
    Kind kind, String message, List<Path> folders, List<Place> places, @Nullable String imported) {
  /** A line of a file, which is named from the package's folder. */
  public record Place(String file, int line) {}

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
    /** It imports an internal package of somebody else's. */
    INTERNAL_IMPORT,
    /** It imports a package named main. */
    PROGRAM_IMPORT,
    /** It imports a package by a relative path, or by one that leads through a vendor folder. */
    MISSPELLED_IMPORT,
    /** It is imported by another path than its import comment asks for. */
    WRONG_IMPORT_PATH,
    /** Its folder, or a file in that, cannot be read. */
    UNREADABLE,
    /** None of its Go files belongs to the build. */
    NO_FILES,
    /** A file is malformed in its build constraints, its package clause or its imports. */
    BROKEN_HEADER,
    /** Its files do not agree on its name. */
    SEVERAL_PACKAGES,
    /** Go does not accept the name of a file. */
    FILE_NAME,
    /** It has files in C or the like, and does not use cgo. */
    FOREIGN_FILES,
    CGO_IN_TEST,
    /** A {@code #cgo} line is malformed. */
    CGO_LINE,
    /** A {@code //go:embed} pattern is malformed, or matches nothing that can be embedded. */
    EMBED;

    public PackageError saying(String message, Place... places) {
      return new PackageError(this, message, List.of(), List.of(places), null);
    }
  }

  public PackageError(Kind kind, String message, List<Path> folders) {
    this(kind, message, folders, List.of(), null);
  }

  /** The same, as the fault of the lines that import another package. */
  public PackageError ofImport(String id, List<Place> lines) {
    return new PackageError(kind, message, folders, lines, id);
  }
}
