package vendorscope.internal.change;

import java.io.IOException;
import java.util.List;
import vendorscope.internal.format.legacy.Ledger;
import vendorscope.internal.solve.Candidates;
import vendorscope.internal.solve.Problem;
import vendorscope.internal.solve.Solution;
import vendorscope.internal.solve.Solver;
import vendorscope.internal.upstream.Release;
import vendorscope.internal.upstream.Upstream;
import vendorscope.internal.upstream.Upstreams;

/** Plans changes for every tool but modules: edit the manifest, solve, lock, then vendor. */
final class LegacyPlanner implements Planner {
  private final Context context;

  LegacyPlanner(Context context) {
    this.context = context;
  }

  @Override
  public List<Release> versions(String dependency) throws IOException {
    Ledger ledger = LegacyWork.read(context.project());
    try (Upstreams upstreams = LegacyWork.upstreams(context, ledger)) {
      return upstreams.of(dependency, LegacyWork.source(ledger, dependency)).glance();
    }
  }

  @Override
  public void verify(String dependency, String version) throws IOException {
    Ledger ledger = LegacyWork.read(context.project());
    try (Upstreams upstreams = LegacyWork.upstreams(context, ledger)) {
      Upstream upstream = upstreams.of(dependency, LegacyWork.source(ledger, dependency));
      if (Change.single(version)) {
        upstream.resolve(version);
      } else {
        Candidates.best(upstream, ledger.parse(version), false);
      }
    }
  }

  @Override
  public void plan(List<Change> changes, boolean vendor) throws IOException {
    try (LegacyWork work = LegacyWork.start(context)) {
      Problem problem = new Problem();
      LegacyPins pins = new LegacyPins(work, problem);
      LegacyMoves moves = new LegacyMoves(work, problem);
      VendorTree tree = new VendorTree(work);
      for (Change change : changes) {
        context.progress().checkCancelled();
        if (!pins.take(change)) {
          moves.take(change, tree);
        }
      }
      if (!work.before().hasLock()
          && (problem.reach() != Problem.Reach.PINS || tree.installing())) {
        problem.freeAll();
      }
      if (!problem.empty()) {
        context.progress().report("Choosing versions");
        Solution solution =
            Solver.solve(work.before(), work.ledger(), work.own(), problem, work.upstreams());
        solution.notes().forEach(work.plan()::note);
        solution.offers().forEach(work.plan()::offer);
        new LockKeeper(work, problem, moves, tree).record(solution);
      }
      pins.finish();
      tree.plan(vendor);
      work.writeFiles();
      moves.finish(changes);
    }
  }
}
