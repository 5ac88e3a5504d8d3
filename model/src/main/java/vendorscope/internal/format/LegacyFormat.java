package vendorscope.internal.format;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.KnownTags;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.FileSet;

/** An adapter for one of the tools that came before modules. */
public interface LegacyFormat {
  /** The name that {@code --tool} takes. */
  String tool();

  /** Whether the folder is the root of such a project. */
  boolean detects(Path dir);

  /** Reads manifest and lock. Also used on dependencies, for the versions of their own copies. */
  Declared read(Path root, FileSet files, KnownTags tags);

  /** The GOPATH that a project forms by itself, if it does not live in the user's. */
  default List<Path> ownGopath(Path root) {
    return List.of();
  }

  /**
   * What a project's files state.
   *
   * @param importPath the project's own, if they name it
   */
  record Declared(
      @Nullable String importPath, List<Dependency> dependencies, List<String> notices) {
    public static final Declared NOTHING = new Declared(null, List.of(), List.of());
  }
}
