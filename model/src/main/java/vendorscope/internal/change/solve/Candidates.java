package vendorscope.internal.change.solve;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.LabelOrder;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.upstream.Release;
import vendorscope.internal.upstream.Upstream;

/** The versions of a repository that a constraint allows, the preferred one first. */
public final class Candidates {
  /** Releases from high to low, then pre-releases. */
  private static final Comparator<Release> RELEASES_FIRST =
      Comparator.comparing(release -> Versions.prerelease(release.name()));

  private Candidates() {}

  /**
   * Lists them.
   *
   * @param anyRelease whether "any version" means the releases first, as in dep, and not just the
   *     default branch
   */
  public static List<Locked> of(Upstream upstream, Constraint constraint, boolean anyRelease)
      throws IOException {
    String text = constraint.text();
    if (constraint.any()) {
      return anyRelease ? everything(upstream) : List.of(upstream.head());
    }
    if (constraint.revision() || constraint.kind() == Constraint.Kind.REF) {
      return upstream.find(text).stream().toList();
    }
    List<Release> releases = upstream.releases();
    Optional<Predicate<String>> range = constraint.range();
    Stream<Release> named =
        releases.stream().filter(release -> release.name().equals(constraint.ref()));
    Stream<Release> inRange =
        range.stream()
            .flatMap(test -> releases.stream().filter(release -> test.test(release.name())));
    List<Release> matches =
        switch (constraint.kind()) {
          case BRANCH -> named.filter(Release::branch).toList();
          case GLIDE ->
              releases.stream().anyMatch(release -> release.name().equals(text))
                  ? named.toList()
                  : inRange.sorted((a, b) -> Versions.compare(b.name(), a.name())).toList();
          case LABEL ->
              (range.isPresent() ? inRange : named)
                  .sorted(Comparator.comparing(Release::name, LabelOrder::compare))
                  .toList();
          default ->
              (range.isPresent() ? inRange : named)
                  .filter(release -> !release.branch())
                  .sorted(RELEASES_FIRST)
                  .toList();
        };
    if (matches.isEmpty()
        && constraint.kind() == Constraint.Kind.GLIDE
        && (range.isEmpty() || text.matches("\\d+"))) {
      // Subversion's and Bazaar's revisions look like nothing else, or like a range.
      return upstream.find(text).stream().toList();
    }
    if (matches.isEmpty()
        && constraint.kind() == Constraint.Kind.BRANCH
        && releases.stream().noneMatch(Release::branch)) {
      return List.of(upstream.head());
    }
    return locked(upstream, matches);
  }

  /** The preferred version, or an error that says which there are. */
  public static Locked best(Upstream upstream, Constraint constraint, boolean anyRelease)
      throws IOException {
    List<Locked> all = of(upstream, constraint, anyRelease);
    if (all.isEmpty()) {
      throw noneFits(upstream.remote().dependency(), constraint, upstream.where());
    }
    return all.get(0);
  }

  static ChangeException noneFits(String name, Constraint constraint, String where) {
    return new ChangeException(name + " has no version that fits " + constraint + " " + where);
  }

  /** The highest tag that is a release. */
  public static Optional<Release> newestRelease(List<Release> releases) {
    return releases.stream()
        .filter(release -> !release.branch() && Versions.release(release.name()))
        .findFirst();
  }

  /** dep's order: releases, pre-releases, the default branch, other branches, other tags. */
  private static List<Locked> everything(Upstream upstream) throws IOException {
    Map<Boolean, List<Release>> byKind =
        upstream.releases().stream()
            .collect(
                Collectors.partitioningBy(
                    release -> !release.branch() && Versions.semantic(release.name())));
    Set<Locked> all =
        new LinkedHashSet<>(
            locked(
                upstream,
                byKind.getOrDefault(true, List.of()).stream().sorted(RELEASES_FIRST).toList()));
    if (upstream.hasHead()) {
      all.add(upstream.head());
    }
    all.addAll(
        locked(
            upstream,
            byKind.getOrDefault(false, List.of()).stream()
                .sorted(Comparator.comparing(release -> !release.branch()))
                .toList()));
    return List.copyOf(all);
  }

  private static List<Locked> locked(Upstream upstream, List<Release> releases) throws IOException {
    List<Locked> all = new ArrayList<>();
    for (Release release : releases) {
      all.add(upstream.at(release));
    }
    return all;
  }
}
