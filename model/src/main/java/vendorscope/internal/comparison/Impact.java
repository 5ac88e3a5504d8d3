package vendorscope.internal.comparison;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.build.CompileError;
import vendorscope.internal.finding.rules.NewBreaches;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.library.CompareLinks;
import vendorscope.internal.machine.Parallel;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.save.Note;
import vendorscope.internal.version.ApiHint;
import vendorscope.internal.version.VersionCatalog;

/**
 * What moving one dependency to a version would do.
 *
 * @param path the dependency's name, or that of the module which takes its place
 * @param comparison null if the change could not even be planned, because a package in use is gone
 *     or needs cgo
 * @param breaking the compile errors that the change brings
 * @param existing those that the project has without it
 * @param built whether the compiler was asked
 */
public record Impact(
    Dependency dependency,
    String path,
    String version,
    ApiHint hint,
    @Nullable Comparison comparison,
    List<Note> notes,
    List<CompileError> breaking,
    List<CompileError> existing,
    boolean built) {
  /** A proposal's answers. There are no errors if it was not built. */
  private record Tried(Comparison comparison, List<Note> notes, List<CompileError> errors) {
    static Tried of(VersionCatalog catalog, List<Change> changes, boolean build) {
      Progress progress = catalog.progress();
      try (Proposal proposal = new Proposal(catalog.project(), catalog.environment(), changes);
          Sides sides = Sides.of(proposal, progress)) {
        Comparison comparison =
            new Looks(sides, Comparison.of(sides), progress).with(Look.Aspect.QUICK);
        return new Tried(
            comparison, sides.notes(), build ? proposal.compile(true, progress) : List.of());
      }
    }
  }

  /** Tries it in scratch, with the project's tests. */
  public static Impact of(
      VersionCatalog catalog, Dependency dependency, String version, boolean build) {
    return of(
        catalog, dependency, Change.moving(dependency, version), dependency.name(), version, build);
  }

  /** The same for a move to another module. */
  public static Impact of(VersionCatalog catalog, Change.Switch change, boolean build) {
    Project project = catalog.project();
    Dependency old = project.dependency(change.dependency()).orElseThrow();
    if (!project.tool().hasMajorInPath()) {
      throw change.onlyForModules();
    }
    return of(
        catalog,
        old,
        change,
        change.path(),
        change.version().isEmpty()
            ? project.dependency(change.path()).map(Dependency::version).orElse("latest")
            : change.version(),
        build);
  }

  private static Impact of(
      VersionCatalog catalog,
      Dependency dependency,
      Change change,
      String path,
      String version,
      boolean build) {
    Project project = catalog.project();

    boolean switches = !path.equals(dependency.name());
    FutureTask<ApiHint> comparing =
        new FutureTask<>(() -> ApiHint.of(catalog, dependency, path, version));
    FutureTask<Tried> trying = new FutureTask<>(() -> Tried.of(catalog, List.of(change), build));
    FutureTask<Optional<String>> retraction =
        new FutureTask<>(
            () -> switches ? Optional.empty() : retraction(catalog, dependency, version));
    // With an older tool, the first two would wait for the same fetch.
    Parallel.complete(
        List.of(comparing, trying, retraction),
        project.tool().fetchesRepositories() ? 1 : Parallel.AT_ONCE,
        catalog.progress().quiet());
    ApiHint hint = resultOf(comparing);
    Tried trial;
    try {
      trial = resultOf(trying);
    } catch (ChangeException e) {
      List<CompileError> gone =
          e.kind() == ChangeException.Kind.NEEDS_CGO
              ? List.of(new CompileError(project.root(), 0, "", Failures.describe(e)))
              : missingPackages(hint, dependency, path, version);
      if (gone.isEmpty()) {
        throw e;
      }
      return new Impact(dependency, path, version, hint, null, List.of(), gone, List.of(), false);
    }
    Optional<Tried> settled = settled(catalog, build);
    List<CompileError> existing =
        trial.errors().isEmpty()
            ? List.of()
            : settled.orElseGet(() -> Tried.of(catalog, List.of(), build)).errors();

    List<Delta.Move> anyway =
        settled.map(found -> found.comparison().delta().moves()).orElse(List.of());
    List<Note> notes = new ArrayList<>();
    resultOf(retraction).ifPresent(text -> notes.add(Note.of(text)));
    for (Delta.Move move : anyway) {
      notes.add(
          Note.of(
              "go.mod is out of date with the imports, so after any change "
                  + move.name()
                  + " is "
                  + move.describe()
                  + "."));
    }
    trial.notes().stream()
        .filter(note -> note.kind() != Note.Kind.KNOCK_ON && note.kind() != Note.Kind.COMPARED)
        .forEach(notes::add);
    return new Impact(
        dependency,
        path,
        version,
        hint,
        trial.comparison().without(anyway),
        List.copyOf(notes),
        CompileError.beyond(trial.errors(), existing),
        existing,
        build);
  }

  /** An error for each import of a package that the new version does not have. */
  private static List<CompileError> missingPackages(
      ApiHint hint, Dependency dependency, String path, String version) {
    List<CompileError> errors = new ArrayList<>();
    for (ApiHint.Item item : hint.items()) {
      if (item.change().name().isEmpty()) {
        String gone =
            ImportPaths.join(path, ImportPaths.below(item.change().path(), dependency.name()));
        String message = path + " " + version + " has no package " + gone;
        item.uses()
            .forEach(use -> errors.add(new CompileError(use.file(), use.line(), "", message)));
      }
    }
    return errors;
  }

  /**
   * With any change go also supplies missing imports, which can uncover errors that they hid.
   * Neither is the version's doing.
   */
  private static Optional<Tried> settled(VersionCatalog catalog, boolean build) {
    Project project = catalog.project();
    return project.tool().resolvedByGo()
            && project.packages().values().stream()
                .anyMatch(each -> each.origin() == Origin.MISSING)
        ? Optional.of(Tried.of(catalog, List.of(new Change.Relock()), build))
        : Optional.empty();
  }

  private static <T> T resultOf(Future<T> task) {
    try {
      return Parallel.resultOf(task);
    } catch (IOException e) {
      throw new ChangeException("A file could not be read or written: " + Failures.describe(e), e);
    }
  }

  private static Optional<String> retraction(
      VersionCatalog catalog, Dependency dependency, String version) {
    try {
      return catalog
          .retraction(dependency, version)
          .map(reason -> "Its author has retracted " + version + ": " + reason);
    } catch (ChangeException e) {
      return Optional.of("Whether " + version + " has been retracted could not be looked up.");
    }
  }

  /** Null if it could not be planned. */
  public @Nullable Delta delta() {
    return comparison == null ? null : comparison.delta();
  }

  /**
   * The lines of its comparison. What it says itself of the API, a retraction and the build is not
   * among them.
   */
  public List<String> comparisonLines() {
    return comparison == null
        ? List.of()
        : ComparisonText.lines(
            comparison, Set.of(Look.Aspect.API, Look.Aspect.RETRACTIONS, Look.Aspect.BUILD));
  }

  /** The other dependencies that would move. */
  public List<Delta.Move> knockOn() {
    return comparison == null
        ? List.of()
        : comparison.delta().moves().stream()
            .filter(move -> !move.name().equals(dependency.name()) && !move.name().equals(path))
            .toList();
  }

  /** The page that compares the two versions, where the host is known. */
  public Optional<String> link() {
    return dependency.source() == null
            && ImportPaths.withoutMajor(path).equals(ImportPaths.withoutMajor(dependency.name()))
        ? CompareLinks.of(path, dependency.shortVersion(), resolved())
        : Optional.empty();
  }

  /** Such as "v1.2.0", with the new path before it if there is one. */
  public String destination() {
    return (path.equals(dependency.name()) ? "" : path + " ") + resolved();
  }

  /** The version as it would be recorded. */
  public String resolved() {
    return Optional.ofNullable(delta())
        .flatMap(known -> known.after().dependency(path))
        .map(Dependency::shortVersion)
        .orElse(version);
  }

  /** None if it could not be planned. */
  public NewBreaches breaches() {
    return comparison == null ? NewBreaches.NONE : comparison.breaches();
  }

  /** Whether it breaks the build or one of the team's rules. */
  public boolean breaks() {
    return !breaking.isEmpty() || !breaches().found().isEmpty();
  }

  /** The verdict in a sentence or two. It never calls safe what was not checked. */
  public String verdict() {
    String ofRules =
        !breaches().found().isEmpty()
            ? "It breaks a rule. "
            : breaches().passes() ? "" : "The rules could not be checked. ";
    return ofRules
        + (breaks() && breaking.isEmpty() && !built ? "Nothing was built." : verdictOfBuild());
  }

  private String verdictOfBuild() {
    if (!breaking.isEmpty()) {
      return "It breaks the build, with "
          + Words.count(breaking.size(), "new error")
          + "."
          + (existing.isEmpty()
              ? ""
              : " The project was already broken, with "
                  + Words.count(existing.size(), "other")
                  + ".");
    }
    if (!built) {
      return "Nothing was built, so this is only a hint.";
    }
    return existing.isEmpty()
        ? "The project and its tests compile."
        : "The project was already broken, with "
            + Words.count(existing.size(), "error")
            + ". The change brings no new one, but what depends on the broken code was not"
            + " compiled.";
  }
}
