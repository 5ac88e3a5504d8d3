package vendorscope.internal.version;

import java.util.List;
import java.util.function.Predicate;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.names.Use;
import vendorscope.internal.source.syntax.ApiChange;
import vendorscope.internal.source.syntax.Declaration;

/**
 * How a dependency's exported declarations differ at another version. It goes by names, so it is a
 * hint; the compiler gives the verdict.
 *
 * @param items those that appear to be used first
 * @param gaps what was not compared
 * @param partlyUnread whether that is because a file could not be read
 */
public record ApiHint(List<Item> items, List<String> gaps, boolean partlyUnread) {

  /** What the comparison comes to, in a few words. */
  public record Summary(Kind kind, String text) {
    /** Whether the project is likely to compile with the version. */
    public enum Kind {
      COMPATIBLE,
      BREAKS,
      MAY_BREAK,
      UNKNOWN
    }
  }

  /**
   * A change, and the lines that appear to use what it changes.
   *
   * @param sure whether those are certain to stop compiling
   */
  public record Item(ApiChange change, List<Use> uses, boolean sure) {
    public boolean hurts() {
      return change.breaks() && !uses.isEmpty();
    }

    /** For a change, how it was written and how it is; else "". */
    public String signatures() {
      Declaration before = change.before();
      Declaration after = change.after();
      if (before == null || after == null) {
        return "";
      }
      // What is written the same differs in the packages that its names stand for.
      return before.shown().equals(after.shown())
          ? ": " + before.withImportPaths() + "  →  " + after.withImportPaths()
          : ": " + before.shown() + "  →  " + after.shown();
    }

    /** Such as "colors.Color.Spanish removed". */
    public String describe() {
      return (change.name().isEmpty()
              ? "package " + change.path()
              : ImportPaths.likelyName(change.path()) + "." + change.name())
          + " "
          + change.difference().word();
    }
  }

  public static ApiHint of(VersionCatalog catalog, Dependency dependency, String version) {
    return new ApiComparison(catalog, dependency, dependency.name(), version).hint();
  }

  /** The same for a version of another module, which is to take its place. */
  public static ApiHint of(
      VersionCatalog catalog, Dependency dependency, String path, String version) {
    return new ApiComparison(catalog, dependency, path, version).hint();
  }

  private long lines(Predicate<Item> which) {
    return items.stream()
        .filter(which)
        .flatMap(item -> item.uses().stream())
        .map(use -> List.of(use.file(), use.line()))
        .distinct()
        .count();
  }

  /** The few words beside a version. */
  public Summary summary() {
    if (lines(Item::sure) > 0) {
      return new Summary(Summary.Kind.BREAKS, "breaks " + Words.count(lines(Item::sure), "use"));
    }
    if (lines(Item::hurts) > 0) {
      return new Summary(
          Summary.Kind.MAY_BREAK, "may break " + Words.count(lines(Item::hurts), "use"));
    }
    if (partlyUnread) {
      return new Summary(Summary.Kind.UNKNOWN, "not fully compared");
    }
    return new Summary(
        Summary.Kind.COMPATIBLE, items.isEmpty() ? "no API changes" : "no used API breaks");
  }
}
