package vendorscope.internal.change.modules;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.HeldByPins;
import vendorscope.internal.change.Planner;
import vendorscope.internal.change.Remedy;
import vendorscope.internal.change.Replace;
import vendorscope.internal.change.SortedEdits;
import vendorscope.internal.change.terms.Choices;
import vendorscope.internal.change.terms.NewerModuleVersions;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.upstream.GoException;
import vendorscope.internal.upstream.GoOutput;

/**
 * Plans changes to modules: has {@link ModuleDrafter} work out the module files, and fills the plan
 * with those and with vendor/.
 */
public final class ModulePlanner implements Planner {
  private static final String DOWNLOADS = "Download the modules into the module cache";

  private final Context context;
  private final SavePlan plan;
  private final GoSettings settings;

  public ModulePlanner(Context context) {
    this.context = context;
    plan = context.plan();
    settings = new GoSettings(context.environment());
  }

  @Override
  public void verify(String dependency, String version) throws IOException {
    Workbench whole = unchanged();
    Queries queries = new Queries(whole.go(), context.progress());
    for (Build build : whole.using(dependency)) {
      queries.resolve(build, dependency, version);
    }
  }

  @Override
  public List<String> newer(String dependency, Terms terms) throws IOException {
    for (Project part : context.project().parts()) {
      Optional<Dependency> used = part.dependency(dependency);
      if (used.isPresent()) {
        return new NewerModuleVersions(part, terms, settings, plan.scratch(), context.progress())
            .allowed(used.get());
      }
    }
    return List.of();
  }

  /** Fails unless the folder or fork of a replace can be used. */
  public void verify(Replace replace) throws IOException {
    new ReplaceTargets(unchanged()).checked(replace);
  }

  /** Fills the module cache with the code of every build. */
  public void download() throws IOException {
    new Downloads(unchanged()).fetchAll();
  }

  /** Puts the go.mod of every module in the graph into the module cache. */
  public void downloadGraph() throws IOException {
    Workbench bench = unchanged();
    for (Build build : bench.builds()) {
      bench.go().in(bench.disk(), build.files(), List.of("mod", "graph"));
    }
  }

  @Override
  public void plan(SortedEdits edits, boolean vendor) throws IOException {
    ModuleRequest asked = ModuleRequest.of(edits, context.project());
    Workbench whole = Workbench.open(context, settings, edits);
    // Some repairs have been made, but go still refuses every build.
    if (whole.builds().isEmpty()) {
      return;
    }
    LeftOut leftOut = LeftOut.onDisk(whole.forRequest(asked), asked);
    if (!asked.mends(Remedy.DOWNLOAD).isEmpty()) {
      new Downloads(leftOut.bench()).fetchAll();
      plan.outcome(DOWNLOADS);
    }
    ModuleRequest request = asked.plus(new VersionMends(leftOut.bench()).editsFor(asked));
    while (true) {
      Workbench bench = leftOut.bench().forRequest(request);
      Draft draft;
      try {
        draft = new ModuleDrafter(bench, request).draft();
      } catch (FetchFailure e) {
        leftOut = leftOut.after(e, request);
        continue;
      }
      leftOut.remarks().addTo(plan);
      write(bench, draft);
      tellWhatStays(request);
      planVendor(bench, edits, draft, vendor);
      return;
    }
  }

  private Workbench unchanged() {
    return Workbench.open(context, settings, new SortedEdits(List.of()));
  }

  private void write(Workbench bench, Draft draft) throws IOException {
    draft.remarks().addTo(plan);
    for (LocalCopy copy : draft.stage().copies()) {
      plan.handOverFolder(copy.folder(), copy.waiting());
    }
    for (Map.Entry<Path, String> edit : draft.stage().asSaved().edits().entrySet()) {
      Path dir = requireNonNull(edit.getKey().getParent());
      if (bench.own().holds(dir)) {
        plan.allow(dir);
      }
      plan.write(edit.getKey(), edit.getValue());
    }
  }

  private void tellWhatStays(ModuleRequest request) {
    SortedEdits edits = request.edits();
    if (!edits.flattens().isEmpty()) {
      plan.outcome("A module has one copy of each package");
    }
    edits.updates().forEach(update -> HeldByPins.notePinned(plan, update.dependency(), edits));
    if (edits.updatesAll() && plan.outcomes().isEmpty() && plan.failures().isEmpty()) {
      boolean limited = Choices.needed(context.project(), request.terms());
      plan.outcome(
          "Every dependency that is not pinned has the newest version "
              + (context.chosen().isPresent()
                  ? "that keeps the rules"
                  : limited
                      ? "that the pins and the update limits allow"
                      : "of its major version"));
    }
  }

  private void planVendor(Workbench bench, SortedEdits edits, Draft draft, boolean vendor)
      throws IOException {
    ModuleVendor vendoring = new ModuleVendor(context, bench.own(), bench.go(), settings);
    boolean movesCode = draft.goal().depth() == Goal.Depth.CODE;
    if (!edits.installs().isEmpty() && !vendor) {
      new Downloads(bench).fetchAll();
      plan.outcome(DOWNLOADS);
    } else if (!edits.installs().isEmpty()) {
      install(bench, vendoring, draft);
    } else if (!edits.restores().isEmpty() && vendor) {
      vendoring.install(draft.stage(), movesCode ? Set.of() : SortedEdits.names(edits.restores()));
    } else {
      vendoring.keepInStep(draft.stage(), movesCode, draft.goal().pinned(), vendor);
    }
    for (Change.Mend mend : edits.mends()) {
      if (mend.remedy() == Remedy.COPY_FILES) {
        vendoring.complete(mend.dependency());
      }
    }
  }

  /** After go.mod has been edited by hand, it or go.sum may lack what go mod vendor needs. */
  private void install(Workbench bench, ModuleVendor vendoring, Draft draft) throws IOException {
    try {
      vendoring.install(draft.stage(), Set.of());
    } catch (ChangeException e) {
      if (GoException.outputOf(e).filter(GoOutput::needsUpdating).isEmpty()) {
        throw e;
      }
      Draft completed =
          PlanCheck.finish(
              bench,
              Draft.on(draft.stage()).plus(draft.goal()).plus(Goal.settling(bench.members())));
      write(bench, completed);
      vendoring.install(completed.stage(), Set.of());
    }
  }
}
