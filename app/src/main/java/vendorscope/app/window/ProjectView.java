package vendorscope.app.window;

import java.util.Map;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import vendorscope.app.canvas.GraphPane;
import vendorscope.app.findings.FindingList;
import vendorscope.app.inspector.Inspector;
import vendorscope.app.parts.Parts;
import vendorscope.app.parts.Sheets;
import vendorscope.app.sidebar.DependencyTable;
import vendorscope.app.sidebar.TourPane;
import vendorscope.app.state.GraphModel;
import vendorscope.app.state.Session;
import vendorscope.app.state.Settings;
import vendorscope.app.state.TourModel;
import vendorscope.internal.view.paint.Palette;

/** An open project: lists on the left, the graph in the middle, the inspector on the right. */
final class ProjectView {
  /** About the height of all that lies above and below the graph. */
  private static final double BARS = 215;

  private final Session session;
  private final ProjectActions actions;
  private final Settings settings;
  private final GraphModel model;

  private final TabPane sidebar = new TabPane();
  private final SplitPane panes;
  private final BorderPane root = new BorderPane();

  ProjectView(
      Session session,
      Sheets sheets,
      Settings settings,
      FilePicker picker,
      Appearance appearance,
      Runnable find) {
    this.session = session;
    this.settings = settings;
    ObservableValue<Palette> palette = appearance.palette();
    model = new GraphModel(session);
    // The first layout runs while the panes are made, for the room that they will leave.
    model.resize(
        appearance.size().getWidth() - left() - right(), appearance.size().getHeight() - BARS);
    GraphPane graph = new GraphPane(session, model, palette);
    Inspector inspector = new Inspector(session, model, sheets);
    actions = new ProjectActions(session, model, graph, inspector, sheets, picker, palette);
    fillSidebar();
    panes = new SplitPane(sidebar, graph.root(), inspector.root());
    SplitPane.setResizableWithParent(sidebar, false);
    SplitPane.setResizableWithParent(inspector.root(), false);
    restorePanes();
    root.setTop(new VBox(TopBar.create(actions, find), new Notices(session).root()));
    root.setCenter(panes);
    root.setBottom(
        new VBox(OutlookStrip.create(session, sheets), ChangeBar.create(session, actions::review)));
    session
        .error()
        .addListener(
            (property, old, error) -> {
              if (!error.isEmpty()) {
                sheets.tell("That did not work", Parts.paragraph(error));
                Platform.runLater(() -> session.error().set(""));
              }
            });
    model
        .picture()
        .addListener(
            (property, old, now) -> {
              if (old.isEmpty()) {
                graph.canvas().requestFocus();
                session.versions().startIfAutomatic();
              }
              session.findings().start();
            });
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

  ProjectActions actions() {
    return actions;
  }

  private void fillSidebar() {
    Tab findings = new Tab("", new FindingList(session, model).root(actions::explain));
    findings.setId("tab-findings");
    findings
        .textProperty()
        .bind(
            session
                .findings()
                .groups()
                .map(
                    groups ->
                        groups.stream().filter(group -> group.worst().accepted() == null).count())
                .map(count -> count == 0 ? "Findings" : "Findings " + count));
    session
        .findings()
        .verdict()
        .addListener(
            (property, old, now) -> {
              if (now.contains("does not")) {
                sidebar.getSelectionModel().select(findings);
              }
            });
    session
        .findings()
        .chosen()
        .addListener(
            (property, old, now) -> {
              if (!now.isEmpty()) {
                sidebar.getSelectionModel().select(findings);
              }
            });
    Tab dependencies = new Tab("Dependencies", new DependencyTable(session, model).root());
    dependencies.setId("tab-dependencies");
    sidebar.getTabs().addAll(dependencies, findings, tourTab(dependencies));
    sidebar
        .getSelectionModel()
        .select(session.graph().get().duplicates().all().isEmpty() ? dependencies : findings);
    sidebar.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    sidebar.setAccessibleText("Lists");
    sidebar.setMinWidth(240);
  }

  private double left() {
    return settings.number("pane.left", 290);
  }

  private double right() {
    return settings.number("pane.right", 345);
  }

  /** Dividers take fractions, so the remembered widths have to wait for the window's. */
  private void restorePanes() {
    double left = left();
    double right = right();
    panes
        .widthProperty()
        .addListener(
            (property, old, now) -> {
              if (old.doubleValue() == 0) {
                panes.setDividerPositions(left / now.doubleValue(), 1 - right / now.doubleValue());
              }
            });
  }

  private Tab tourTab(Tab afterwards) {
    TourModel tour = new TourModel(session, model);
    Tab tab =
        new Tab(
            "Tour",
            new TourPane(
                    tour,
                    () -> {
                      tour.leave();
                      sidebar.getSelectionModel().select(afterwards);
                    })
                .root());
    tab.setId("tab-tour");
    tab.selectedProperty()
        .addListener(
            (property, old, shown) -> {
              if (shown) {
                tour.resume();
              } else {
                tour.pause();
              }
            });
    return tab;
  }
}
