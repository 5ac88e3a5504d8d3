package vendorscope.internal.version;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Source;
import vendorscope.internal.upstream.Release;
import vendorscope.internal.vulnerability.Component;

/**
 * A dependency's versions, as they bear on one project.
 *
 * @param majors the newest version of each later major, as {@code path@version}
 * @param remark why this may not be up to date, or ""
 */
public record VersionList(
    Dependency dependency,
    List<Row> rows,
    List<String> majors,
    String deprecated,
    Listing.Freshness freshness,
    String remark) {
  private static final int DATED = 10;

  /** Something to know about one version. */
  public enum Mark {
    CURRENT,
    PINNED,
    RETRACTED,
    DEPRECATED,
    MOVED,
    NEEDS_GO,
    RAISES_GO,
    PRE_RELEASE,
    BRANCH,
    ALLOWED;

    /** As it is shown beside a row, and in JSON. */
    public String text(Row row) {
      return switch (this) {
        case NEEDS_GO -> "needs Go " + row.needsGo();
        case RAISES_GO -> "raises go to " + row.raisesGo();
        case MOVED -> "moved to " + row.moved();
        default -> name().toLowerCase(Locale.ROOT).replace('_', '-');
      };
    }
  }

  /**
   * One version.
   *
   * @param newer whether it comes after the one in use
   * @param allowed whether an update could take it, were it not for a pin
   * @param retracted the author's reason, or ""
   * @param needsGo the release of Go that it needs, if the project has an older one; or ""
   * @param raisesGo what the project's go line would rise to, or ""
   * @param moved the other module path that it declares, or ""
   */
  public record Row(
      Release release,
      boolean current,
      boolean newer,
      boolean allowed,
      String retracted,
      String needsGo,
      String raisesGo,
      String moved) {
    public String name() {
      return release.name();
    }

    public boolean prerelease() {
      return Versions.prerelease(name()) && Versions.pseudoRevision(name()).isEmpty();
    }

    /** Whether it is worth moving up to. */
    public boolean upgrade() {
      return newer && retracted.isEmpty() && moved.isEmpty() && !prerelease();
    }
  }

  /**
   * Whether the newest versions all have their dates. A look-up of the whole project fetches only a
   * few.
   */
  public boolean dated() {
    return rows.stream().limit(DATED).allMatch(row -> row.release().date() != null);
  }

  /**
   * Marks a listing.
   *
   * @param asked the constraint, or the one that a pin has replaced
   * @param go the project's Go, or ""
   * @param goLine the lowest of its go lines, or ""
   * @param anyRelease whether no constraint means any release, as in dep, and not the default
   *     branch
   */
  static VersionList of(
      Dependency dependency,
      Listing listing,
      @Nullable Constraint asked,
      String go,
      String goLine,
      boolean anyRelease) {
    List<Release> releases = listing.entries().stream().map(Listing.Entry::release).toList();
    Predicate<Release> isCurrent =
        release ->
            (asked == null || release.revision() == null || dependency.revision() == null)
                ? release.name().equals(dependency.version())
                    && (asked != null || dependency.source() == null)
                : release.revision().equals(dependency.revision());
    Optional<Release> current = releases.stream().filter(isCurrent).findFirst();
    Optional<Release> trunk = releases.stream().filter(Release::branch).findFirst();
    boolean tagged =
        releases.stream()
            .anyMatch(release -> !release.branch() && Versions.release(release.name()));
    List<Row> rows = new ArrayList<>();
    for (Listing.Entry entry : listing.entries()) {
      Release release = entry.release();
      boolean allowed;
      if (asked == null) {
        allowed =
            release.name().endsWith("+incompatible")
                == String.valueOf(dependency.version()).endsWith("+incompatible");
      } else if (asked.any()) {
        allowed =
            release.branch()
                ? Optional.of(release).equals(trunk) && !(anyRelease && tagged)
                : Versions.release(release.name());
      } else {
        allowed =
            asked.admits(
                Locked.of(
                    "",
                    String.valueOf(release.revision()),
                    release.branch() ? "" : release.name(),
                    release.branch() ? release.name() : "",
                    Source.OWN,
                    Set.of()));
      }
      boolean newer =
          !isCurrent.test(release)
              && (release.branch() ? allowed : Versions.semantic(release.name()))
              && current
                  .map(now -> after(release, now))
                  .orElse(dependency.source() == null || asked != null);
      rows.add(
          new Row(
              release,
              isCurrent.test(release),
              newer,
              allowed && entry.retracted().isEmpty() && entry.moved().isEmpty(),
              entry.retracted(),
              !go.isEmpty()
                      && Versions.goRelease(entry.go())
                      && Versions.compareGo(entry.go(), go) > 0
                  ? entry.go()
                  : "",
              !isCurrent.test(release) && Versions.raisesGo(entry.go(), goLine) ? entry.go() : "",
              entry.moved()));
    }
    return new VersionList(
        dependency,
        rows,
        listing.majors(),
        listing.deprecated(),
        listing.freshness(),
        listing.remark());
  }

  /** The versions that an update could move to, the newest first. */
  public List<Row> upgrades() {
    return rows.stream()
        .filter(row -> row.upgrade() && row.allowed() && row.needsGo().isEmpty())
        .sorted(Comparator.comparing(row -> !row.release().branch()))
        .filter(row -> !row.release().branch() || !tagged(row.release().revision()))
        .toList();
  }

  /** Whether an allowed tag names a revision. */
  private boolean tagged(@Nullable String revision) {
    return rows.stream()
        .filter(row -> !row.release().branch() && row.allowed())
        .anyMatch(tag -> Objects.equals(tag.release().revision(), revision));
  }

  /** The highest release that is newer, allowed or not; failing that, a newer commit. */
  public Optional<Row> latest() {
    return rows.stream().filter(Row::upgrade).findFirst();
  }

  /** The lowest release that is clear of all that can be fixed of a copy's vulnerabilities. */
  public Optional<Row> firstFixed(Component component) {
    Optional<String> cure = component.advisories().cure(component.version(), any -> true);
    if (cure.isEmpty()) {
      return Optional.empty();
    }
    return rows.stream()
        .filter(row -> !row.release().branch() && Versions.compare(row.name(), cure.get()) >= 0)
        .filter(row -> component.advisories().cure(row.name(), any -> true).isEmpty())
        .min(Comparator.comparing(Row::name, Versions::compare));
  }

  /** Whether upstream could not be asked, so that this is an older answer. */
  public boolean failed() {
    return freshness == Listing.Freshness.FAILED;
  }

  /** What is wrong with the version in use: "retracted", "deprecated". */
  public List<String> warnings() {
    return rows.stream()
        .filter(Row::current)
        .flatMap(
            row ->
                marks(row).stream()
                    .filter(mark -> mark == Mark.RETRACTED || mark == Mark.DEPRECATED)
                    .map(mark -> mark.text(row)))
        .distinct()
        .toList();
  }

  public boolean outdated() {
    return latest().isPresent() || !majors.isEmpty() || moved().isPresent();
  }

  /**
   * Where the module goes on, as {@code path@version}, if its newest version declares another path.
   */
  public Optional<String> moved() {
    return rows.stream()
        .filter(row -> row.newer() && !row.prerelease())
        .findFirst()
        .filter(row -> !row.moved().isEmpty())
        .map(row -> row.moved() + "@" + row.name());
  }

  /** When the version in use was published, if that is known. */
  public Optional<Instant> dateInUse() {
    return rows.stream().filter(Row::current).findFirst().map(row -> row.release().date());
  }

  /** The marks that apply to a row. */
  public List<Mark> marks(Row row) {
    return Arrays.stream(Mark.values())
        .filter(
            mark ->
                switch (mark) {
                  case CURRENT -> row.current();
                  case PINNED -> row.current() && dependency.pinned();
                  case RETRACTED -> !row.retracted().isEmpty();
                  case DEPRECATED -> row.current() && !deprecated.isEmpty();
                  case NEEDS_GO -> !row.needsGo().isEmpty();
                  case RAISES_GO -> !row.raisesGo().isEmpty() && row.needsGo().isEmpty();
                  case MOVED -> !row.moved().isEmpty();
                  case PRE_RELEASE -> row.prerelease();
                  case BRANCH -> row.release().branch();
                  case ALLOWED -> row.allowed();
                })
        .toList();
  }

  /** The marks that set a row apart, in words. Most rows are allowed, so only the others say. */
  public List<String> notes(Row row) {
    List<String> notes = new ArrayList<>(markTexts(row));
    notes.remove(Mark.ALLOWED.text(row));
    if (!row.allowed() && !row.current() && row.retracted().isEmpty() && row.moved().isEmpty()) {
      notes.add(whyNotAllowed(row));
    }
    return notes;
  }

  /** Words that follow "is", for a version that is neither retracted nor moved. */
  String whyNotAllowed(Row row) {
    return row.name().endsWith("+incompatible")
            || String.valueOf(dependency.version()).endsWith("+incompatible")
        ? "another major version"
        : "outside the constraint";
  }

  public List<String> markTexts(Row row) {
    return marks(row).stream().map(mark -> mark.text(row)).toList();
  }

  /** Whether upstream has not just confirmed it. */
  public boolean cached() {
    return freshness == Listing.Freshness.CACHED || failed();
  }

  /** Whether any part of the look-up failed, if only that of newer majors. */
  public boolean incomplete() {
    return failed() || freshness == Listing.Freshness.PARTIAL;
  }

  /** By number where both have one, else by date. */
  private static boolean after(Release release, Release current) {
    if (!release.branch() && !current.branch() && Versions.semantic(current.name())) {
      return Versions.compare(release.name(), current.name()) > 0;
    }
    return release.date() == null
        || current.date() == null
        || release.date().isAfter(current.date())
        || (release.branch() && release.date().equals(current.date()));
  }
}
