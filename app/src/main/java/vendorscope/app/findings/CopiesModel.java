package vendorscope.app.findings;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.jobs.Loadable;
import vendorscope.app.project.ProjectModel;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.load.Libraries;
import vendorscope.internal.load.Placement;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Progress;
import vendorscope.internal.source.syntax.CopyComparison;
import vendorscope.internal.version.OldMajorUser;

/** Finds and compares the copies of a library, and finds who holds an old major. */
public record CopiesModel(ProjectModel opened, Jobs jobs) {
  /** The copies that lie in the project, loaded or not. */
  void findCopies(String library, Consumer<List<Copy>> then) {
    opened.examine(
        "Finding the copies",
        (project, progress) -> project.editor().copiesOf(library, progress),
        then);
  }

  /** The packages that load twice; if none does, all that lie twice on disk. */
  void findTwins(String library, Consumer<List<Placement>> then) {
    opened.examine(
        "Finding the copies", (project, progress) -> twins(project, library, progress), then);
  }

  private static List<Placement> twins(OpenProject project, String library, Progress progress) {
    List<Placement> loaded =
        project.graph().duplicates().all().stream()
            .filter(each -> !each.majors() && each.name().equals(library))
            .flatMap(each -> each.packages().stream())
            .map(each -> new Placement(each.path(), requireNonNull(each.dir()), each.copy()))
            .toList();
    return loaded.isEmpty()
        ? Libraries.duplicated(project.placements(progress)).getOrDefault(library, List.of())
        : loaded;
  }

  Loadable<CopyComparison> newComparison() {
    return jobs.loadable();
  }

  void compare(
      String library,
      Copy one,
      Copy other,
      List<String> folders,
      Loadable<CopyComparison> comparison) {
    comparison.load(
        "Comparing",
        progress ->
            CopyComparison.of(
                library,
                requireNonNull(one.dir()),
                requireNonNull(other.dir()),
                folders,
                opened.environment(),
                progress));
  }

  Loadable<List<OldMajorUser>> oldMajorUsers(Duplicate majors) {
    return jobs.<List<OldMajorUser>>loadable()
        .load(
            "Looking up newer versions",
            opened.withCatalog(catalog -> OldMajorUser.of(catalog, majors)));
  }
}
