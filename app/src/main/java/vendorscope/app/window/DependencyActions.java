package vendorscope.app.window;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import vendorscope.app.controls.Sheets;
import vendorscope.app.manage.AddSheet;
import vendorscope.app.manage.BulkChangeModel;
import vendorscope.app.manage.InitSheet;
import vendorscope.app.manage.MirrorSheet;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.versions.UpgradeSheet;
import vendorscope.app.vulnerabilities.VulnerabilitiesModel;
import vendorscope.app.vulnerabilities.VulnerabilitySheets;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.KeepRule;
import vendorscope.internal.change.plan.BulkSelection;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;

/** The Dependencies menu: everything that changes a project. */
record DependencyActions(Session session, Runnable startPinning, Sheets sheets, Runnable review) {
  private static final String MENU = "Dependencies";

  List<Action> all() {
    return Stream.of(ofSelection(), List.of(Action.separator(MENU)), ofProject())
        .flatMap(List::stream)
        .toList();
  }

  /** Those that concern no one dependency. */
  List<Action> ofProject() {
    List<Action> gap = List.of(Action.separator(MENU));
    return Stream.of(
            ofCode(), gap, ofVersions(), gap, ofVulnerabilities(), gap, ofPins(), gap, ofTool())
        .flatMap(List::stream)
        .toList();
  }

  private List<Action> ofCode() {
    PendingChanges pending = session.pending();
    BulkChangeModel bulk = session.newBulkChangeModel();
    ObservableValue<Boolean> managed = managed();
    ObservableValue<Boolean> older = older();
    return List.of(
        new Action(
            MENU,
            "Add…",
            "Shortcut+N",
            managed,
            () -> AddSheet.show(session.opened().project().tool(), session.pending(), sheets)),
        new Action(
            MENU,
            "Add what is missing",
            "",
            managed,
            () -> bulk.select("+missing", BulkSelection::add, "Nothing is missing.")),
        new Action(MENU, "Copy what is only in GOPATH", "", older, bulk::addExternal),
        new Action(MENU, "Remove what is unused", "", managed, bulk::removeUnused),
        new Action(MENU, "Update all", "", managed, () -> pending.put(Change.Update.ALL)),
        new Action(MENU, "Install", "", managed, () -> pending.put(new Change.Install(false))),
        new Action(
            MENU,
            "Install without nested vendor folders",
            "",
            older,
            () -> pending.put(new Change.Install(true))),
        new Action(
            MENU, "Download modules", "", when(Project::needsDownload), session.opened()::download),
        new Action(
            MENU,
            "Keep one copy of every duplicate",
            "",
            when(project -> project.tool().searchesGopath()),
            () -> pending.put(new Change.Flatten("", KeepRule.USUAL, null))));
  }

  private List<Action> ofVersions() {
    ObservableValue<Boolean> managed = managed();
    return List.of(
        Action.of(MENU, "Check build", "Shortcut+B", session.findings()::checkBuild),
        new Action(MENU, "Look for newer versions", "", managed, session.versions()::lookUpAll),
        new Action(
            MENU,
            "Always look up versions in this project",
            "",
            session.versions().automatic().not(),
            () -> session.versions().automatic().set(true)),
        new Action(
            MENU,
            "Look up versions only when asked",
            "",
            session.versions().automatic(),
            () -> session.versions().automatic().set(false)),
        new Action(
            MENU,
            "Find the newest versions that work…",
            "",
            managed,
            () -> UpgradeSheet.show(session.newUpgradeModel(), sheets)));
  }

  private List<Action> ofVulnerabilities() {
    VulnerabilitiesModel model = session.vulnerabilities();
    ObservableValue<Boolean> any = model.findings().map(all -> !all.isEmpty());
    return List.of(
        Action.of(MENU, "Look for vulnerabilities", "", model::lookUp),
        new Action(
            MENU,
            "Find which vulnerabilities are called…",
            "",
            any,
            () -> VulnerabilitySheets.findCalls(model, sheets)),
        new Action(MENU, "Fix all vulnerabilities", "", any, model::fixAll));
  }

  private List<Action> ofPins() {
    BulkChangeModel bulk = session.newBulkChangeModel();
    ObservableValue<Boolean> pins =
        when(project -> project.dependencies().stream().anyMatch(Dependency::pinned));
    return List.of(
        new Action(MENU, "Pin all", "", managed(), bulk::pinAll),
        new Action(MENU, "Repin all", "", pins, () -> bulk.eachPin(Change.Repin::new)),
        new Action(MENU, "Unpin all", "", pins, () -> bulk.eachPin(Change.Unpin::new)));
  }

  private List<Action> ofTool() {
    Predicate<Project> other = project -> !project.tool().writable();
    return List.of(
        new Action(
            MENU,
            "Create a manifest…",
            "",
            when(other.and(project -> !session.opened().manifestUnread())),
            () -> InitSheet.show(session.pending(), sheets, review)),
        new Action(MENU, "Migrate to modules…", "", older(), () -> migrate(Tool.MODULES)),
        new Action(
            MENU,
            "Migrate to glide…",
            "",
            when(other.and(project -> project.tool().hasManifest())),
            () -> migrate(Tool.GLIDE)),
        new Action(
            MENU,
            "Mirrors…",
            "",
            when(project -> project.tool().fetchesRepositories()),
            () -> MirrorSheet.show(session.newMirrorsModel(), sheets, "")));
  }

  private ObservableValue<Boolean> managed() {
    return when(project -> project.tool().hasManifest());
  }

  private ObservableValue<Boolean> older() {
    return when(project -> project.tool().legacy());
  }

  private List<Action> ofSelection() {
    return List.of(
        new Action(MENU, "Pin…", "Shortcut+P", selected(each -> true), startPinning),
        onSelection("Unpin", "Shortcut+Shift+P", Dependency::pinned, Change.Unpin::new),
        onSelection("Repin", "", Dependency::pinned, Change.Repin::new),
        onSelection("Update", "", each -> !each.pinned(), Change.Update::new),
        onSelection("Remove", "", each -> true, Change.Remove::new));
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
        MENU,
        name,
        shortcut,
        selected(applies),
        () ->
            session
                .selection()
                .subject()
                .get()
                .ifPresent(subject -> session.pending().put(change.apply(subject.owner()))));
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
