package vendorscope.app.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import vendorscope.app.controls.Keys;
import vendorscope.app.controls.Sheets;
import vendorscope.app.findings.FindingSheets;
import vendorscope.app.inspector.Inspector;
import vendorscope.app.navigation.NavigationModel;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.View;
import vendorscope.app.search.FindSheet;
import vendorscope.app.search.SearchIndex;
import vendorscope.app.source.EditorMenu;
import vendorscope.app.source.SourceDock;
import vendorscope.app.source.SourceModel;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Target;
import vendorscope.internal.view.export.ExportFormat;
import vendorscope.internal.view.paint.Lens;
import vendorscope.internal.view.paint.Palette;

/** Everything that can be done with an open project, by name. */
record ProjectActions(
    Session session,
    NavigationModel navigation,
    Views views,
    SourceDock dock,
    Inspector inspector,
    Sheets sheets,
    FilePicker picker,
    ObservableValue<Palette> palette) {

  static final String EXPORT = "File/Export";
  private static final String PICTURE = "View/Picture";
  private static final String BUILD = "View/Platform and tags";

  List<Action> all() {
    List<Action> actions =
        new ArrayList<>(
            List.of(
                Action.separator("File"),
                Action.of("File", "Reload", "Shortcut+R", session.opened()::reload),
                new Action(
                    "File",
                    "Review and save…",
                    "Shortcut+S",
                    session.pending().any(),
                    this::review)));
    Stream.of(
            explaining().others(),
            exports(),
            List.of(Action.separator("File")),
            editing(),
            viewing(),
            picturing(),
            building(),
            going(),
            dependencies().all())
        .forEach(actions::addAll);
    return actions;
  }

  void review() {
    views.review(() -> {});
  }

  /** Shows what a search has found, and gives the keyboard to the view so that keys act on it. */
  void found(Subject subject) {
    if (session
        .preview()
        .changes()
        .comparison()
        .get()
        .flatMap(all -> all.row(subject.owner()))
        .isEmpty()) {
      session.save().leave();
    }
    session.graph().goTo(subject);
    views.enter(navigation.view().get());
  }

  /** Shows a line that a search has found, and selects its package. */
  void found(GoPackage owner, Site site) {
    beside(() -> session.graph().goTo(Subject.of(owner)));
    navigation.source().show(List.of(site), 0);
  }

  /** Does something in the inspector or the tour, whose place the Changes view takes. */
  void beside(Runnable action) {
    session.save().leave();
    action.run();
  }

  DependencyActions dependencies() {
    return new DependencyActions(
        session, () -> beside(inspector::startPinning), sheets, this::review);
  }

  private List<Action> exports() {
    List<Action> actions = new ArrayList<>();
    for (ExportFormat format : ExportFormat.values()) {
      String name = format == ExportFormat.MERMAID ? "Mermaid" : format.name();
      actions.add(Action.of(EXPORT, "Export as " + name + "…", "", () -> export(format)));
    }
    actions.add(Action.separator(EXPORT));
    actions.addAll(explaining().exports());
    return actions;
  }

  private void export(ExportFormat format) {
    Optional<Path> file = newFile("." + format.extension());
    if (file.isPresent()) {
      session
          .newExportModel()
          .export(
              session.graph(),
              session.treemap().chart().getValue(),
              session.findings().marks().getValue(),
              format,
              palette.getValue(),
              file.get());
    }
  }

  private ExplainActions explaining() {
    return new ExplainActions(session, sheets, this::newFile);
  }

  private Optional<Path> newFile(String ending) {
    return picker.newFile(
        sheets.root().getScene().getWindow(),
        ImportPaths.last(session.opened().project().name()) + ending);
  }

  private List<Action> editing() {
    PendingChanges pending = session.pending();
    return List.of(
        new Action("Edit", "Undo", "Shortcut+Z", pending.canUndo(), pending::undo),
        new Action("Edit", "Redo", "Shortcut+Shift+Z", pending.canRedo(), pending::redo),
        new Action("Edit", "Discard all changes", "", pending.any(), pending::discardAll),
        new Action(
            "Edit",
            "Undo the last save…",
            "",
            pending.any().map(any -> !any),
            () -> {
              pending.put(new Change.Undo());
              review();
            }));
  }

  private List<Action> viewing() {

    List<Action> actions = new ArrayList<>();
    for (View view : View.values()) {
      actions.add(
          Action.of(
              "View", view.title(), "Shortcut+" + (actions.size() + 1), () -> views.enter(view)));
    }
    actions.add(
        Action.of(
            "View",
            "Take the tour",
            "Shortcut+" + (actions.size() + 1),
            () -> beside(session.tour()::resume)));
    actions.add(Action.separator("View"));
    return actions;
  }

  private List<Action> picturing() {
    List<Action> actions =
        new ArrayList<>(
            List.of(
                new Action(PICTURE, "Zoom in", "Shortcut+Equals", pictured(), views::zoomIn),
                new Action(PICTURE, "Zoom out", "Shortcut+Minus", pictured(), views::zoomOut),
                new Action(PICTURE, "Fit to window", "Shortcut+0", pictured(), views::fit),
                Action.separator(PICTURE),
                new Action(PICTURE, "Expand all", "Shortcut+U", pictured(), views::unfoldAll),
                new Action(PICTURE, "Collapse all", "Shortcut+Shift+U", pictured(), views::foldAll),
                Action.separator(PICTURE),
                Action.of(
                    PICTURE,
                    "Show dependencies",
                    "",
                    () ->
                        navigation.go(
                            View.GRAPH,
                            navigation.scope().get().withOwnOnly(false).withPackages(false))),
                Action.of(
                    PICTURE,
                    "Show packages",
                    "",
                    () ->
                        navigation.go(
                            View.GRAPH,
                            navigation.scope().get().withOwnOnly(false).withPackages(true))),
                Action.of(
                    PICTURE,
                    "Show own code only",
                    "",
                    () -> navigation.go(View.GRAPH, navigation.scope().get().withOwnOnly(true))),
                onSelection(PICTURE, "Hide the selection", navigation::hide),
                new Action(
                    PICTURE,
                    "Show what is hidden",
                    "",
                    navigation.scope().map(scope -> !scope.hidden().isEmpty()),
                    () -> navigation.unhide(navigation.scope().get().hidden()))));
    ObjectProperty<Lens> chosen = session.graph().lens();
    for (Lens lens : Lens.all()) {
      actions.add(
          Action.of("View/Colour", "Colour by " + lens.word(), "", () -> chosen.set(lens))
              .tickedWhen(chosen.isEqualTo(lens)));
    }
    return actions;
  }

  private List<Action> building() {
    BuildMenu build = new BuildMenu(session, navigation, sheets);
    ObservableValue<Target> target = session.opened().graph().map(now -> now.project().target());
    return List.of(
        Action.of(BUILD, "All platforms", "", build::everyPlatform)
            .tickedWhen(target.map(Target::everyPlatform)),
        Action.of(BUILD, "One platform…", "", build::askPlatform),
        Action.of(BUILD, "Build tags…", "", build::askTags),
        Action.of(BUILD, "Include tests", "", build::toggleTests)
            .tickedWhen(target.map(Target::tests)),
        Action.of(BUILD, "Include tools", "", build::toggleTools)
            .tickedWhen(target.map(Target::tools)));
  }

  private ObservableValue<Boolean> pictured() {
    return navigation.view().map(View::picture);
  }

  private List<Action> going() {

    return List.of(
        new Action("Go", "Back", Keys.BACK, navigation.canGoBack(), navigation::back),
        new Action("Go", "Forward", Keys.FORWARD, navigation.canGoForward(), navigation::forward),
        Action.of(
            "Go",
            "Explain an error or panic…",
            "Shortcut+E",
            () ->
                FindingSheets.explain(
                    session.findings(),
                    sheets,
                    finding -> beside(() -> session.findings().pick(finding)))),
        Action.of("Go", "Move the keyboard to the view", "Shortcut+G", views::requestFocus),
        Action.of(
            "Go",
            "Move the keyboard to the inspector",
            "Shortcut+I",
            () -> beside(inspector::requestFocus)),
        new Action(
            "Go",
            "Move the keyboard to the source",
            "Shortcut+J",
            navigation.source().open(),
            () -> beside(dock::requestFocus)),
        Action.separator("Go"),
        openInEditor(),
        onSelection(
            "Go",
            "Focus on the selection",
            subject -> navigation.focus(Focus.around(subject, 1, 1))),
        onSelection("Go", "Why is it here?", subject -> navigation.focus(Focus.pathsTo(subject))),
        onSelection("Go", "Paths between it and…", this::askForOtherEnd));
  }

  /** It opens the line in the source pane, or without one the selection. */
  private Action openInEditor() {
    SourceModel source = navigation.source();
    ObservableValue<Optional<Subject>> subject = session.selection().subject();
    return new Action(
        "Go",
        EditorMenu.OPEN,
        "Shortcut+Shift+E",
        source.open().flatMap(open -> subject.map(now -> open || now.isPresent())),
        () -> {
          if (source.open().getValue()) {
            source.openInEditor();
          } else {
            subject.getValue().ifPresent(source::openInEditor);
          }
        });
  }

  private void askForOtherEnd(Subject subject) {
    Consumer<Subject> show =
        other -> {
          navigation.focus(Focus.between(subject, other));
          views.enter(View.GRAPH);
        };
    FindSheet.show(sheets, new SearchIndex(session.opened().project(), show, List.of()), null);
  }

  private Action onSelection(String menu, String name, Consumer<Subject> action) {
    ObservableValue<Optional<Subject>> subject = session.selection().subject();
    return new Action(
        menu,
        name,
        "",
        subject.map(Optional::isPresent),
        () -> subject.getValue().ifPresent(action));
  }
}
