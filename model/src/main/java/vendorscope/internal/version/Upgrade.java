package vendorscope.internal.version;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.build.ScratchBuild;
import vendorscope.internal.change.plan.ProjectEditor;
import vendorscope.internal.change.terms.Choices;
import vendorscope.internal.change.terms.Family;
import vendorscope.internal.change.terms.NewerVersions;
import vendorscope.internal.machine.Parallel;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Versions;
import vendorscope.internal.save.Note;
import vendorscope.internal.save.SavePlan;

/**
 * The newest versions with which a project still builds, or passes its tests.
 *
 * @param kept a line for each that the terms or its family keep from its newest version
 * @param failures the dependencies that could not be looked up or judged, which stay behind
 */
public record Upgrade(
    Map<String, String> versions,
    List<Held> held,
    List<String> kept,
    Map<String, String> failures,
    int builds) {
  /** What a set of versions has to pass. */
  public enum Verify {
    BUILD,
    TEST;

    /** What to say before starting. */
    public String warning() {
      return this == TEST
          ? "This runs the project's tests, and so its code and that of new versions of its"
              + " dependencies, several times on this computer."
          : "This downloads new versions and builds the project with them several times. That runs"
              + " the Go and C compilers on the project's and its dependencies' code.";
    }
  }

  /**
   * A dependency that was held back.
   *
   * @param version the last one that works; null if that is the one in use
   * @param stoppedBy the first one that does not
   */
  public record Held(String name, @Nullable String version, String stoppedBy, String error) {
    private static final int REASON_LENGTH = 160;

    public String describe(Project project) {
      return "Hold "
          + name
          + " at "
          + Versions.shorten(
              requireNonNullElse(
                  version,
                  project.dependency(name).map(Dependency::shortVersion).orElse("its version")))
          + ". With "
          + Versions.shorten(stoppedBy)
          + ": "
          + error;
    }

    /** A pin at the last good version, with the error as its reason. */
    public Change pin() {
      String reason =
          (Versions.shorten(stoppedBy) + " breaks: " + error).replaceAll("[\\s\\p{Cntrl}]+", " ");
      return new Change.Pin(
          name,
          version,
          reason.length() > REASON_LENGTH ? reason.substring(0, REASON_LENGTH) + "..." : reason);
    }
  }

  /**
   * Searches.
   *
   * @param names the dependencies to move; none for all that are in use and not pinned
   * @param left those that stay as if they were pinned
   */
  public static Upgrade search(
      VersionCatalog catalog, List<String> names, Set<String> left, Terms terms, Verify verify) {
    Project project = catalog.project();
    Set<String> used = imported(catalog);
    List<Family> families = Family.allOf(project, catalog.environment());
    Set<String> wanted = wanted(project, names, terms, families);
    VersionCatalog.Overview overview =
        catalog.overview(
            catalog.versioned().stream()
                .filter(
                    each ->
                        !each.pinned()
                            && !left.contains(each.name())
                            && used.contains(each.name())
                            && wanted.contains(each.name()))
                .toList(),
            true);
    Map<String, String> failures = new ConcurrentHashMap<>(overview.failures());
    names.stream()
        .filter(name -> !used.contains(name))
        .forEach(
            name ->
                failures.put(
                    name,
                    "Nothing imports it on "
                        + project.target().describe()
                        + ", so a build on this platform cannot check it."));
    Map<String, List<String>> candidates = candidates(project, overview, failures);
    List<String> kept =
        Choices.needed(project, terms)
            ? narrow(catalog, candidates, Set.copyOf(names), terms, failures)
            : List.of();
    // A download that fails must not be taken for a version that breaks.
    Parallel.run(
        candidates.keySet(),
        catalog.progress(),
        name -> {
          try {
            catalog.code(
                project.dependency(name).orElseThrow(),
                requireNonNull(candidates.get(name)).get(0));
          } catch (ChangeException e) {
            failures.put(name, Failures.describe(e));
          }
        });
    candidates.keySet().removeAll(failures.keySet());
    AtomicInteger builds = new AtomicInteger();
    Bisection.Judge judge =
        versions -> judge(catalog, versions, terms, verify, builds.incrementAndGet());
    if (!candidates.isEmpty()) {
      judge
          .failure(Map.of())
          .ifPresent(
              failure -> {
                throw new ChangeException(
                    "The project "
                        + (verify == Verify.TEST ? "fails its tests" : "does not build")
                        + " as it is, so no version can be checked:\n"
                        + failure.why());
              });
    }
    UpgradeSteps.Outcome outcome =
        new UpgradeSteps(candidates, families)
            .search(judge, (members, version) -> tied(catalog, terms, members, version));
    List<Held> held = new ArrayList<>();
    outcome
        .stops()
        .forEach(
            (name, stop) -> {
              if (stop.failure().breaks()) {
                held.add(
                    new Held(
                        name, outcome.accepted().get(name), stop.version(), stop.failure().why()));
              } else {
                failures.put(name, "With " + stop.version() + ": " + stop.failure().why());
              }
            });
    return new Upgrade(outcome.accepted(), held, kept, new TreeMap<>(failures), builds.get());
  }

  /** Only a go.mod says that one release requires another. */
  private static boolean tied(
      VersionCatalog catalog, Terms terms, List<String> members, String version) {
    Project part = catalog.project().parts().get(0);
    return part.tool() == Tool.MODULES
        && VersionCatalog.attempt(
            () -> catalog.newerVersions(part, terms).inStep(members, version));
  }

  /** Those that were asked for, with the rest of their stored families. */
  private static Set<String> wanted(
      Project project, List<String> names, Terms terms, List<Family> families) {
    Set<String> wanted =
        project.dependencies().stream()
            .filter(
                each ->
                    names.isEmpty()
                        ? (each.direct() || !terms.direct())
                        : names.contains(each.name()))
            .map(Dependency::name)
            .collect(Collectors.toSet());
    families.stream()
        .filter(family -> family.stored() && family.members().stream().anyMatch(wanted::contains))
        .forEach(family -> wanted.addAll(family.members()));
    return wanted;
  }

  /** Takes out the candidates that the terms do not allow, and returns why. */
  private static List<String> narrow(
      VersionCatalog catalog,
      Map<String, List<String>> candidates,
      Set<String> names,
      Terms terms,
      Map<String, String> failures) {
    Set<String> kept = new TreeSet<>();
    for (Project part : catalog.project().parts()) {
      Choices choices = catalog.choices(part, names, terms);
      NewerVersions offered = catalog.newerVersions(part, terms);
      choices.failures().forEach((name, why) -> failures.put(name, Failures.describe(why)));
      choices.all().keySet().retainAll(candidates.keySet());
      kept.addAll(choices.held());
      choices
          .all()
          .forEach(
              (name, choice) -> {
                Dependency dependency = part.dependency(name).orElseThrow();
                String top = choice.version();
                candidates.computeIfPresent(
                    name,
                    (key, all) ->
                        all.stream()
                            .filter(
                                version ->
                                    version.equals(dependency.version())
                                        || (top != null
                                            && (!Versions.semantic(top)
                                                || (Versions.semantic(version)
                                                    && Versions.compare(version, top) <= 0))
                                            && VersionCatalog.attempt(
                                                    () -> offered.objection(dependency, version))
                                                .isEmpty()))
                            .toList());
              });
    }
    candidates.values().removeIf(List::isEmpty);
    return List.copyOf(kept);
  }

  /** The versions to try for each dependency, newest first. Failed look-ups join the failures. */
  private static Map<String, List<String>> candidates(
      Project project, VersionCatalog.Overview overview, Map<String, String> failures) {
    Map<String, List<String>> candidates = new TreeMap<>();
    overview
        .lists()
        .forEach(
            (name, list) -> {
              if (list.failed()) {
                failures.put(name, list.remark());
              } else if (!list.upgrades().isEmpty()) {
                candidates.put(
                    name,
                    list.upgrades().stream()
                        .map(
                            row ->
                                row.release().branch() && list.dependency().constraint() == null
                                    ? requireNonNull(row.release().revision())
                                    : row.name())
                        .toList());
              }
            });
    // The modules of a repository that lag behind the others can at least catch up.
    overview.lists().keySet().stream()
        .filter(
            name -> project.modules().versionsOf(name).size() > 1 && !failures.containsKey(name))
        .forEach(
            name ->
                candidates.put(
                    name,
                    Stream.concat(
                            candidates.getOrDefault(name, List.of()).stream(),
                            Stream.of(project.modules().versionsOf(name).get(0)))
                        .toList()));
    return candidates;
  }

  /** The dependencies that the build loads or a tool line names, and so can be judged. */
  private static Set<String> imported(VersionCatalog catalog) {
    Project project = catalog.project();
    return Stream.concat(
            project.packages().values().stream()
                .filter(each -> each.copy().managed())
                .map(each -> each.copy().name()),
            project.dependencies().stream()
                .map(Dependency::name)
                .filter(name -> !project.modules().toolsIn(name).isEmpty()))
        .collect(Collectors.toSet());
  }

  /** The result as changes; {@code pinHeld} pins what was held back. */
  public List<Change> changes(boolean pinHeld) {
    Map<String, Change> all = new TreeMap<>();
    uses(versions).forEach(change -> all.put(change.dependency(), change));
    if (pinHeld) {
      held.forEach(each -> all.put(each.name(), each.pin()));
    }
    return List.copyOf(all.values());
  }

  private static List<Change> uses(Map<String, String> versions) {
    return versions.entrySet().stream()
        .<Change>map(each -> new Change.Use(each.getKey(), each.getValue()))
        .toList();
  }

  /**
   * Versions that go refuses do not pass, though that is no verdict. A failure of the network ends
   * the search.
   */
  private static Optional<Bisection.Failure> judge(
      VersionCatalog catalog,
      Map<String, String> versions,
      Terms terms,
      Verify verify,
      int number) {
    Project project = catalog.project();
    Progress progress =
        catalog
            .progress()
            .prefixed(
                "Build "
                    + number
                    + (versions.isEmpty()
                        ? ", with no change: "
                        : ", moving " + versions.size() + ": "));
    SavePlan planned;
    try {
      planned =
          new ProjectEditor(project, catalog.environment()).plan(uses(versions), true, progress);
    } catch (ChangeException e) {
      if (e.kind() == ChangeException.Kind.UNAVAILABLE) {
        throw e;
      }
      return Optional.of(
          new Bisection.Failure(
              Failures.describe(e), e.kind() == ChangeException.Kind.MISSING_PACKAGE));
    }
    try (SavePlan plan = planned) {
      Optional<Note> rise =
          plan.notes().stream()
              .filter(note -> terms.keepGo() && note.kind() == Note.Kind.GO_LINE)
              .findFirst();
      if (rise.isPresent()) {
        return Optional.of(new Bisection.Failure(rise.get().text(), false));
      }
      ScratchBuild build = new ScratchBuild(plan, project.name(), catalog.environment(), progress);
      return build.compile(true).stream()
          .findFirst()
          .map(error -> error.describe(project))
          .or(() -> verify == Verify.TEST ? build.test() : Optional.empty())
          .map(why -> new Bisection.Failure(why, true));
    } catch (IOException e) {
      throw new ChangeException(
          "The project could not be copied to a temporary folder: " + Failures.describe(e), e);
    }
  }
}
