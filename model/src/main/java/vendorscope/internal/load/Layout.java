package vendorscope.internal.load;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.MainModules;

/** One of Go's ways to get from an import path to a folder. Safe for use from several threads. */
interface Layout {
  /** A folder, and the import path that it has. */
  record Tree(String path, Path dir) {}

  /** Resolves an import, or with no importer a path given as an argument. */
  ResolvedImport resolve(String path, @Nullable ResolvedImport importer);

  /** The package in a folder, if the folder belongs to this build. */
  Optional<ResolvedImport> at(Path dir);

  /** The project's own code. */
  List<Tree> own();

  /** Everything else that a pattern of import paths can match. */
  List<Tree> others();

  /** Whether patterns stay out of a folder. */
  boolean hides(Path dir);

  /** Whether {@code package x // import "path"} is enforced. */
  boolean checksImportComments();

  /** Whether a package may import others as {@code ../other}. */
  default boolean allowsRelativeImports(ResolvedImport importer) {
    return false;
  }

  /** The project's name: its import path, where it has one. */
  String name();

  /** The dependencies, given the packages that were loaded. */
  List<Dependency> dependencies(Map<String, GoPackage> packages);

  List<String> notices();

  /** Whether a download would supply a package that is missing. */
  default boolean downloadWouldSupply(String path) {
    return false;
  }

  /** Where the project's copies of its dependencies lie. */
  default Path vendorFolder(Path root) {
    return root.resolve("vendor");
  }

  /** Whether the manifest says to ignore an import path. */
  default boolean excluded(String path) {
    return false;
  }

  default MainModules mainModules() {
    return MainModules.NONE;
  }
}
