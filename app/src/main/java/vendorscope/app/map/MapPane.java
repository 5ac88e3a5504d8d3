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
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.map.DependencyMap;
import vendorscope.internal.view.map.MapEmphasis;
import vendorscope.internal.view.paint.Lens;
import vendorscope.internal.view.paint.Palette;
import vendorscope.internal.view.paint.Surface;

/** The map, with its legend below. */
public final class MapPane {
  private final MapModel model;
  private final GraphModel graph;
  private final ObservableValue<Palette> palette;
  private final MapCanvas canvas;
  private final Legend legend;
  private final BorderPane root = Controls.styled(new BorderPane(), "graph-pane");

  public MapPane(MapModel model, GraphModel graph, ObservableValue<Palette> palette) {
    this.model = model;
    this.graph = graph;
    this.palette = palette;
    canvas = new MapCanvas(model, graph, palette);
    new MapInput(canvas, model, graph).install();
    legend = new Legend(graph, palette);
    Controls.follow(
        () -> model.map().get().ifPresent(this::explain), model.map(), canvas.emphasis(), palette);
    Node waiting =
        Controls.shownWhen(
            model.map().map(Optional::isEmpty), Controls.label("Laying out the map…", "muted"));
    Node fold =
        Controls.shownWhen(
            model.map().map(now -> now.filter(map -> !map.openedFolds().isEmpty()).isPresent()),
            Controls.rigid(Controls.link("Fold again", model::foldAll)));
    root.setCenter(new StackPane(canvas, waiting));
    root.setBottom(legend.strip(fold));
    root.setMinWidth(360);
  }

  public Node root() {
    return root;
  }

  public MapCanvas canvas() {
    return canvas;
  }

  public void zoomIn() {
    canvas.zoom(MapInput.ZOOM_STEP);
  }

  public void zoomOut() {
    canvas.zoom(1 / MapInput.ZOOM_STEP);
  }

  private void explain(DependencyMap map) {
    MapEmphasis emphasis = canvas.emphasis().get();
    Palette colours = palette.getValue();
    String program = graph.scope().get().program();
    String only = program == null ? "" : "Only what " + Labels.last(program) + " links. ";
    if (emphasis.chosen().isEmpty()) {
      boolean absent = canvas.subject().isPresent();
      legend.show(
          map.view(),
          List.of(),
          only
              + map.rule()
              + (absent
                  ? " The selection is not on this map."
                  : " Point at a name to see all of its imports."));
      return;
    }
    String name = canvas.subject().map(Subject::label).orElse("");
    legend.show(
        map.view(),
        List.of(
            key("imports it: " + emphasis.importers().size(), colours.importer()),
            key("it imports: " + emphasis.imports().size(), colours.imported())),
        only
            + "Blue: how "
            + (emphasis.chosen().size() > 1 ? "each copy of " : "")
            + name
            + " gets into the build."
            + (model.map().get().stream()
                    .flatMap(
                        now ->
                            Stream.concat(
                                emphasis.importers().stream(), emphasis.imports().stream()))
                    .anyMatch(Card::folded)
                ? " A folded owner counts as one."
                : ""));
  }

  private Lens.Key key(String text, String colour) {
    return new Lens.Key(text, palette.getValue().background(), new Surface.Pen(colour, 1.8, false));
  }
}
