package vendorscope.app.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import vendorscope.app.controls.Sheets;
import vendorscope.app.findings.FindingSheets;
import vendorscope.app.inspector.Inspector;
import vendorscope.app.navigation.NavigationModel;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.View;
import vendorscope.app.search.FindSheet;
import vendorscope.app.search.SearchIndex;
import vendorscope.internal.change.Change;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.view.export.ExportFormat;
import vendorscope.internal.view.paint.Lens;
import vendorscope.internal.view.paint.Palette;

/** Everything that can be done with an open project, by name. */
record ProjectActions(
    Session session,
    NavigationModel navigation,
    Views views,
    Inspector inspector,
    Sheets sheets,
    FilePicker picker,
    ObservableValue<Palette> palette) {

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
                    this::review),
                Action.separator("File")));
    Stream.of(
            exports(),
            List.of(Action.separator("File")),
            editing(),
            viewing(),
            going(),
            dependencies().all(),
            explaining().others())
        .forEach(actions::addAll);
    return actions;
  }

  void review() {
    views.review(() -> {});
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

  List<Action> exports() {
    List<Action> actions = new ArrayList<>();
    for (ExportFormat format : ExportFormat.values()) {
      String name = format == ExportFormat.MERMAID ? "Mermaid" : format.name();
      actions.add(Action.of("File", "Export as " + name + "…", "", () -> export(format)));
    }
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
    BuildMenu build = new BuildMenu(session, navigation, sheets);
    List<Action> actions = new ArrayList<>();
    for (View view : View.values()) {
      actions.add(
          Action.of(
              "View", view.title(), "Shortcut+" + (actions.size() + 1), () -> views.enter(view)));
    }
    actions.addAll(
        List.of(
            Action.of(
                "View",
                "Take the tour",
                "Shortcut+" + (View.values().length + 1),
                () -> beside(session.tour()::resume)),
            Action.separator("View"),
            Action.of(
                "View",
                "Show dependencies",
                "",
                () -> navigation.go(View.GRAPH, navigation.scope().get().withPackages(false))),
            Action.of(
                "View",
                "Show packages",
                "",
                () -> navigation.go(View.GRAPH, navigation.scope().get().withPackages(true))),
            new Action("View", "Unfold everything", "Shortcut+U", pictured(), views::unfoldAll),
            new Action("View", "Fold again", "Shortcut+Shift+U", pictured(), views::foldAll),
            Action.separator("View"),
            Action.of(
                "View",
                "All platforms",
                "",
                () -> session.opened().reload(session.opened().wanted().withEveryPlatform())),
            Action.of("View", "One platform…", "", build::askPlatform),
            Action.of("View", "Build tags…", "", build::askTags),
            Action.separator("View"),
            new Action("View", "Zoom in", "Shortcut+Equals", pictured(), views::zoomIn),
            new Action("View", "Zoom out", "Shortcut+Minus", pictured(), views::zoomOut),
            new Action("View", "Fit to window", "Shortcut+0", pictured(), views::fit),
            Action.separator("View")));
    for (Lens lens : Lens.all()) {
      actions.add(
          Action.of(
              "View", "Colour by " + lens.word(), "", () -> session.graph().lens().set(lens)));
    }
    actions.add(Action.separator("View"));
    return actions;
  }

  private ObservableValue<Boolean> pictured() {
    return navigation.view().map(View::picture);
  }

  private List<Action> going() {
    ObservableValue<Boolean> selected = session.selection().subject().map(Optional::isPresent);
    return List.of(
        new Action("Go", "Back", "Alt+Left", navigation.canGoBack(), navigation::back),
        new Action("Go", "Forward", "Alt+Right", navigation.canGoForward(), navigation::forward),
        Action.of(
            "Go",
            "Explain an error or panic…",
            "Shortcut+E",
            () ->
                FindingSheets.explain(
                    session.findings(),
                    sheets,
                    finding -> beside(() -> session.findings().pick(finding)))),
        Action.of("Go", "To the view", "Shortcut+G", views::requestFocus),
        Action.of("Go", "To the inspector", "Shortcut+I", () -> beside(inspector::requestFocus)),
        Action.separator("Go"),
        new Action(
            "Go",
            "Focus on the selection",
            "",
            selected,
            withSelection(subject -> navigation.focus(Focus.around(subject, 1, 1)))),
        new Action(
            "Go",
            "Why is it here?",
            "",
            selected,
            withSelection(subject -> navigation.focus(Focus.pathsTo(subject)))),
        new Action(
            "Go", "Paths between it and…", "", selected, withSelection(this::askForOtherEnd)),
        new Action("Go", "Hide the selection", "", selected, withSelection(navigation::hide)),
        new Action(
            "Go",
            "Show what is hidden",
            "",
            navigation.scope().map(scope -> !scope.hidden().isEmpty()),
            () -> navigation.unhide(navigation.scope().get().hidden())));
  }

  private void askForOtherEnd(Subject subject) {
    Consumer<Subject> show = other -> navigation.focus(Focus.between(subject, other));
    FindSheet.show(sheets, new SearchIndex(session.opened().project(), show, List.of()));
  }

  private Runnable withSelection(Consumer<Subject> action) {
    return () -> session.selection().subject().get().ifPresent(action);
  }
}
