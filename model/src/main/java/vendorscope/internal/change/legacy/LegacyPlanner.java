package vendorscope.internal.change.legacy;

import java.io.IOException;
import java.util.List;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.LegacyWork;
import vendorscope.internal.change.Planner;
import vendorscope.internal.change.SortedEdits;
import vendorscope.internal.change.Typed;
import vendorscope.internal.change.build.StagedProject;
import vendorscope.internal.change.solve.Candidates;
import vendorscope.internal.change.solve.PinOffer;
import vendorscope.internal.change.solve.Problem;
import vendorscope.internal.change.solve.Solution;
import vendorscope.internal.change.solve.Solver;
import vendorscope.internal.change.terms.NewerRepositoryVersions;
import vendorscope.internal.change.vendor.Flattening;
import vendorscope.internal.change.vendor.VendorTree;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.upstream.Upstream;
import vendorscope.internal.upstream.Upstreams;

/** Plans changes for every tool but modules: edit the manifest, solve, lock, then vendor. */
public final class LegacyPlanner implements Planner {
  private final Context context;

  public LegacyPlanner(Context context) {
    this.context = context;
  }

  @Override
  public void verify(String dependency, String version) throws IOException {
    ToolFiles toolFiles = LegacyWork.read(context.project());
    try (Upstreams upstreams = LegacyWork.upstreams(context, toolFiles)) {
      Upstream upstream = upstreams.of(dependency, toolFiles.source(dependency));
      if (Typed.single(version)) {
        upstream.resolve(version);
      } else {
        Candidates.best(upstream, LegacyMoves.range(context.project(), toolFiles, version), false);
      }
    }
  }

  @Override
  public List<String> newer(String dependency, Terms terms) throws IOException {
    ToolFiles toolFiles = LegacyWork.read(context.project());
    try (Upstreams upstreams = LegacyWork.upstreams(context, toolFiles)) {
      return new NewerRepositoryVersions(
              context.project(),
              terms,
              toolFiles,
              upstreams,
              context.environment(),
              context.progress())
          .allowed(context.dependency(dependency));
    }
  }

  @Override
  public void plan(SortedEdits changes, boolean vendor) throws IOException {
    if (changes.additions().size() + (changes.updatesAll() ? 1 : 0) == changes.all().size()) {
      LegacyWork.learnRoots(context);
    }
    try (LegacyWork work = LegacyWork.start(context)) {
      Problem problem = new Problem();
      LegacyPins pins = new LegacyPins(work, problem, changes);
      LegacyMoves moves = new LegacyMoves(work, problem);
      LegacyAdditions additions = new LegacyAdditions(work, problem);
      VendorTree tree = new VendorTree(work);
      List<Change.Flatten> flattens = changes.flattens();
      if (!flattens.isEmpty()) {
        Flattening flattening = new Flattening(work);
        flattens.forEach(flattening::choose);
        flattening.plan(vendor);
      }
      LegacyEdits edits = new LegacyEdits(pins, moves, additions, tree);
      for (Change.Edit change : changes.all()) {
        context.progress().checkCancelled();
        change.visitEdit(edits);
      }
      List<Change.Remove> removals = changes.removals();
      if (!removals.isEmpty() && work.before().policy().removesOrphans()) {
        for (Change.Remove orphan : new Orphans(work).of(removals)) {
          if (!SortedEdits.names(changes.all()).contains(orphan.dependency())) {
            tree.askBeforeRemoving(orphan.dependency());
            moves.remove(orphan, tree);
          }
        }
      }
      moves.applyTerms(changes);
      if (!work.before().hasLock()
          && (problem.extent() != Problem.Extent.PINS || tree.installing())) {
        problem.freeAll();
      }
      if (!problem.empty()) {
        context.progress().report("Choosing versions");
        Solution solution = Solver.solve(work, problem);
        solution.notes().forEach(work.plan()::note);
        PinOffer.advice(solution.offers()).forEach(work.plan()::offer);
        new LockWriter(work, problem, additions, tree).record(solution);
      }
      pins.finish();
      tree.plan(vendor);
      work.writeFiles();
      moves.finish(changes);
      if (vendor && tree.installing()) {
        noteMissing();
      }
    }
  }

  /** A lock need not list all that is imported: GPM and gom leave that to go get. */
  private void noteMissing() throws IOException {
    Project project = context.project();
    List<String> missing =
        StagedProject.after(context.plan(), context.environment(), context.progress())
            .packages()
            .values()
            .stream()
            .filter(
                each ->
                    each.origin() == Origin.MISSING
                        && ImportPaths.hasHost(each.path())
                        && !ImportPaths.within(each.path(), project.name()))
            .map(GoPackage::path)
            .toList();
    if (!missing.isEmpty()) {
      context
          .plan()
          .note(
              "The lock does not provide " + Words.some(missing) + ", which the build imports.",
              new Advice("To add what is missing", new Change.Relock()));
    }
  }
}
