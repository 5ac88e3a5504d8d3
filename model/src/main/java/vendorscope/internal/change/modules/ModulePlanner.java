package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.HeldByPins;
import vendorscope.internal.change.Planner;
import vendorscope.internal.change.Remedy;
import vendorscope.internal.change.terms.Choices;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Terms;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.Workspace;

/**
 * Plans changes to modules. All their files are staged together; go settles them, then confirms the
 * final text. Only a pin or unpin that moves no code does without Go.
 */
public final class ModulePlanner implements Planner {
  private final Context context;
  private final SavePlan plan;
  private final GoSettings settings;
  private final OwnModules own;
  private final Goal goal = new Goal();
  private final Set<String> named = new HashSet<>();
  private final StagedGo go;
  private final Tidiness tidiness;

  public ModulePlanner(Context context) {
    this.context = context;
    plan = context.plan();
    settings = new GoSettings(context.environment());
    own = new OwnModules(plan, settings);
    go = new StagedGo(context, settings, own, named);
    tidiness = new Tidiness(go, context.environment().offline());
  }

  @Override
  public void verify(String dependency, String version) throws IOException {
    Queries queries = new Queries(go, context.progress());
    for (Build build : Build.using(dependency, context.project(), own)) {
      queries.resolve(build, dependency, version);
    }
  }

  /** Runs a command of {@code go mod} that only fills the module cache. */
  public void fetch(String command) throws IOException {
    Stage disk = new Stage(plan.files());
    for (Workspace build : own.opened().stream().filter(each -> !own.isLeftOut(each)).toList()) {
      go.in(disk, build, List.of("mod", command));
    }
  }

  @Override
  public void plan(List<Change.Edit> changes, boolean vendor) throws IOException {
    ModuleEdits edits = new ModuleEdits(changes);
    changes.stream()
        .filter(change -> !(change instanceof Change.Restore || change instanceof Change.Mend))
        .map(Change::dependency)
        .filter(name -> !name.isEmpty())
        .forEach(named::add);
    Stage stage = new Stage(plan.files());
    if (context.project().wholeRepository() && edits.mayFetch()) {
      leaveOutUnfetchable(edits, stage);
    }
    if (!edits.mends(Remedy.DOWNLOAD).isEmpty()) {
      fetch("download");
      plan.outcome("Download the modules into the module cache");
    }
    for (Change.Mend mend : edits.mends) {
      new Mends(context, own, go, tidiness, stage, goal, edits).apply(mend);
    }
    Stream.<Change>concat(edits.uses.stream(), edits.additions.stream())
        .map(Change::dependency)
        .forEach(named::add);
    edits.switches.forEach(change -> named.add(change.path()));
    goal.named.addAll(named);
    ModulePins pins = pin(edits, stage);
    pins.outcomes().forEach(plan::outcome);
    if (edits.flattenAll) {
      plan.outcome("A module has one copy of each package");
    }
    if (edits.relock) {
      plan.outcome("Sync go.mod and go.sum with the imports");
      unsettleAll();
    }
    boolean movesCode = pins.movesCode() || edits.anyMove() || edits.relock || edits.unsettles;
    if (movesCode) {
      stage =
          move(
              edits,
              edits.anyUpdate() ? Change.Update.termsOf(changes, context.project()) : Terms.NONE,
              stage);
    } else if (pins.disturbsSums()) {
      stage = tidyIfPossible(stage);
    }
    write(stage);
    ModuleVendor vendoring = new ModuleVendor(context, own, go, settings);
    if (edits.install) {
      install(vendoring, stage, vendor);
    } else if (!edits.restored.isEmpty() && vendor) {
      vendoring.install(stage, movesCode ? Set.of() : edits.restored);
    } else {
      vendoring.keepInStep(stage, movesCode, edits.pinned(), vendor);
    }
    for (Change.Mend mend : edits.mends(Remedy.COPY_FILES)) {
      vendoring.complete(mend.dependency());
    }
    stage.notes().forEach(plan::note);
  }

  private void write(Stage stage) {
    stage
        .edits()
        .forEach(
            (file, text) -> {
              Path dir = Objects.requireNonNull(file.getParent());
              if (own.holds(dir)) {
                plan.allow(dir);
              }
              plan.write(file, text);
            });
  }

  private ModulePins pin(ModuleEdits edits, Stage stage) throws IOException {
    ModulePins pins = new ModulePins(context, own, go, stage, goal);
    for (Change change : edits.pins) {
      if (change instanceof Change.Pin pin) {
        pins.pin(pin);
      } else if (change instanceof Change.Repin) {
        pins.repin(change.dependency());
      } else {
        pins.unpin(change.dependency());
      }
    }
    return pins;
  }

  /** One module that needs what no proxy serves does not hold up the rest of a repository. */
  private void leaveOutUnfetchable(ModuleEdits edits, Stage stage) throws IOException {
    for (Build build : Build.all(context.project(), own)) {
      boolean concerned =
          edits.updateAll
              || edits.relock
              || !edits.mends.isEmpty()
              || named.stream()
                  .anyMatch(
                      name ->
                          Change.Use.ofGo(name) || build.project().dependency(name).isPresent());
      if (concerned
          && (build.project().needsDownload()
              || !stage.buildList(build.files(), go.cache()).complete())) {
        Loaded.faultOnDisk(go, stage, build.files())
            .filter(fault -> fault.kind() == ChangeException.Kind.NOT_ON_PROXY)
            .ifPresent(
                fault -> {
                  own.leaveOut(build.files());
                  plan.failure(
                      new ChangeException(
                          own.display(build.files().top())
                              + " is left out, because go cannot fetch what it needs now:\n"
                              + Failures.describe(fault).lines().findFirst().orElse(""),
                          fault));
                });
      }
    }
  }

  private Stage move(ModuleEdits edits, Terms terms, Stage start) throws IOException {
    context.progress().report("Choosing versions");
    own.readImportsAhead();
    new ModuleMoves(context, own, go, tidiness, start, goal).apply(edits);
    for (Change.Switch change : edits.switches) {
      new ModuleSwitch(context, own, go, tidiness, start, goal).apply(change);
    }
    boolean termed = edits.anyUpdate() && Choices.needed(context.project(), terms);
    Set<String> others =
        goal.named.stream()
            .filter(name -> !edits.updates.contains(name))
            .collect(Collectors.toSet());
    Set<String> ownPaths = own.byPath().keySet();
    ModuleUpdates updates =
        new ModuleUpdates(context, own, go, build -> edits.floors, this::finish);
    Stage stage = start;
    if (!edits.floors.isEmpty() || (edits.anyUpdate() && !termed)) {
      stage =
          updates.apply(
              start,
              (build, path) ->
                  edits.floors.containsKey(path)
                      || (!termed
                          && (edits.updates.contains(path)
                              || (edits.updateAll
                                  && !ownPaths.contains(path)
                                  && !others.contains(path)))));
    } else {
      finish(stage);
    }
    Set<String> left = new HashSet<>(updates.left());
    if (termed) {
      TermedUpdates rest = new TermedUpdates(context, own, go, terms);
      stage = rest.apply(stage, edits, others, this::finish);
      left.addAll(rest.left());
      goal.named.addAll(rest.moving());
      rest.moving().stream().filter(name -> !named.contains(name)).forEach(left::add);
    }
    edits.switches.forEach(change -> left.addAll(List.of(change.dependency(), change.path())));
    new ModuleReview(plan, own, go.cache(), stage, goal).tell(edits, left);
    edits.updates.forEach(name -> HeldByPins.notePinned(plan, name, edits.pins));
    if (edits.updateAll) {
      HeldByPins.notePinned(plan, "", edits.pins);
      if (plan.outcomes().isEmpty() && plan.failures().isEmpty()) {
        plan.outcome(
            "Every dependency that is not pinned has the newest version "
                + (termed ? "that the update limits allow" : "of its major version"));
      }
    }
    return stage;
  }

  private void finish(Stage stage) throws IOException {
    PlanCheck check = new PlanCheck(context, own, go, goal);
    check.check(
        stage,
        new Settler(own, go, tidiness, goal, context.progress()).settle(stage, check::prepare));
  }

  /**
   * Keeps the modules tidy whose pins change, if there is a Go to do it and nothing else would
   * change.
   */
  private Stage tidyIfPossible(Stage edited) throws IOException {
    Stage stage = edited.copy();
    try {
      for (ModFile module : own.writable()) {
        if (edited.changed(module) && tidiness.wasTidy(stage, module)) {
          StagedGo.Result result = go.alone(stage, module, List.of("mod", "tidy"));
          if (Stage.asks(result.spliced()).equals(Stage.asks(module))) {
            stage.put(tidiness.toKeep(stage, result));
            stage.putSums(module, result.sums());
          } else {
            stage.note(
                "With this change go mod tidy would move requirements in "
                    + own.display(module)
                    + ".");
          }
        }
      }
      return stage;
    } catch (ChangeException e) {
      edited.note(
          "The go command could not be run, so go.sum is left as it is. The build stays the same,"
              + " but go mod tidy may change some of its lines.");
      return edited;
    }
  }

  /** After go.mod has been edited by hand, go.sum may lack what go mod vendor needs. */
  private void install(ModuleVendor vendoring, Stage stage, boolean vendor) throws IOException {
    if (!vendor) {
      fetch("download");
      plan.outcome("Download the modules into the module cache");
      return;
    }
    try {
      vendoring.install(stage, Set.of());
    } catch (ChangeException e) {
      if (e.kind() != ChangeException.Kind.MISSING_SUM) {
        throw e;
      }
      unsettleAll();
      finish(stage);
      write(stage);
      vendoring.install(stage, Set.of());
    }
  }

  private void unsettleAll() {
    Build.all(context.project(), own)
        .forEach(
            build -> build.files().members().forEach(member -> goal.unsettled.add(member.dir())));
  }
}
