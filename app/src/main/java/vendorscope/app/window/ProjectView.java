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
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Sheets;
import vendorscope.app.findings.FindingCards;
import vendorscope.app.findings.FindingList;
import vendorscope.app.graph.GraphModel;
import vendorscope.app.graph.GraphPane;
import vendorscope.app.inspector.Inspector;
import vendorscope.app.preview.PreviewStrip;
import vendorscope.app.project.Settings;
import vendorscope.app.source.SourceModel;
import vendorscope.app.source.SourceSheet;
import vendorscope.app.table.DependencyTable;
import vendorscope.app.tour.TourModel;
import vendorscope.app.tour.TourPane;
import vendorscope.app.versions.PinPanel;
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
    model = session.graph();
    // The first layout runs while the panes are made, for the room that they will leave.
    model.resize(
        appearance.size().getWidth() - left() - right(), appearance.size().getHeight() - BARS);
    GraphPane graph = new GraphPane(model, session.findings().marks(), palette);
    SourceModel files = session.newSourceModel();
    SourceSheet source = new SourceSheet(files, sheets);
    Inspector inspector =
        new Inspector(
            session.newInspectorModel(),
            model,
            session.findings(),
            new FindingCards(
                session.opened(), session.pending(), session.newCopiesModel(), source, sheets),
            new PinPanel(session.newPinModel(), session.opened(), session.pending(), files, sheets),
            source);
    FindingList findings =
        new FindingList(session.opened(), session.selection(), session.findings(), sheets, model);
    actions =
        new ProjectActions(session, model, graph, inspector, findings, sheets, picker, palette);
    fillSidebar(findings);
    panes = new SplitPane(sidebar, graph.root(), inspector.root());
    SplitPane.setResizableWithParent(sidebar, false);
    SplitPane.setResizableWithParent(inspector.root(), false);
    restorePanes();
    root.setTop(new VBox(TopBar.create(actions, find), new Notices(session).root()));
    root.setCenter(panes);
    root.setBottom(
        new VBox(
            PreviewStrip.create(session.preview(), session.pending(), sheets),
            ChangeBar.create(session, actions::review)));
    session
        .messages()
        .error()
        .addListener(
            (property, old, error) -> {
              if (!error.isEmpty()) {
                sheets.tell("That did not work", Controls.paragraph(error));
                Platform.runLater(() -> session.messages().error().set(""));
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

  private void fillSidebar(FindingList list) {
    Tab findings = new Tab("", list.root());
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
              if (now.filter(verdict -> !verdict.builds()).isPresent()) {
                sidebar.getSelectionModel().select(findings);
              }
            });
    session
        .selection()
        .finding()
        .addListener(
            (property, old, now) -> {
              if (!now.isEmpty()) {
                sidebar.getSelectionModel().select(findings);
              }
            });
    Tab dependencies =
        new Tab(
            "Dependencies",
            new DependencyTable(session.newDependencyTableModel(), session.selection(), model::goTo)
                .root());
    dependencies.setId("tab-dependencies");
    sidebar.getTabs().addAll(dependencies, findings, tourTab(dependencies));
    sidebar
        .getSelectionModel()
        .select(
            session.opened().graph().get().duplicates().all().isEmpty() ? dependencies : findings);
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
    TourModel tour = session.newTourModel();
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
