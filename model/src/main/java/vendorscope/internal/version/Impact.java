package vendorscope.internal.version;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.build.CompileError;
import vendorscope.internal.change.plan.Trial;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;

/**
 * What moving one dependency to a version would do.
 *
 * @param delta null if the change could not even be planned, because a package in use is gone
 * @param breaking the compile errors that the change brings
 * @param existing those that the project has without it
 * @param built whether the compiler was asked
 */
public record Impact(
    Dependency dependency,
    String version,
    ApiHint hint,
    @Nullable Delta delta,
    List<String> notes,
    List<CompileError> breaking,
    List<CompileError> existing,
    boolean built) {
  /** Tries it in scratch, with the project's tests. */
  public static Impact of(
      VersionCatalog catalog, Dependency dependency, String version, boolean build) {
    ApiHint hint = ApiHint.of(catalog, dependency, version);
    Project project = catalog.project();
    Trial.Depth depth = build ? Trial.Depth.BUILD_WITH_TESTS : Trial.Depth.READ;
    Trial trial;
    try {
      trial =
          Trial.of(
              project,
              catalog.environment(),
              List.of(change(dependency, version)),
              depth,
              catalog.progress());
    } catch (ChangeException e) {
      List<CompileError> gone =
          hint.items().stream()
              .filter(item -> item.change().name().isEmpty())
              .flatMap(
                  item ->
                      item.uses().stream()
                          .map(
                              use ->
                                  new CompileError(
                                      use.file(),
                                      use.line(),
                                      "",
                                      dependency.name()
                                          + " "
                                          + version
                                          + " has no package "
                                          + item.change().path())))
              .toList();
      if (gone.isEmpty()) {
        throw e;
      }
      return new Impact(dependency, version, hint, null, List.of(), gone, List.of(), false);
    }
    Optional<Trial> settled = settled(catalog, depth);
    List<CompileError> existing =
        trial.errors().isEmpty()
            ? List.of()
            : settled
                .orElseGet(
                    () ->
                        Trial.of(
                            project, catalog.environment(), List.of(), depth, catalog.progress()))
                .errors();
    Delta delta = trial.delta();
    List<Delta.Move> anyway = settled.map(found -> found.delta().moves()).orElse(List.of());
    return new Impact(
        dependency,
        version,
        hint,
        delta.withMoves(delta.moves().stream().filter(move -> !anyway.contains(move)).toList()),
        Stream.of(
                retraction(catalog, dependency, version),
                anyway.stream()
                    .map(
                        move ->
                            "go.mod is behind the imports, so after any change "
                                + move.name()
                                + " is "
                                + move.describe()
                                + "."),
                // The knock-on changes say that in full.
                trial.notes().stream()
                    .filter(note -> note.kind() != Note.Kind.KNOCK_ON)
                    .map(Note::text))
            .flatMap(notes -> notes)
            .toList(),
        CompileError.beyond(trial.errors(), existing),
        existing,
        build);
  }

  /**
   * With any change go also supplies missing imports, which can uncover errors that they hid.
   * Neither is the version's doing.
   */
  private static Optional<Trial> settled(VersionCatalog catalog, Trial.Depth depth) {
    Project project = catalog.project();
    return project.tool() == Tool.MODULES
            && project.packages().values().stream()
                .anyMatch(each -> each.origin() == Origin.MISSING)
        ? Optional.of(
            Trial.of(
                project,
                catalog.environment(),
                List.of(new Change.Relock()),
                depth,
                catalog.progress()))
        : Optional.empty();
  }

  private static Stream<String> retraction(
      VersionCatalog catalog, Dependency dependency, String version) {
    try {
      return catalog.project().tool() != Tool.MODULES
          ? Stream.empty()
          : catalog.versions(dependency).rows().stream()
              .filter(row -> row.name().equals(version) && !row.retracted().isEmpty())
              .map(row -> "Its author has retracted " + version + ": " + row.retracted());
    } catch (ChangeException e) {
      return Stream.of("Whether " + version + " has been retracted could not be looked up.");
    }
  }

  /** The change that takes a dependency to a version: a pin moves, anything else is just set. */
  public static Change change(Dependency dependency, String version) {
    return dependency.pinned()
        ? new Change.Pin(dependency.name(), version, null)
        : new Change.Use(dependency.name(), version);
  }

  /** The other dependencies that would move. */
  public List<Delta.Move> knockOn() {
    return delta == null
        ? List.of()
        : delta.moves().stream().filter(move -> !move.name().equals(dependency.name())).toList();
  }

  /** The version as it would be recorded. */
  public String resolved() {
    return Optional.ofNullable(delta)
        .flatMap(known -> known.after().dependency(dependency.name()))
        .map(Dependency::shortVersion)
        .orElse(version);
  }

  /** The verdict in a sentence. It never calls safe what was not compiled. */
  public String verdict() {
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
