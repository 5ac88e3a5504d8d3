package vendorscope.app.window;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Sheets;
import vendorscope.app.findings.ForbidModel;
import vendorscope.app.findings.ForbidSheet;
import vendorscope.app.manage.AddSheet;
import vendorscope.app.manage.BulkChangeModel;
import vendorscope.app.manage.InitSheet;
import vendorscope.app.manage.MirrorSheet;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.versions.PinTrialSheet;
import vendorscope.app.versions.ReplaceSheets;
import vendorscope.app.versions.UpgradeSheet;
import vendorscope.app.vulnerabilities.VulnerabilitiesModel;
import vendorscope.app.vulnerabilities.VulnerabilitySheets;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.KeepRule;
import vendorscope.internal.change.Replace;
import vendorscope.internal.change.plan.BulkSelection;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;
import vendorscope.internal.version.PinTrial;

/** The Dependencies menu: everything that changes a project. */
record DependencyActions(Session session, Runnable startPinning, Sheets sheets, Runnable review) {
  private static final String MENU = "Dependencies";
  private static final String SELECTED = MENU + "/Selected dependency";
  private static final String PINS = MENU + "/Pins";
  private static final String VULNERABILITIES = MENU + "/Vulnerabilities";
  private static final String TIDY = MENU + "/Tidy and install";
  private static final String TOOL = MENU + "/Manifest and tool";

  List<Action> all() {
    List<Action> gap = List.of(Action.separator(MENU));
    Action add =
        Action.of(
            MENU, "Add…", "Shortcut+N", () -> AddSheet.show(tool(), session.pending(), sheets));
    Action check = Action.of(MENU, "Check build", "Shortcut+B", session.findings()::checkBuild);
    return Stream.of(
            managed(List.of(add)),
            managed(ofSelection()),
            List.of(forbid()),
            gap,
            managed(ofVersions()),
            gap,
            List.of(check),
            ofVulnerabilities(),
            managed(ofPins()),
            ofCode(),
            ofTool())
        .flatMap(List::stream)
        .toList();
  }

  /** What can be done to the selection just now, for a context menu. */
  List<MenuItem> contextItems() {
    return Stream.concat(
            managed(ofSelection()).stream(),
            Stream.of(
                forbid()
                    .onlyIf(ForbidModel.draft(session.opened(), session.selection()).isPresent())))
        .filter(
            action -> action.applies() && action.enabled().getValue() && !action.name().isEmpty())
        .map(action -> Controls.item(action.name(), action.run()))
        .toList();
  }

  private Action forbid() {
    return Action.of(
        MENU, ForbidSheet.TITLE, "", () -> ForbidSheet.show(session.newForbidModel(), sheets));
  }

  private List<Action> ofSelection() {
    Predicate<Dependency> replaced = each -> each.source() != null;
    return List.of(
        new Action(
            SELECTED, "Version and pin…", "Shortcut+P", selected(each -> true), startPinning),
        new Action(
            SELECTED,
            "Is the pin still needed?",
            "",
            selected(Dependency::pinned),
            () -> withSelected(name -> tryPins(List.of(name)))),
        onSelection("Unpin", "Shortcut+Shift+P", Dependency::pinned, Change.Unpin::new),
        onSelection(
            "Unpin and update",
            "",
            Dependency::pinned,
            name -> new Change.Unpin(name, new Change.Update(name))),
        onSelection("Repin", "", Dependency::pinned, Change.Repin::new),
        onSelection("Update", "", each -> !each.pinned(), Change.Update::new),
        onSelection("Remove", "", each -> true, Change.Remove::new),
        Action.separator(SELECTED),
        new Action(
                SELECTED,
                "Use a local copy or a fork…",
                "",
                selected(each -> true),
                () -> withSelected(name -> replacing().choose(name)))
            .onlyIf(tool().resolvedByGo()),
        new Action(
                SELECTED,
                "Compare with the original",
                "",
                selected(replaced),
                () -> withSelected(name -> replacing().compare(name)))
            .onlyIf(tool().resolvedByGo()),
        onSelection("Drop the replace", "", replaced, Replace::drop).onlyIf(tool().resolvedByGo()));
  }

  private ReplaceSheets replacing() {
    return new ReplaceSheets(session.newReplaceModel(), sheets);
  }

  private void withSelected(Consumer<String> action) {
    session.selection().subject().get().ifPresent(subject -> action.accept(subject.owner()));
  }

  private List<Action> ofVersions() {
    BooleanProperty automatic = session.versions().automatic();
    return List.of(
        Action.of(MENU, "Look for newer versions", "", session.versions()::lookUpAll),
        Action.of(
                MENU,
                "Always look up versions in this project",
                "",
                () -> automatic.set(!automatic.get()))
            .tickedWhen(automatic),
        Action.of(MENU, "Update all", "", () -> session.pending().put(Change.Update.ALL)),
        Action.of(
            MENU,
            "Find the newest versions that work…",
            "",
            () -> UpgradeSheet.show(session.newUpgradeModel(), sheets)));
  }

  private List<Action> ofVulnerabilities() {
    VulnerabilitiesModel model = session.vulnerabilities();
    ObservableValue<Boolean> any = model.findings().map(all -> !all.isEmpty());
    return List.of(
        Action.of(VULNERABILITIES, "Look for vulnerabilities", "", model::lookUp),
        new Action(
            VULNERABILITIES,
            "Find which vulnerabilities are called…",
            "",
            any,
            () -> VulnerabilitySheets.findCalls(model, sheets)),
        new Action(VULNERABILITIES, "Fix all vulnerabilities", "", any, model::fixAll)
            .onlyIf(tool().hasManifest()));
  }

  private List<Action> ofPins() {
    BulkChangeModel bulk = session.newBulkChangeModel();
    ObservableValue<Boolean> pins =
        when(project -> project.dependencies().stream().anyMatch(Dependency::pinned));
    return List.of(
        Action.of(PINS, "Pin all", "", bulk::pinAll),
        new Action(
            PINS,
            "Are the pins still needed?",
            "",
            pins,
            () -> tryPins(PinTrial.all(session.opened().project()))),
        new Action(PINS, "Repin all", "", pins, () -> bulk.eachPin(Change.Repin::new)),
        new Action(PINS, "Unpin all", "", pins, () -> bulk.eachPin(Change.Unpin::new)));
  }

  private void tryPins(List<String> names) {
    PinTrialSheet.show(session.newUpgradeModel(), names, sheets);
  }

  private List<Action> ofCode() {
    PendingChanges pending = session.pending();
    BulkChangeModel bulk = session.newBulkChangeModel();
    Tool tool = tool();
    return List.of(
        Action.of(
                TIDY,
                "Add what is missing",
                "",
                () -> bulk.select("+missing", BulkSelection::add, "Nothing is missing."))
            .onlyIf(tool.hasManifest()),
        Action.of(TIDY, "Copy what is only in GOPATH", "", bulk::addExternal).onlyIf(tool.legacy()),
        Action.of(TIDY, "Remove what is unused", "", bulk::removeUnused).onlyIf(tool.hasManifest()),
        Action.of(
                TIDY,
                "Keep one copy of every duplicate",
                "",
                () -> pending.put(new Change.Flatten("", KeepRule.USUAL, null)))
            .onlyIf(tool.searchesGopath()),
        Action.separator(TIDY),
        Action.of(TIDY, "Install", "", () -> pending.put(new Change.Install(false)))
            .onlyIf(tool.hasManifest()),
        Action.of(
                TIDY,
                "Install without nested vendor folders",
                "",
                () -> pending.put(new Change.Install(true)))
            .onlyIf(tool.legacy()),
        new Action(
                TIDY,
                "Download modules",
                "",
                when(Project::needsDownload),
                session.opened()::download)
            .onlyIf(tool.resolvedByGo()));
  }

  private List<Action> ofTool() {
    Tool tool = tool();
    return List.of(
        new Action(
                TOOL,
                "Create a manifest…",
                "",
                when(project -> !session.opened().manifestUnread()),
                () -> InitSheet.show(session.pending(), sheets, review))
            .onlyIf(!tool.writable()),
        Action.of(TOOL, "Migrate to modules…", "", () -> migrate(Tool.MODULES))
            .onlyIf(tool.legacy()),
        Action.of(TOOL, "Migrate to glide…", "", () -> migrate(Tool.GLIDE))
            .onlyIf(tool.legacy() && !tool.writable()),
        Action.of(
                TOOL, "Mirrors…", "", () -> MirrorSheet.show(session.newMirrorsModel(), sheets, ""))
            .onlyIf(tool.fetchesRepositories()));
  }

  private Tool tool() {
    return session.opened().project().tool();
  }

  /** These need a manifest to write to. */
  private List<Action> managed(List<Action> actions) {
    return actions.stream().map(action -> action.onlyIf(tool().hasManifest())).toList();
  }

  private void migrate(Tool tool) {
    session.pending().put(new Change.Migrate(tool));
    review.run();
  }

  private Action onSelection(
      String name,
      String shortcut,
      Predicate<Dependency> applies,
      Function<String, Change> change) {
    return new Action(
        SELECTED,
        name,
        shortcut,
        selected(applies),
        () -> withSelected(owner -> session.pending().put(change.apply(owner))));
  }

  private ObservableValue<Boolean> selected(Predicate<Dependency> applies) {
    return session
        .selection()
        .subject()
        .map(
            now ->
                now.flatMap(subject -> session.opened().project().dependency(subject.owner()))
                    .filter(each -> session.opened().editor().obstacle(each).isEmpty())
                    .filter(applies)
                    .isPresent());
  }

  private ObservableValue<Boolean> when(Predicate<Project> test) {
    return session.opened().graph().map(now -> test.test(now.project()));
  }
}
