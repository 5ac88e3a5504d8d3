package vendorscope.internal.version;

import java.time.Instant;
import java.util.List;
import vendorscope.internal.upstream.Release;

/**
 * What upstream offers of one dependency.
 *
 * @param entries the highest version first, then other tags, then branches
 * @param majors the newest version of each later major, as {@code path@version}
 * @param deprecated the module's own notice, or ""
 * @param remark why this may not be up to date, or ""
 */
public record Listing(
    List<Entry> entries,
    List<String> majors,
    String deprecated,
    Instant lookedUp,
    Freshness freshness,
    String remark) {
  /** Where a list comes from. */
  public enum Freshness {
    /** Upstream has just answered. */
    CURRENT,
    /** Upstream was not asked. */
    CACHED,
    /** Upstream was asked and failed, so this is its last answer. */
    FAILED,
    /** Upstream has just listed the versions, but the look-up of newer majors failed. */
    PARTIAL
  }

  /**
   * One version.
   *
   * @param retracted the author's reason, or ""
   * @param go the release of Go that it asks for, or ""
   * @param moved the other module path that it declares, or ""
   */
  public record Entry(Release release, String retracted, String go, String moved) {}

  Listing outOfDate(Freshness how, String why) {
    return new Listing(entries, majors, deprecated, lookedUp, how, why);
  }
}
