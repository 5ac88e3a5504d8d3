package vendorscope.internal.load;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Placeholders;
import vendorscope.internal.tool.modules.WorkTree;
import vendorscope.internal.tool.modules.Workspace;

/**
 * What is wrong with one replace line.
 *
 * @param effect how far it reaches
 * @param selected the module that the line is for, as the build selects it; with no version if the
 *     build has none
 * @param rival the module of another path that has the same code, if that is the cause
 */
public record ReplaceFault(
    Cause cause,
    Effect effect,
    Workspace.Replacement line,
    ModuleVersion selected,
    @Nullable ModuleVersion rival) {

  /** Why the line is wrong. */
  public enum Cause {
    FOLDER_GONE,
    /** Its folder is there, but is no module. */
    NO_GO_MOD,
    /** It gives a module the code that the build also has under another path. */
    TWO_PATHS,
    /** Its folder lies outside the git repository. */
    OUTSIDE,
    /** The module graph has no module of that path. */
    NO_MODULE,
    /** It is for one version, and the build has another. */
    OTHER_VERSION,
    /** It holds a module below the version that the project itself requires. */
    BELOW_REQUIRE
  }

  /** What follows from a fault. */
  public enum Effect {
    /** Go refuses to load this build. */
    REFUSED,
    /** This build loads, but another command, another computer or the author's intent is failed. */
    RISKY,
    HARMLESS
  }

  /** The path that the line replaces. */
  public String path() {
    return selected.path();
  }

  public boolean lacksFolder() {
    return cause == Cause.FOLDER_GONE || cause == Cause.NO_GO_MOD;
  }

  /** Whether the build would be left with a version that only a replace can supply. */
  public boolean leavesPlaceholder() {
    return cause != Cause.OTHER_VERSION && Placeholders.is(selected.version());
  }

  /**
   * The folder of the repository that has this module, if the line's own folder has none. It
   * searches the repository.
   */
  public Optional<Path> movedTo(GoSettings settings) {
    if (!lacksFolder()) {
      return Optional.empty();
    }
    List<Path> found = WorkTree.around(line.file().dir(), settings).foldersOf(path());
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }
}
