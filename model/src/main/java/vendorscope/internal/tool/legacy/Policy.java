package vendorscope.internal.tool.legacy;

import java.util.List;
import vendorscope.internal.project.Tool;

/**
 * The rules in which the older tools differ. The defaults are those of a tool whose one file lists
 * every dependency with its revision.
 */
public interface Policy {
  /** What happens when no version fits every constraint. */
  enum Conflicts {
    /** The project's own constraint wins, and the user is warned. */
    WARN,
    /** Other versions of the dependents are tried, and if none fit the change is refused. */
    BACKTRACK
  }

  default Conflicts conflicts() {
    return Conflicts.WARN;
  }

  /**
   * Whether the lock is worked out from the manifest and the imports, and so loses what nothing
   * needs.
   */
  default boolean derivesLock() {
    return false;
  }

  /** Whether removing a dependency also removes the listed packages that only it imported. */
  default boolean removesOrphans() {
    return false;
  }

  /**
   * Whether the manifest lists exactly the direct dependencies. Otherwise the imports decide which
   * those are.
   */
  default boolean listsDirect() {
    return false;
  }

  /** Whether a constraint counts only for what the project itself imports or requires. */
  default boolean constrainsOnlyImports() {
    return false;
  }

  /** Whether having no constraint means the newest release, rather than the default branch. */
  default boolean prefersReleases() {
    return false;
  }

  /** Whether the imports of files with the build tag {@code ignore} count. */
  default boolean readsIgnoredFiles() {
    return false;
  }

  /** Whether a go-get page may come over plain HTTP from any host. */
  default boolean allowsPlainHttp() {
    return false;
  }

  /** Whether the manifest has a repository's address even where that is no fork. */
  default boolean recordsEveryAddress() {
    return false;
  }

  /** The tools whose files it obeys in a dependency. The first that it finds counts. */
  default List<Tool> obeys() {
    return List.of(Tool.GLIDE, Tool.DEP, Tool.GOVENDOR, Tool.GODEP, Tool.GPM, Tool.GB, Tool.GOM);
  }

  /** Whether a constraint can be a range of semantic versions. */
  default boolean hasRanges() {
    return false;
  }

  /** Reads what the user typed after the @. */
  default Constraint parse(String text) {
    return Constraint.of(Constraint.Kind.REF, text);
  }

  /** The constraint that admits a chosen version, given the one that did not. */
  Constraint admitting(Locked chosen, Constraint old);

  /** Whether the manifest can name this as the place of a fork. */
  default boolean takes(Source fork) {
    return true;
  }
}
