package vendorscope.internal.version;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.internal.load.Location;
import vendorscope.internal.load.ProjectLoader;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Versions;
import vendorscope.internal.repair.FixRequest;
import vendorscope.internal.repair.Repair;
import vendorscope.internal.repair.Unfixed;
import vendorscope.internal.save.Note;

/**
 * The changes that give an upgrade a project which builds to start from.
 *
 * @param raises those that other versions can be added to
 * @param lowerings those that a newer version of something else may rule out, and make needless
 */
record UpgradeStart(List<Change> raises, List<Change> lowerings) {
  static final UpgradeStart SOUND = new UpgradeStart(List.of(), List.of());

  /** Mends a project as {@code fix build-error} does, or refuses with what that has tried. */
  static UpgradeStart mending(VersionCatalog catalog, Terms terms, Note failure) {
    Project project = catalog.project();
    Supplier<Project> reread =
        () ->
            new ProjectLoader(catalog.environment(), Location.of(project))
                .load(project.target(), catalog.progress().quiet());
    try (Repair repair =
        Repair.of(
            project,
            project.wholeRepository() ? () -> project : reread,
            FixRequest.of(Rules.BUILD_ERROR, null),
            catalog.environment(),
            catalog.progress())) {
      ChangeException stop = repair.stop();
      if (stop != null) {
        throw stop;
      }
      if (!repair.builds()) {
        throw refusal(
            "does not build as it is, and was not mended",
            repair.unfixed().stream()
                .filter(Unfixed::fails)
                .findFirst()
                .map(each -> placed(each, project))
                .orElse(failure));
      }
      return sorted(repair.changes(), project, terms, failure);
    }
  }

  private static Note placed(Unfixed left, Project project) {
    return left.finding().sites().stream()
        .filter(site -> site.line() > 0)
        .findFirst()
        .map(site -> left.why().after(project.display(site.file()) + ":" + site.line() + ": "))
        .orElse(left.why());
  }

  static ChangeException refusal(String state, Note why) {
    return new ChangeException(
        "The project " + state + ", so no version can be checked:\n" + why.text(), why.advice());
  }

  private static UpgradeStart sorted(
      List<Change> changes, Project project, Terms terms, Note failure) {
    List<Change> raises = new ArrayList<>();
    List<Change> lowerings = new ArrayList<>();
    for (Change change : changes) {
      String was = project.dependency(change.dependency()).map(Dependency::version).orElse(null);
      String version = change.askedVersion().orElse("");
      boolean raisesGo = Change.Use.ofGo(change.dependency());
      if (raisesGo
          ? terms.keepGo()
          : was != null
              && Versions.compare(version, was) > 0
              && terms.againstStep(was, version).isPresent()) {
        throw refusal(
            "does not build as it is, and its cure is beyond the update limits",
            Note.of(
                failure.text(),
                new Advice("To mend it first", new Action.Fix(Rules.BUILD_ERROR.word(), ""))));
      }
      if (was == null || !(change instanceof Change.Use)) {
        raises.add(change);
      } else if (Versions.compare(version, was) < 0) {
        lowerings.add(change);
      } else {
        raises.add(new Change.Raise(change.dependency(), version));
      }
    }
    return new UpgradeStart(raises, lowerings);
  }

  List<Change> all() {
    return Stream.concat(raises.stream(), lowerings.stream()).toList();
  }

  /** The version that it gives each dependency. */
  Map<String, String> versions() {
    Map<String, String> versions = new TreeMap<>();
    for (Change change : all()) {
      (change instanceof Change.Raise raise ? Optional.of(raise.version()) : change.askedVersion())
          .ifPresent(version -> versions.put(change.dependency(), version));
    }
    return versions;
  }
}
