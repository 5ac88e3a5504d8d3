package vendorscope.app.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import vendorscope.app.canvas.GraphPane;
import vendorscope.app.inspector.Inspector;
import vendorscope.app.parts.Parts;
import vendorscope.app.parts.Sheets;
import vendorscope.app.review.ReviewSheet;
import vendorscope.app.sidebar.DependencyTable;
import vendorscope.app.sidebar.DuplicateList;
import vendorscope.app.state.GraphModel;
import vendorscope.app.state.PendingChanges;
import vendorscope.app.state.Session;
import vendorscope.app.state.Settings;
import vendorscope.internal.change.Change;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.paint.Lens;
import vendorscope.internal.paint.Palette;
import vendorscope.internal.project.Dependency;

/** An open project: lists on the left, the graph in the middle, the inspector on the right. */
final class ProjectView {
  private final Session session;
  private final Sheets sheets;
  private final Settings settings;
  private final GraphModel model;
  private final GraphPane graph;
  private final Inspector inspector;
  private final TabPane sidebar = new TabPane();
  private final SplitPane panes;
  private final BorderPane root = new BorderPane();

  ProjectView(Session session, Sheets sheets, Settings settings, ObservableValue<Palette> palette) {
    this.session = session;
    this.sheets = sheets;
    this.settings = settings;
    model = new GraphModel(session);
    graph = new GraphPane(session, model, palette);
    inspector = new Inspector(session, model);
    fillSidebar();
    panes = new SplitPane(sidebar, graph.root(), inspector.root());
    SplitPane.setResizableWithParent(sidebar, false);
    SplitPane.setResizableWithParent(inspector.root(), false);
    restorePanes();
    root.setTop(new VBox(TopBar.create(session, model), new Notices(session).root()));
    root.setCenter(panes);
    root.setBottom(ChangeBar.create(session, this::review));
    session
        .error()
        .addListener(
            (property, old, error) -> {
              if (!error.isEmpty()) {
                sheets.tell("That did not work", Parts.paragraph(error));
                Platform.runLater(() -> session.error().set(""));
              }
            });
    Platform.runLater(graph.canvas()::requestFocus);
  }

  Node root() {
    return root;
  }

  void rememberPanes() {
    if (panes.getWidth() > 0) {
      double[] dividers = panes.getDividerPositions();
      settings.put(
          Map.of(
              "pane.left",
              String.valueOf(Math.round(dividers[0] * panes.getWidth())),
              "pane.right",
              String.valueOf(Math.round((1 - dividers[1]) * panes.getWidth()))));
    }
  }

  List<Action> actions() {
    PendingChanges pending = session.pending();
    ObservableValue<Boolean> selected = session.selection().map(Optional::isPresent);
    ObservableValue<Optional<Dependency>> dependency =
        session
            .selection()
            .map(now -> now.flatMap(subject -> session.project().dependency(subject.owner())));
    List<Action> actions =
        new ArrayList<>(
            List.of(
                Action.separator("File"),
                Action.of("File", "Reload", "Shortcut+R", session::reload),
                new Action("File", "Review and save…", "Shortcut+S", pending.any(), this::review),
                new Action("Edit", "Undo", "Shortcut+Z", pending.canUndo(), pending::undo),
                new Action("Edit", "Redo", "Shortcut+Shift+Z", pending.canRedo(), pending::redo),
                new Action("Edit", "Discard all changes", "", pending.any(), pending::discardAll),
                Action.of(
                    "View",
                    "Dependencies",
                    "Shortcut+1",
                    () -> model.change(model.scope().get().withPackages(false))),
                Action.of(
                    "View",
                    "Packages",
                    "Shortcut+2",
                    () -> model.change(model.scope().get().withPackages(true))),
                Action.of("View", "Unfold everything", "Shortcut+U", model::unfoldAll),
                Action.of("View", "Back to the overview", "Shortcut+Shift+U", model::foldAll),
                Action.separator("View"),
                Action.of("View", "Zoom in", "Shortcut+Equals", graph::zoomIn),
                Action.of("View", "Zoom out", "Shortcut+Minus", graph::zoomOut),
                Action.of("View", "Fit to window", "Shortcut+0", graph.canvas()::fit),
                Action.separator("View"),
                new Action("Go", "Back", "Alt+Left", model.canGoBack(), model::back),
                new Action("Go", "Forward", "Alt+Right", model.canGoForward(), model::forward),
                Action.of("Go", "To the graph", "Shortcut+G", graph.canvas()::requestFocus),
                Action.separator("Go"),
                new Action(
                    "Go",
                    "Focus on the selection",
                    "",
                    selected,
                    withSelection(subject -> model.focus(Focus.around(subject, 1, 1)))),
                new Action(
                    "Go",
                    "Why is it here?",
                    "",
                    selected,
                    withSelection(subject -> model.focus(Focus.pathsTo(subject)))),
                new Action("Go", "Hide the selection", "", selected, withSelection(model::hide)),
                new Action(
                    "Go",
                    "Show what is hidden",
                    "",
                    model.scope().map(scope -> !scope.hidden().isEmpty()),
                    () -> model.unhide(model.scope().get().hidden())),
                new Action(
                    "Dependencies",
                    "Pin…",
                    "Shortcut+P",
                    dependency.map(Optional::isPresent),
                    inspector::startPinning),
                new Action(
                    "Dependencies",
                    "Unpin",
                    "Shortcut+Shift+P",
                    dependency.map(now -> now.filter(Dependency::pinned).isPresent()),
                    withSelection(subject -> pending.put(new Change.Unpin(subject.owner())))),
                new Action(
                    "Dependencies",
                    "Download modules",
                    "",
                    session.graph().map(now -> now.project().needsDownload()),
                    session::download)));
    for (Lens lens : Lens.values()) {
      actions.add(
          Action.of(
              "View",
              "Colour by " + lens.name().toLowerCase(Locale.ROOT),
              "",
              () -> model.lens().set(lens)));
    }
    actions.addAll(List.of(Action.separator("View"), Action.separator("File")));
    return actions;
  }

  private Runnable withSelection(Consumer<Subject> action) {
    return () -> session.selection().get().ifPresent(action);
  }

  private void review() {
    ReviewSheet.show(session, sheets, () -> {});
  }

  private void fillSidebar() {
    Tab duplicates = new Tab("", new DuplicateList(session, model).root());
    duplicates.setId("tab-duplicates");
    duplicates
        .textProperty()
        .bind(session.graph().map(now -> "Duplicates " + now.duplicates().all().size()));
    Tab dependencies = new Tab("Dependencies", new DependencyTable(session, model).root());
    sidebar.getTabs().addAll(dependencies, duplicates);
    sidebar
        .getSelectionModel()
        .select(session.graph().get().duplicates().all().isEmpty() ? dependencies : duplicates);
    sidebar.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    sidebar.setAccessibleText("Lists");
    sidebar.setMinWidth(240);
  }

  /** Dividers take fractions, so the remembered widths have to wait for the window's. */
  private void restorePanes() {
    double left = settings.number("pane.left", 290);
    double right = settings.number("pane.right", 345);
    panes
        .widthProperty()
        .addListener(
            (property, old, now) -> {
              if (old.doubleValue() == 0) {
                panes.setDividerPositions(left / now.doubleValue(), 1 - right / now.doubleValue());
              }
            });
  }
}
