package vendorscope.internal.change.terms;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.solve.Candidates;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.Source;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.upstream.Release;
import vendorscope.internal.upstream.Upstream;
import vendorscope.internal.upstream.Upstreams;

/**
 * The tags and commits of an older project's dependencies, within the project's own constraints.
 */
public final class NewerRepositoryVersions implements NewerVersions {
  private final ToolFiles toolFiles;
  private final Upstreams upstreams;
  private final Project project;
  private final Terms terms;
  private final Fixing fixing;

  public NewerRepositoryVersions(
      Project project,
      Terms terms,
      ToolFiles toolFiles,
      Upstreams upstreams,
      Environment environment,
      Progress progress) {
    this.project = project;
    this.terms = terms;
    this.toolFiles = toolFiles;
    this.upstreams = upstreams;
    fixing = new Fixing(project, terms, environment, progress);
  }

  @Override
  public List<String> newer(Dependency dependency) throws IOException {
    Upstream upstream = upstream(dependency);
    Constraint constraint =
        toolFiles
            .requirement(dependency.name())
            .map(Requirement::constraint)
            .orElse(Constraint.ANY);
    List<String> newer = new ArrayList<>();
    for (Locked version :
        widened(
            upstream,
            constraint,
            Candidates.of(upstream, constraint, toolFiles.policy().prefersReleases()))) {
      if (later(upstream, dependency, version)) {
        newer.add(nameOf(version));
      }
    }
    return newer.stream().distinct().toList();
  }

  @Override
  public Optional<String> objection(Dependency dependency, String version) throws IOException {
    Upstream upstream = upstream(dependency);
    return objection(upstream, Optional.of(dependency), upstream.resolve(version));
  }

  @Override
  public Optional<Instant> date(Dependency dependency, String version) throws IOException {
    Upstream upstream = upstream(dependency);
    return Optional.ofNullable(upstream.dateOf(upstream.resolve(version).revision()));
  }

  @Override
  public Optional<String> tooYoung(Dependency brought) throws IOException {
    String revision = brought.revision();
    if (revision == null || terms.minAge().isZero()) {
      return Optional.empty();
    }
    Upstream upstream = upstream(brought);
    return objection(upstream, Optional.empty(), upstream.resolve(revision))
        .map(why -> "brings " + brought.name() + " " + brought.shortVersion() + ", which " + why);
  }

  /**
   * Leaves a solver those of a repository's versions that the terms allow, or else the locked one.
   *
   * @param choice null for a dependency that is to move only if another needs that
   */
  public List<Locked> narrow(
      String name,
      Source source,
      Constraint constraint,
      List<Locked> all,
      Choices.@Nullable Choice choice)
      throws IOException {
    Upstream upstream = upstreams.of(name, source);
    Optional<Dependency> dependency =
        project.dependency(name).filter(each -> each.revision() != null);
    Optional<Locked> locked =
        dependency.isEmpty()
            ? Optional.empty()
            : upstream.find(Objects.requireNonNull(dependency.get().revision()));
    List<Locked> kept = new ArrayList<>();
    boolean fits =
        locked.isPresent()
            && (constraint.admits(locked.get())
                || (constraint.range().isEmpty() && !constraint.revision()));
    if (choice == null && fits) {
      kept.add(locked.orElseThrow());
    }
    for (Locked version : widened(upstream, constraint, all)) {
      boolean stays = locked.filter(version::sameCode).isPresent();
      if (stays
          || ((!fits || later(upstream, dependency.orElseThrow(), version))
              && (choice == null
                  || !choice.binding()
                  || nameOf(version).equals(choice.version())
                  || version.revision().equals(choice.version()))
              && objection(upstream, dependency, version).isEmpty())) {
        kept.add(version);
      }
    }
    if (kept.isEmpty() && !all.isEmpty()) {
      Locked first = all.get(0);
      String why = objection(upstream, dependency, first).orElse("would leave its family behind");
      kept.add(
          locked.orElseThrow(
              () ->
                  new ChangeException(
                      "The update needs "
                          + name
                          + ", but "
                          + Versions.shorten(nameOf(first))
                          + " "
                          + why
                          + ", and no other version will do.")));
    }
    return kept;
  }

  /**
   * With no constraint most tools take only the newest commit. If that will not do, a release may.
   */
  private static List<Locked> widened(
      Upstream upstream, Constraint constraint, List<Locked> allowed) throws IOException {
    List<Locked> all = new ArrayList<>(allowed);
    if (constraint.any()) {
      Locked head = upstream.head();
      all.removeIf(version -> version.tag() == null && !version.sameCode(head));
      for (Release release : upstream.releases()) {
        if (!release.branch()
            && Versions.release(release.name())
            && !all.contains(upstream.at(release))) {
          all.add(upstream.at(release));
        }
      }
    }
    return all;
  }

  private Optional<String> objection(
      Upstream upstream, Optional<Dependency> dependency, Locked version) throws IOException {
    Optional<String> from =
        dependency.isEmpty() ? Optional.empty() : Optional.of(inUse(upstream, dependency.get()));
    Optional<String> step = from.flatMap(tag -> terms.againstStep(tag, nameOf(version)));
    return step.isPresent()
            || terms.minAge().isZero()
            || fixing.test(version.name(), nameOf(version))
        ? step
        : terms.againstAge(upstream.dateOf(version.revision()));
  }

  private static boolean later(Upstream upstream, Dependency dependency, Locked version)
      throws IOException {
    String revision = dependency.revision();
    if (revision == null || version.revision().equals(revision)) {
      return revision == null && !nameOf(version).equals(dependency.version());
    }
    String tag = inUse(upstream, dependency);
    if (version.branch() == null && Versions.release(tag) && Versions.semantic(nameOf(version))) {
      return Versions.compare(nameOf(version), tag) > 0;
    }
    Instant was = upstream.find(revision).isEmpty() ? null : upstream.dateOf(revision);
    Instant is = upstream.dateOf(version.revision());
    return was == null || is == null || !is.isBefore(was);
  }

  /** A lock may hold only the revision, though that has a tag. */
  private static String inUse(Upstream upstream, Dependency dependency) throws IOException {
    String revision = dependency.revision();
    return dependency.version() != null || revision == null
        ? String.valueOf(dependency.version())
        : upstream.find(revision).map(NewerRepositoryVersions::nameOf).orElse(revision);
  }

  private static String nameOf(Locked version) {
    return Objects.requireNonNullElse(version.tag(), version.revision());
  }

  private Upstream upstream(Dependency dependency) throws IOException {
    return upstreams.of(dependency.name(), toolFiles.source(dependency.name()));
  }
}
