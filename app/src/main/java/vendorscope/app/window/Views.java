package vendorscope.app.window;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import vendorscope.app.changes.ChangesView;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Sheets;
import vendorscope.app.findings.FindingsView;
import vendorscope.app.findings.Grade;
import vendorscope.app.graph.GraphModel;
import vendorscope.app.graph.GraphPane;
import vendorscope.app.map.MapPane;
import vendorscope.app.map.SinceBar;
import vendorscope.app.project.View;
import vendorscope.app.size.SizeBar;
import vendorscope.app.table.DependencyTable;
import vendorscope.app.table.QuickFilter;
import vendorscope.app.versions.Switcher;
import vendorscope.app.versions.VersionPopover;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.internal.view.paint.Palette;

/** The views of a project, of which one is on show. Each is made when it is first needed. */
final class Views {
  private final Session session;
  private final Sheets sheets;
  private final ObservableValue<Palette> palette;
  private final BorderPane root = new BorderPane();
  private final Map<View, MapPane> charts = new EnumMap<>(View.class);
  private @Nullable GraphPane graph;
  private @Nullable DependencyTable table;
  private @Nullable FindingsView findings;
  private @Nullable ChangesView changes;

  Views(Session session, Sheets sheets, ObservableValue<Palette> palette) {
    this.session = session;
    this.sheets = sheets;
    this.palette = palette;
    root.setMinWidth(360);
    Controls.follow(
        () -> {
          boolean focused = Controls.hasKeyboard(root);
          root.setCenter(
              switch (view()) {
                case MAP, CODE, SIZE -> chart().root();
                case GRAPH -> graph().root();
                case TABLE -> table().root();
                case FINDINGS -> findings().root();
                // It takes the place of the inspector too, so the frame shows it.
                case CHANGES -> root.getCenter();
              });
          if (focused) {
            requestFocus();
          }
        },
        session.navigation().view());
  }

  Region root() {
    return root;
  }

  /** Shows a view, and gives it the keyboard. */
  void enter(View view) {
    session.navigation().show(view);
    Controls.applyStyles(view == View.CHANGES ? changes().root() : root);
    requestFocus();
  }

  /** Shows the unsaved changes, and runs {@code then} if that ends in a save. */
  void review(Runnable then) {
    session.save().review(then);
    enter(View.CHANGES);
  }

  void showFindings(Set<Grade> grades) {
    findings().only(grades);
    enter(View.FINDINGS);
  }

  void showVulnerabilities() {
    findings().only(Rules.VULNERABILITY);
    enter(View.FINDINGS);
  }

  void showTable(QuickFilter filter) {
    enter(View.TABLE);
    session.table().only(Set.of(filter));
  }

  void requestFocus() {
    switch (view()) {
      case MAP, CODE, SIZE -> chart().canvas().requestFocus();
      case GRAPH -> graph().canvas().requestFocus();
      case TABLE -> table().requestFocus();
      case FINDINGS -> findings().requestFocus();
      case CHANGES -> changes().requestFocus();
    }
  }

  void zoomIn() {
    either(() -> chart().zoomIn(), () -> graph().zoomIn());
  }

  void zoomOut() {
    either(() -> chart().zoomOut(), () -> graph().zoomOut());
  }

  void fit() {
    either(() -> chart().canvas().fit(), () -> graph().canvas().fit());
  }

  void unfoldAll() {
    either(() -> chart().model().unfoldAll(), session.graph()::unfoldAll);
  }

  void foldAll() {
    either(() -> chart().model().foldAll(), session.navigation()::foldAll);
  }

  private void either(Runnable onChart, Runnable inGraph) {
    if (view().picture()) {
      (view() == View.GRAPH ? inGraph : onChart).run();
    }
  }

  private View view() {
    return session.navigation().view().get();
  }

  /** Of the view on show. */
  private MapPane chart() {
    GraphModel model = session.graph();
    return charts.computeIfAbsent(
        view(),
        view ->
            switch (view) {
              case CODE ->
                  new MapPane(
                          "code-map",
                          "Map of the project's own code",
                          session.code(),
                          model,
                          palette)
                      .below(new SinceBar(session.code()).create());
              case SIZE ->
                  new MapPane(
                          "treemap",
                          "Treemap of the build's size",
                          session.treemap(),
                          model,
                          palette)
                      .below(
                          new SizeBar(
                                  session.size(), session.treemap(), session.navigation(), sheets)
                              .create());
              default ->
                  new MapPane("map", "Map of the dependencies", session.map(), model, palette);
            });
  }

  private GraphPane graph() {
    if (graph == null) {
      graph = new GraphPane(session.graph(), session.findings().marks(), palette);
    }
    return graph;
  }

  private DependencyTable table() {
    if (table == null) {
      table =
          new DependencyTable(
              session.table(),
              session.navigation(),
              new VersionPopover(
                  new Switcher(session.newPinModel(), session.newSourceModel(), sheets)));
    }
    return table;
  }

  private FindingsView findings() {
    if (findings == null) {
      findings =
          new FindingsView(session.opened(), session.findings(), sheets, session.navigation());
    }
    return findings;
  }

  ChangesView changes() {
    if (changes == null) {
      changes = new ChangesView(session.newChangesModel(), sheets);
    }
    return changes;
  }
}
