package vendorscope.internal.version;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.build.LackingException;
import vendorscope.internal.change.build.ScratchBuild;
import vendorscope.internal.change.terms.Bisection;
import vendorscope.internal.change.terms.Choices;
import vendorscope.internal.change.terms.Family;
import vendorscope.internal.change.terms.NewerVersions;
import vendorscope.internal.machine.Parallel;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.save.Note;
import vendorscope.internal.upstream.GoException;

/** One search for an {@link Upgrade}, with builds for the project's target. */
final class UpgradeSearch {
  private final VersionCatalog catalog;
  private final Project project;
  private final Terms terms;
  private final Upgrade.Verify verify;
  private final Set<String> pins;

  /** The versions to try for each dependency, newest first. */
  private final Map<String, List<String>> candidates = new TreeMap<>();

  private final Map<String, Note> failures = new ConcurrentHashMap<>();

  /** The mends with which each set of versions passed. */
  private final Map<Map<String, String>, List<Change>> passedWith = new HashMap<>();

  private UpgradeStart start = UpgradeStart.SOUND;
  private int builds;

  /** {@code pins} names the pinned dependencies whose pins may move. */
  UpgradeSearch(VersionCatalog catalog, Terms terms, Upgrade.Verify verify, Set<String> pins) {
    this.pins = pins;
    this.catalog = catalog;
    project = catalog.project();
    this.terms = terms;
    this.verify = verify;
  }

  Upgrade run(List<String> names, Set<String> left) {
    List<Family> families = Family.allOf(project, catalog.environment());
    Set<String> used = imported();
    Set<String> wanted = wanted(names, families);
    wanted.retainAll(used);
    wanted.removeAll(left);
    lookUp(
        catalog.versioned().stream()
            .filter(
                each ->
                    (!each.pinned() || pins.contains(each.name())) && wanted.contains(each.name()))
            .toList());
    for (String name : names) {
      if (!used.contains(name)) {
        failures.put(
            name,
            Note.of(
                "Nothing imports it on "
                    + project.target().describe()
                    + ", so a build on this platform cannot check it."));
      }
    }
    List<String> kept =
        new ArrayList<>(Choices.needed(project, terms) ? narrow(Set.copyOf(names)) : List.of());
    download();
    if (!candidates.isEmpty() || (project.tool().resolvedByGo() && names.isEmpty())) {
      findStart(families);
    }
    UpgradeSteps.Outcome outcome =
        new UpgradeSteps(candidates, families).search(this::judge, this::tied);
    List<Upgrade.Held> held = new ArrayList<>();
    for (Map.Entry<String, Bisection.Stop> entry : outcome.stops().entrySet()) {
      String name = entry.getKey();
      Bisection.Stop stop = entry.getValue();
      Note why = stop.failure().why();
      if (stop.failure().breaks()) {
        held.add(
            new Upgrade.Held(
                name,
                outcome.accepted().getOrDefault(name, start.versions().get(name)),
                stop.version(),
                why.text()));
      } else if (why.kind() == Note.Kind.HELD_BACK) {
        kept.add(name + ": " + stop.version() + " " + why.text());
      } else {
        failures.put(name, why.after("With " + stop.version() + ": "));
      }
    }
    return new Upgrade(
        outcome.accepted(),
        held,
        kept,
        new TreeMap<>(failures),
        passedWith.getOrDefault(outcome.accepted(), start.all()),
        builds,
        pins);
  }

  /** The dependencies that the build loads or a tool line names, and so can be judged. */
  private Set<String> imported() {
    return Stream.concat(
            project.packages().values().stream()
                .filter(each -> each.copy().managed())
                .map(each -> each.copy().name()),
            project.dependencies().stream()
                .map(Dependency::name)
                .filter(name -> !project.modules().toolsIn(name).isEmpty()))
        .collect(Collectors.toSet());
  }

  /** Those that were asked for, with the rest of their stored families. */
  private Set<String> wanted(List<String> names, List<Family> families) {
    Set<String> wanted = new HashSet<>();
    for (Dependency each : project.dependencies()) {
      if (names.isEmpty() ? (each.direct() || !terms.direct()) : names.contains(each.name())) {
        wanted.add(each.name());
      }
    }
    for (Family family : families) {
      if (family.stored() && family.members().stream().anyMatch(wanted::contains)) {
        wanted.addAll(family.members());
      }
    }
    return wanted;
  }

  private void lookUp(List<Dependency> dependencies) {
    VersionCatalog.Overview overview = catalog.overview(dependencies, true);
    failures.putAll(overview.failures());
    for (Map.Entry<String, VersionList> entry : overview.lists().entrySet()) {
      VersionList list = entry.getValue();
      if (list.failed()) {
        failures.put(entry.getKey(), Note.of(list.remark()));
      } else {
        candidates.put(entry.getKey(), newer(list));
      }
    }
    candidates.values().removeIf(List::isEmpty);
  }

  private List<String> newer(VersionList list) {
    List<String> newer = new ArrayList<>();
    for (VersionList.Row row : list.upgrades()) {
      boolean byRevision = row.release().branch() && list.dependency().constraint() == null;
      newer.add(byRevision ? requireNonNull(row.release().revision()) : row.name());
    }
    // The modules of a repository that lag behind the others can at least catch up.
    List<String> inUse = project.modules().versionsOf(list.dependency().name());
    if (inUse.size() > 1) {
      newer.add(inUse.get(0));
    }
    return newer;
  }

  /** Takes out the candidates that the terms do not allow, and returns why. */
  private List<String> narrow(Set<String> names) {
    Set<String> kept = new TreeSet<>();
    for (Project pinned : project.parts()) {
      Project part = pinned.withoutPins(pins);
      Choices choices = catalog.choices(part, names, terms);
      NewerVersions offered = catalog.newerVersions(part, terms);
      choices.failures().forEach((name, why) -> failures.put(name, Note.of(why)));
      choices.all().keySet().retainAll(candidates.keySet());
      choices.held().forEach((name, why) -> kept.add(name + ": " + why));
      for (Map.Entry<String, Choices.Choice> choice : choices.all().entrySet()) {
        Dependency dependency = part.dependency(choice.getKey()).orElseThrow();
        String top = choice.getValue().version();
        requireNonNull(candidates.get(choice.getKey()))
            .removeIf(version -> !allowed(offered, dependency, version, top));
      }
    }
    candidates.values().removeIf(List::isEmpty);
    return List.copyOf(kept);
  }

  /** {@code top} is the version that an update would take, if it would take any. */
  private static boolean allowed(
      NewerVersions offered, Dependency dependency, String version, @Nullable String top) {
    if (version.equals(dependency.version())) {
      return true;
    }
    return top != null
        && (!Versions.semantic(top)
            || (Versions.semantic(version) && Versions.compare(version, top) <= 0))
        && VersionCatalog.attempt(() -> offered.objection(dependency, version)).isEmpty();
  }

  /** A download that fails must not be taken for a version that breaks. */
  private void download() {
    Parallel.run(
        candidates.keySet(),
        catalog.progress(),
        name -> {
          try {
            catalog.code(
                project.dependency(name).orElseThrow(),
                requireNonNull(candidates.get(name)).get(0));
          } catch (ChangeException e) {
            failures.put(name, Note.of(e));
          }
        });
    candidates.keySet().removeAll(failures.keySet());
  }

  /**
   * A search needs a state that passes: the project as it is, the newest versions, or the project
   * once it is mended.
   */
  private void findStart(List<Family> families) {
    Note why = judge(Map.of()).map(Bisection.Failure::why).orElse(null);
    if (why == null
        || (!candidates.isEmpty()
            && judge(new UpgradeSteps(candidates, families).furthest()).isEmpty())) {
      return;
    }
    if (project.tool().resolvedByGo()) {
      start = UpgradeStart.mending(catalog, terms, why);
      why = start.all().isEmpty() ? why : judge(Map.of()).map(Bisection.Failure::why).orElse(null);
    }
    if (why != null) {
      throw UpgradeStart.refusal(
          (verify == Upgrade.Verify.TEST ? "fails its tests" : "does not build") + " as it is",
          why);
    }
    start
        .versions()
        .forEach(
            (name, version) ->
                candidates
                    .getOrDefault(name, new ArrayList<>())
                    .removeIf(each -> Versions.compare(each, version) <= 0));
    candidates.values().removeIf(List::isEmpty);
  }

  /**
   * What was lowered to mend the project stays where it is if the other versions do without that.
   */
  private Optional<Bisection.Failure> judge(Map<String, String> versions) {
    if (passedWith.containsKey(versions)) {
      return Optional.empty();
    }
    if (!versions.isEmpty()
        && !start.lowerings().isEmpty()
        && judge(start.raises(), versions).isEmpty()) {
      return Optional.empty();
    }
    return judge(start.all(), versions);
  }

  /** Only a go.mod says that one release requires another. */
  private boolean tied(List<String> members, String version) {
    Project part = project.parts().get(0);
    return part.tool().resolvedByGo()
        && VersionCatalog.attempt(
            () -> catalog.newerVersions(part, terms).inStep(members, version));
  }

  /**
   * Versions that go refuses, or that need something which this computer lacks, do not pass, though
   * that is no verdict. A failure of the network or the disk ends the search.
   */
  private Optional<Bisection.Failure> judge(List<Change> mends, Map<String, String> versions) {
    builds++;
    Progress progress =
        catalog
            .progress()
            .prefixed(
                "Build "
                    + builds
                    + (versions.isEmpty()
                        ? ", with no change: "
                        : ", with " + Words.count(versions.size(), "newer version") + ": "));
    try (Proposal proposal =
        new Proposal(project, catalog.environment(), Upgrade.uses(mends, versions, pins))) {
      Optional<Bisection.Failure> unplanned = judgePlan(proposal, progress);
      Optional<Bisection.Failure> failure =
          unplanned.isPresent() ? unplanned : proposal.inCopy(progress, this::judgeBuild);
      if (failure.isEmpty()) {
        passedWith.put(Map.copyOf(versions), mends);
      }
      return failure;
    } catch (LackingException e) {
      if (versions.isEmpty()) {
        throw e;
      }
      return Optional.of(new Bisection.Failure(Note.of(e), false));
    } catch (GoException e) {
      if (!versions.isEmpty() || e.kind() != ChangeException.Kind.NOT_ON_PROXY) {
        throw e;
      }
      return Optional.of(new Bisection.Failure(Note.of(e), false));
    }
  }

  private Optional<Bisection.Failure> judgePlan(Proposal proposal, Progress progress) {
    try {
      return new BroughtAlong(catalog, terms)
          .objection(proposal, progress)
          .or(() -> proposal.breaches(progress).objection())
          .map(note -> new Bisection.Failure(note, false));
    } catch (ChangeException e) {
      if (e.kind() == ChangeException.Kind.UNAVAILABLE || e.kind() == ChangeException.Kind.STALE) {
        throw e;
      }
      return Optional.of(
          new Bisection.Failure(Note.of(e), e.kind() == ChangeException.Kind.MISSING_PACKAGE));
    }
  }

  private Optional<Bisection.Failure> judgeBuild(ScratchBuild build) {
    return build.compile(true).stream()
        .findFirst()
        .map(error -> error.describe(project))
        .or(() -> verify == Upgrade.Verify.TEST ? build.test() : Optional.empty())
        .map(why -> new Bisection.Failure(Note.of(why), true));
  }
}
