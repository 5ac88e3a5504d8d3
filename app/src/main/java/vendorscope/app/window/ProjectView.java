package vendorscope.app.window;

import java.util.List;
import java.util.Map;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Fonts;
import vendorscope.app.controls.Sheets;
import vendorscope.app.findings.FindingCards;
import vendorscope.app.findings.ForbidSheet;
import vendorscope.app.graph.CardMenu;
import vendorscope.app.graph.GraphModel;
import vendorscope.app.inspector.Inspector;
import vendorscope.app.inspector.VulnerabilityCard;
import vendorscope.app.inspector.Ways;
import vendorscope.app.preview.PreviewStrip;
import vendorscope.app.project.Settings;
import vendorscope.app.project.View;
import vendorscope.app.source.SourceDock;
import vendorscope.app.source.SourceModel;
import vendorscope.app.tour.TourPane;
import vendorscope.app.versions.PinPanel;
import vendorscope.internal.view.paint.Palette;

/** An open project: one view, and beside it the inspector and the tour. */
final class ProjectView {
  /** About the height of all that lies above and below the graph. */
  private static final double BARS = 167;

  /** The same for the map. */
  private static final double MAP_BARS = 122;

  private final Session session;
  private final ProjectActions actions;
  private final Settings settings;
  private final ObjectProperty<Palette> palette = new SimpleObjectProperty<>();
  private final SplitPane panes;
  private final StackPane root;

  ProjectView(
      Session session,
      Sheets sheets,
      Settings settings,
      FilePicker picker,
      Appearance appearance,
      Runnable find) {
    this.session = session;
    this.settings = settings;
    // A binding listens weakly, so the window's appearance does not keep this project in memory.
    palette.bind(appearance.palette());
    GraphModel model = session.graph();
    double right = settings.number("pane.right", 330);
    // The first layout runs while the panes are made, for the room that they will leave.
    double width = appearance.size().getWidth() - right;
    double height = appearance.size().getHeight();
    model.start(width, height - BARS);
    session.map().prepare(width, height - MAP_BARS, Fonts.measure());
    Views views = new Views(session, sheets, palette);
    Inspector inspector = inspector(views, sheets);
    SourceDock dock =
        new SourceDock(views.root(), session.navigation().source(), views::requestFocus);
    actions =
        new ProjectActions(
            session, session.navigation(), views, dock, inspector, sheets, picker, palette);
    CardMenu.serve(views.root(), actions.dependencies()::contextItems);
    Node side = side(inspector.root());
    panes = new SplitPane(dock.root(), side);
    panes.setId("panes");
    SplitPane.setResizableWithParent(side, false);
    // Dividers take fractions, so the remembered width has to wait for the window's.
    panes
        .widthProperty()
        .addListener(
            (property, old, now) -> {
              if (old.doubleValue() == 0) {
                panes.setDividerPositions(1 - right / now.doubleValue());
              }
            });
    BorderPane frame = new BorderPane();
    root = new ChangeBar(session, sheets).below(frame, actions::review);
    frame.setTop(new VBox(TopBar.create(actions, find), new Notices(session).root()));
    Controls.follow(
        () ->
            frame.setCenter(
                session.navigation().view().get() == View.CHANGES ? views.changes().root() : panes),
        session.navigation().view());
    root.setOnKeyPressed(event -> zoomByKey(event, views));
    root.disableProperty().bind(session.save().saving());
    session
        .save()
        .saving()
        .addListener(
            (property, old, saving) -> {
              if (!saving) {
                Platform.runLater(views::requestFocus);
              }
            });
    frame.setBottom(preview(views));
    session.messages().onFailure(sheets::tellOf);
    session
        .findings()
        .verdict()
        .addListener(
            (property, old, now) -> {
              if (now.filter(verdict -> !verdict.builds()).isPresent()) {
                session.findings().open().stream().findFirst().ifPresent(session.findings()::pick);
              }
            });
    // The views join the scene only when the split pane gets its skin, and cannot take the keyboard
    // before.
    views
        .root()
        .sceneProperty()
        .addListener(
            (property, old, scene) -> {
              if (scene != null) {
                views.requestFocus();
              }
            });
    Platform.runLater(session.versions()::startIfAutomatic);
    PauseTransition painted = new PauseTransition(Duration.millis(200));
    painted.setOnFinished(event -> checkOnceDrawn());
    Controls.follow(
        painted::playFromStart,
        session.opened().graph(),
        model.layout().running(),
        session.map().layout().running(),
        session.navigation().view());
  }

  Node root() {
    return root;
  }

  void rememberPanes() {
    if (panes.getWidth() > 0) {
      settings.put(
          Map.of(
              "pane.right",
              String.valueOf(Math.round((1 - panes.getDividerPositions()[0]) * panes.getWidth()))));
    }
  }

  ProjectActions actions() {
    return actions;
  }

  /** A menu item has one shortcut, but a keyboard has several ways to type a plus or a minus. */
  private static void zoomByKey(KeyEvent event, Views views) {
    KeyCode key = event.getCode();
    if (event.isShortcutDown() && !event.isAltDown()) {
      if (key == KeyCode.PLUS
          || key == KeyCode.ADD
          || (key == KeyCode.EQUALS && event.isShiftDown())) {
        views.zoomIn();
      } else if (key == KeyCode.SUBTRACT) {
        views.zoomOut();
      }
    }
  }

  private Node preview(Views views) {
    return Controls.shownWhen(
        session.navigation().view().map(view -> view != View.CHANGES),
        new VBox(PreviewStrip.create(session.preview(), () -> views.enter(View.CHANGES))));
  }

  /** The checks and the index of names would take a core from the first picture. */
  private void checkOnceDrawn() {
    boolean mapAwaited =
        session.navigation().view().get() == View.MAP && session.map().chart().get().isEmpty();
    if (root.getScene() != null
        && !mapAwaited
        && !session.graph().layout().running().get()
        && !session.map().layout().running().get()) {
      session.names().start();
      session.findings().start();
    }
  }

  /** The tour takes the inspector's place, and shares it while something is selected. */
  private Node side(Node inspector) {
    SplitPane side = new SplitPane();
    side.setOrientation(Orientation.VERTICAL);
    side.setMinWidth(300);
    Node tour = new TourPane(session.tour(), session.navigation().source()).root();
    Controls.follow(
        () -> {
          boolean selected =
              session.selection().subject().get().isPresent()
                  || session.selection().link().get().isPresent();
          List<Node> parts =
              !session.tour().touring().get()
                  ? List.of(inspector)
                  : selected ? List.of(tour, inspector) : List.of(tour);
          if (!side.getItems().equals(parts)) {
            Controls.arrange(side.getItems(), parts);
            side.setDividerPositions(0.42);
          }
        },
        session.tour().touring(),
        session.selection().subject(),
        session.selection().link());
    return side;
  }

  private Inspector inspector(Views views, Sheets sheets) {
    SourceModel files = session.newSourceModel();
    return new Inspector(
        session.newInspectorModel(),
        session.graph(),
        new FindingCards(
            session.findings(),
            session.navigation(),
            session.pending(),
            session.newCopiesModel(),
            session.navigation().source(),
            sheets),
        session.versions(),
        () ->
            new PinPanel(session.newPinModel(), session.opened(), session.pending(), files, sheets),
        new Ways(
            views::showFindings,
            views::showTable,
            session.tour()::resume,
            () -> ForbidSheet.show(session.newForbidModel(), sheets),
            new VulnerabilityCard(session.vulnerabilities(), sheets, views::showVulnerabilities)));
  }
}
