package vendorscope.internal.change.modules;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import vendorscope.internal.change.SortedEdits;
import vendorscope.internal.change.terms.Choices;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.PinComment;

/**
 * Works out the module files for a request: the steps edit them, go settles them, and go confirms
 * the final text. Only a pin or unpin that moves no code does without Go. It writes nothing to the
 * plan, so a failed attempt leaves no trace.
 */
record ModuleDrafter(Workbench bench, ModuleRequest request) {

  /** The finished files, and all that there is to say of them. */
  Draft draft() throws IOException {
    Queries queries = new Queries(bench.go(), bench.progress());
    // Each works on the files of the one before. Pins precede moves, as a pinned module cannot
    // move.
    List<Step> steps =
        List.of(
            new RepairedModules(bench),
            new ReplaceMends(bench),
            new FileMends(bench),
            new MovedPinMends(bench, queries),
            new ModulePins(bench, queries),
            new ModuleMoves(bench, queries),
            new ModuleSwitch(bench),
            new ModuleReplaces(bench));
    Set<String> named = request.named();
    // What is added may be a package, whose module its step finds out.
    named.removeAll(SortedEdits.names(request.edits().additions()));
    Draft draft = Draft.on(bench.disk()).plus(Goal.naming(named));
    if (request.anyMove()) {
      bench.progress().report("Choosing versions");
      bench.own().readImportsAhead();
      draft = draft.plus(Goal.reaching(Goal.Depth.CODE));
    }
    for (Step step : steps) {
      draft = draft.plus(step.add(request, draft.stage()));
    }
    return switch (draft.goal().depth()) {
      case TEXT -> draft;
      case SUMS -> tidiedIfPossible(draft);
      case CODE -> reviewed(updated(draft));
    };
  }

  /** Finishes a draft, with as many of the updates as will do. */
  private ModuleUpdates.Updated updated(Draft draft) throws IOException {
    boolean pinning =
        bench.members().stream()
            .anyMatch(member -> !PinComment.allIn(draft.stage().now(member)).isEmpty());
    boolean termed =
        !request.edits().updates().isEmpty()
            && (pinning
                || bench.context().chosen().isPresent()
                || Choices.needed(bench.project(), request.terms()));
    Set<String> updated = request.updated();
    Set<String> others = new HashSet<>(draft.goal().named());
    others.removeAll(updated);
    Set<String> own = bench.own().byPath().keySet();
    Map<String, String> floors = request.floors();
    boolean all = request.edits().updatesAll();
    Predicate<String> toNewest =
        path ->
            !termed
                && (updated.contains(path)
                    || (all && !own.contains(path) && !others.contains(path)));
    ModuleUpdates.Wanted wanted =
        new ModuleUpdates.Wanted(
            (build, path) -> floors.containsKey(path) || toNewest.test(path),
            build -> floors,
            List.of());
    ModuleUpdates.Updated free =
        request.searches()
            ? new ModuleUpdates(bench, wanted, each -> PlanCheck.finish(bench, each)).apply(draft)
            : new ModuleUpdates.Updated(PlanCheck.finish(bench, draft), Set.of(), Map.of());
    if (!termed) {
      return free;
    }
    ModuleUpdates.Updated limited = new TermedUpdates(bench, request).apply(free.draft(), others);
    Set<String> left = new HashSet<>(free.left());
    left.addAll(limited.left());
    return new ModuleUpdates.Updated(limited.draft(), left, Map.of());
  }

  private Draft reviewed(ModuleUpdates.Updated updated) {
    Set<String> left = new HashSet<>(updated.left());
    left.addAll(SortedEdits.names(request.edits().replaces()));
    request
        .edits()
        .switches()
        .forEach(change -> left.addAll(List.of(change.dependency(), change.path())));
    return updated
        .draft()
        .plus(new ModuleReview(bench, updated.draft()).remarks(request.edits().updatesAll(), left));
  }

  /**
   * Keeps the modules tidy whose pins change, if there is a Go to do it and nothing else would
   * change.
   */
  private Draft tidiedIfPossible(Draft edited) throws IOException {
    Draft draft = edited;
    try {
      for (ModFile module : bench.own().writable()) {
        if (edited.stage().changed(module) && bench.tidiness().wasTidy(draft.stage(), module)) {
          draft = tidied(draft, module);
        }
      }
      return draft;
    } catch (ChangeException e) {
      return edited.plus(
          Remarks.note(
              "The go command could not be run, so go.sum is left as it is. The build stays the"
                  + " same, but go mod tidy may change some of its lines."));
    }
  }

  private Draft tidied(Draft draft, ModFile module) throws IOException {
    StagedGo.Result result = bench.go().alone(draft.stage(), module, StagedGo.TIDY);
    if (!Stage.asks(result.spliced()).equals(Stage.asks(module))) {
      return draft.plus(
          Remarks.note(
              "With this change go mod tidy would move requirements in "
                  + bench.own().display(module)
                  + "."));
    }
    return draft.with(
        draft
            .stage()
            .with(bench.tidiness().toKeep(draft.stage(), result))
            .withSums(module, result.sums()));
  }
}
