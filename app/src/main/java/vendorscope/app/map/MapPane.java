package vendorscope.app.map;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import vendorscope.app.controls.Controls;
import vendorscope.app.graph.GraphModel;
import vendorscope.app.graph.Legend;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.view.map.Chart;
import vendorscope.internal.view.map.MapEmphasis;
import vendorscope.internal.view.paint.Lens;
import vendorscope.internal.view.paint.Palette;

/** A chart, with its legend below. */
public final class MapPane {
  private final ChartModel<?> model;
  private final ObservableValue<Palette> palette;
  private final MapCanvas canvas;
  private final Legend legend;
  private final BorderPane root = Controls.styled(new BorderPane(), "graph-pane");

  /** {@code name} says what the chart is, to a screen reader. */
  public MapPane(
      String id,
      String name,
      ChartModel<?> model,
      GraphModel graph,
      ObservableValue<Palette> palette) {
    this.model = model;
    this.palette = palette;
    canvas = new MapCanvas(id, name, model, graph, palette);
    new MapInput(canvas, model, graph.navigation()).install();
    legend = new Legend(graph, palette);
    Controls.follow(
        () -> canvas.map().filter(map -> canvas.getScene() != null).ifPresent(this::explain),
        canvas.sceneProperty(),
        model.chart(),
        canvas.emphasis(),
        graph.selection().subject(),
        palette);
    Node waiting =
        Controls.shownWhen(
            model.chart().map(Optional::isEmpty), Controls.label("Laying out…", "muted"));
    Node fold =
        Controls.shownWhen(
            model
                .chart()
                .map(
                    now ->
                        now.filter(chart -> chart.view().cards().stream().anyMatch(model::closes))
                            .isPresent()),
            Controls.rigid(Controls.link("Collapse all", model::foldAll)));
    root.setCenter(new StackPane(canvas, waiting));
    root.setBottom(legend.strip(model.coloured(), fold));
    root.setMinWidth(360);
  }

  public Node root() {
    return root;
  }

  public ChartModel<?> model() {
    return model;
  }

  public MapCanvas canvas() {
    return canvas;
  }

  /** Puts some controls above the chart. */
  public MapPane below(Node bar) {
    root.setTop(bar);
    return this;
  }

  public void zoomIn() {
    canvas.zoom(MapInput.ZOOM_STEP);
  }

  public void zoomOut() {
    canvas.zoom(1 / MapInput.ZOOM_STEP);
  }

  private void explain(Chart chart) {
    MapEmphasis emphasis = canvas.emphasis().get();
    Optional<Subject> subject = canvas.subject();
    List<Lens.Key> first = model.keys(subject, emphasis, palette.getValue());
    legend.show(
        lens ->
            Stream.concat(first.stream(), chart.legend(palette.getValue(), lens).stream()).toList(),
        model.explain(chart, subject, emphasis));
  }
}
