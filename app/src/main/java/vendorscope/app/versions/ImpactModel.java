package vendorscope.app.versions;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.jobs.Loadable;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.source.SourceChangeModel;
import vendorscope.internal.change.Change;
import vendorscope.internal.comparison.Impact;
import vendorscope.internal.comparison.ProposedSource;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.upstream.CommitLine;

/** What one version of a dependency would do, or a {@code move} to another module. */
record ImpactModel(
    ProjectModel opened,
    PendingChanges pending,
    Dependency dependency,
    String version,
    Optional<Change.Switch> move,
    Loadable<ImpactModel.Result> result,
    SourceChangeModel source,
    ProposedSource proposed,
    Executor background) {
  static ImpactModel of(
      ProjectModel opened,
      PendingChanges pending,
      Dependency dependency,
      String version,
      Optional<Change.Switch> move,
      Jobs jobs) {
    return new ImpactModel(
        opened,
        pending,
        dependency,
        version,
        move,
        jobs.loadable(),
        new SourceChangeModel(jobs),
        new ProposedSource(
            opened.project(), opened.environment(), change(dependency, version, move)),
        jobs.background());
  }

  private static Change change(
      Dependency dependency, String version, Optional<Change.Switch> move) {
    return move.isPresent() ? move.get() : Change.moving(dependency, version);
  }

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

  /** Compares the source, for the build that is on show. */
  void findSource() {
    source.show(proposed::get);
  }

  /** Makes the version pending. */
  void take() {
    pending.put(change(dependency, version, move));
  }

  /** Stops its jobs and deletes its temporary files. It may always close. */
  boolean close() {
    source.clear();
    background.execute(proposed::close);
    return result.job().giveUp();
  }
}
