package vendorscope.app.versions;

import java.util.List;
import java.util.Optional;
import vendorscope.app.jobs.Loadable;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.internal.change.Change;
import vendorscope.internal.comparison.Impact;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.upstream.CommitLine;

/** What one version of a dependency would do, or a {@code move} to another module. */
record ImpactModel(
    ProjectModel opened,
    PendingChanges pending,
    Dependency dependency,
    String version,
    Optional<Change.Switch> move,
    Loadable<ImpactModel.Result> result) {
  /** {@code commits} are those between the two versions, where a repository can tell. */
  record Result(Impact impact, List<CommitLine> commits) {}

  /** Compares the declarations; with {@code build}, compiles too. */
  void find(boolean build) {
    result.load(
        build ? "Building" : "Comparing the two versions",
        opened.withCatalog(
            target -> target.withTests(true),
            catalog ->
                new Result(
                    move.map(change -> Impact.of(catalog, change, build))
                        .orElseGet(() -> Impact.of(catalog, dependency, version, build)),
                    dependency.revision() != null && catalog.project().tool().fetchesRepositories()
                        ? catalog.commitsIfKnown(dependency, dependency.revision(), version)
                        : List.of())));
  }

  /** Makes the version pending. */
  void take() {
    pending.put(move.isPresent() ? move.get() : Change.moving(dependency, version));
  }
}
