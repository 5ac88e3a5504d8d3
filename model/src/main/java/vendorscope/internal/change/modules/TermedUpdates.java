package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import vendorscope.internal.change.Planner;
import vendorscope.internal.change.terms.Choices;
import vendorscope.internal.change.terms.Family;
import vendorscope.internal.change.terms.NewerModuleVersions;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.PinComment;
import vendorscope.internal.tool.modules.Workspace;

/**
 * Updates modules under terms: chooses the versions first, then has go confirm that nothing else
 * breaks them. An instance serves one call of {@link #apply}.
 */
final class TermedUpdates {
  private final Workbench bench;
  private final ModuleRequest request;
  private final Terms terms;
  private final Map<Path, Map<String, String>> chosen = new HashMap<>();
  private final Map<Path, NewerModuleVersions> newerVersions = new HashMap<>();
  private final Map<String, ChangeException> failures = new TreeMap<>();
  private final Map<String, String> held = new TreeMap<>();
  private final List<List<String>> families = new ArrayList<>();

  TermedUpdates(Workbench bench, ModuleRequest request) {
    this.bench = bench;
    this.request = request;
    terms = request.terms();
  }

  /**
   * Adds the updates.
   *
   * @param start finished, with the other changes, which the terms do not bind
   * @param others the modules that those changes set
   */
  ModuleUpdates.Updated apply(Draft start, Set<String> others) throws IOException {
    for (Build build : bench.builds()) {
      choose(build, others, start.stage());
    }
    // With no limits to hold them to, the modules that the updates bring in are updated too.
    boolean unlimited =
        request.edits().updatesAll() && !terms.any() && bench.context().chosen().isEmpty();
    ModuleUpdates.Wanted wanted =
        new ModuleUpdates.Wanted(
            (build, path) ->
                chosenIn(build).containsKey(path)
                    || (unlimited
                        && build.project().dependency(path).isEmpty()
                        && !others.contains(path)
                        && !bench.own().byPath().containsKey(path)),
            this::chosenIn,
            families);
    Draft explained =
        start.plus(
            failures.values().stream().map(Remarks::failure).reduce(Remarks.NONE, Remarks::plus));
    ModuleUpdates.Updated updated =
        new ModuleUpdates(bench, wanted, draft -> confirmed(start.stage(), finished(draft)))
            .apply(explained);
    Set<String> moving =
        chosen.values().stream()
            .flatMap(versions -> versions.keySet().stream())
            .collect(Collectors.toSet());
    Set<String> left = new HashSet<>(moving);
    left.removeAll(request.named());
    left.addAll(failures.keySet());
    left.addAll(updated.left());
    held.putAll(updated.held());
    Remarks heldBack = Choices.heldBack(held).map(Remarks::note).orElse(Remarks.NONE);
    return new ModuleUpdates.Updated(
        updated.draft().plus(Goal.naming(moving)).plus(heldBack), left, Map.of());
  }

  private Map<String, String> chosenIn(Build build) {
    return chosen.getOrDefault(build.files().root(), Map.of());
  }

  private void choose(Build build, Set<String> others, Stage stage) {
    Planner.Context context = bench.context();
    Map<String, Dependency.Pin> comments = PinComment.byPath(stage.now(build.files()));
    Project part =
        build
            .project()
            .withoutPins(request.edits().unpinned())
            .withPins(each -> each.pinnedByReplace() ? each.pin() : comments.get(each.name()));
    NewerModuleVersions offered =
        new NewerModuleVersions(
            part,
            terms,
            new GoSettings(context.environment()),
            context.plan().scratch(),
            context.progress());

    Set<String> named = request.updated();
    Choices choices =
        context
            .chosen()
            .map(Choices::given)
            .orElseGet(
                () ->
                    Choices.of(
                        part,
                        named,
                        request.edits().updatesAll(),
                        terms,
                        offered,
                        context.environment(),
                        context.progress()));
    Set<String> own = bench.own().byPath().keySet();
    choices
        .all()
        .keySet()
        .removeIf(name -> others.contains(name) || (own.contains(name) && !named.contains(name)));
    choices.failures().forEach(failures::putIfAbsent);
    Map<String, String> versions = new TreeMap<>();
    for (Map.Entry<String, Choices.Choice> each : choices.all().entrySet()) {
      String name = each.getKey();
      // The members of a workspace that lag behind can at least catch up.
      boolean catchesUp =
          each.getValue().version() == null && !terms.patch() && part.modules().skewed(name);
      String version = catchesUp ? build.dependency(name).version() : each.getValue().version();
      if (version != null) {
        versions.put(name, version);
      }
    }
    Family.allOf(part, context.environment()).stream()
        .filter(Family::stored)
        .map(Family::members)
        .forEach(families::add);
    chosen.put(build.files().root(), versions);
    newerVersions.put(build.files().root(), offered);
    held.putAll(choices.held());
  }

  /** An update that would move a pinned module is held back, like one that breaks the terms. */
  private Draft finished(Draft draft) throws IOException {
    try {
      return PlanCheck.finish(bench, draft);
    } catch (MovedPinException e) {
      throw against(e.objection());
    }
  }

  /**
   * Go may add what no go.mod asked for, and modules that take a changed one by folder have go
   * lines and versions too.
   */
  private Draft confirmed(Stage before, Draft draft) throws IOException {
    Stage after = draft.stage();
    for (ModFile module : bench.own().writable()) {
      String goLine = after.now(module).go();
      if (terms.keepGo() && Versions.compareGo(goLine, before.now(module).go()) > 0) {
        throw against(
            "would raise the go line of " + bench.own().display(module) + " to " + goLine);
      }
      if (!after.now(module).text().equals(before.now(module).text())
          || !after.sums(module).equals(before.sums(module))) {
        confirm(before, after, module);
      }
    }
    return draft;
  }

  private void confirm(Stage before, Stage after, ModFile module) throws IOException {
    Workspace build = bench.own().buildOf(module);
    Map<String, String> selected = bench.selected(before, build);
    Set<String> used = before.versions(module, bench.cache()).keySet();
    Set<String> own = bench.own().byPath().keySet();
    List<ModuleVersion> raised = new ArrayList<>();
    for (Map.Entry<String, String> each : after.versions(module, bench.cache()).entrySet()) {
      ModuleVersion now = new ModuleVersion(each.getKey(), each.getValue());
      String was = selected.getOrDefault(now.path(), "");
      if (Versions.compare(now.version(), was) > 0
          && build.replacement(now).isEmpty()
          && !own.contains(now.path())) {
        Optional<String> step =
            used.contains(now.path()) ? terms.againstStep(was, now.version()) : Optional.empty();
        if (step.isPresent()) {
          throw against("brings " + now + ", which " + step.get());
        }
        raised.add(now);
      }
    }
    NewerModuleVersions offered = newerVersions.get(build.root());
    Optional<String> young = offered == null ? Optional.empty() : offered.tooYoung(raised);
    if (young.isPresent()) {
      throw against(young.get());
    }
  }

  private static ChangeException against(String why) {
    return new ChangeException(ChangeException.Kind.AGAINST_TERMS, why, null);
  }
}
