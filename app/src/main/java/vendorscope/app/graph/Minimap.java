package vendorscope.app.graph;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import vendorscope.app.controls.Controls;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.paint.Palette;
import vendorscope.internal.view.paint.Surface;

/**
 * The whole drawing in small, while part of it is out of sight. Clicking or dragging goes there.
 */
final class Minimap {
  private static final double WIDTH = 150;
  private static final double HEIGHT = 104;

  private final GraphCanvas graph;
  private final GraphModel model;
  private final ObservableValue<Palette> palette;
  private final Canvas cards = new Canvas(WIDTH, HEIGHT);
  private final Canvas frame = new Canvas(WIDTH, HEIGHT);
  private final StackPane root = new StackPane(cards, frame);
  private Viewport small = new Viewport(1, 0, 0);

  Minimap(GraphCanvas graph, GraphModel model, ObservableValue<Palette> palette) {
    this.graph = graph;
    this.model = model;
    this.palette = palette;
    root.setId("minimap");
    root.setMaxSize(WIDTH, HEIGHT);
    root.setOnMousePressed(this::goTo);
    root.setOnMouseDragged(this::goTo);
    Controls.follow(this::paintCards, model.picture(), palette);
    Controls.follow(
        this::paintFrame, model.picture(), palette, graph.viewport(), graph.layoutBoundsProperty());
  }

  Node root() {
    return root;
  }

  private void goTo(MouseEvent event) {
    graph.jumpTo(
        Viewport.centred(
            small.toDrawing(new Point(event.getX(), event.getY())),
            graph.viewport().get().zoom(),
            graph.getWidth(),
            graph.getHeight()));
  }

  private void paintCards() {
    Palette colours = palette.getValue();
    Surface surface = new CanvasSurface(cards.getGraphicsContext2D());
    cards.getGraphicsContext2D().clearRect(0, 0, WIDTH, HEIGHT);
    surface.box(
        new Box(0.5, 0.5, WIDTH - 1, HEIGHT - 1),
        6,
        colours.of(Tone.DEPENDENCY).fill(),
        new Surface.Pen(colours.line(), 1, false));
    graph
        .drawing()
        .ifPresent(
            drawing -> {
              double zoom =
                  Math.min(
                      (WIDTH - 10) / drawing.bounds().width(),
                      (HEIGHT - 10) / drawing.bounds().height());
              small = Viewport.centred(drawing.bounds().centre(), zoom, WIDTH, HEIGHT);
              drawing
                  .boxes()
                  .forEach(
                      (card, box) ->
                          surface.box(shrunk(box), 0, colours.of(card.tone()).outline(), null));
            });
  }

  private void paintFrame() {
    Box seen = graph.viewport().get().visible(graph.getWidth(), graph.getHeight());
    root.setVisible(
        !model.walking()
            && graph
                .drawing()
                .filter(
                    drawing ->
                        drawing.bounds().union(seen).width() > seen.width() + 20
                            || drawing.bounds().union(seen).height() > seen.height() + 20)
                .isPresent());
    Box box = shrunk(seen);
    GraphicsContext graphics = frame.getGraphicsContext2D();
    graphics.clearRect(0, 0, WIDTH, HEIGHT);
    graphics.setStroke(CanvasSurface.colour(palette.getValue().accent()));
    graphics.setLineWidth(1.5);
    graphics.strokeRect(box.x(), box.y(), box.width(), box.height());
  }

  private Box shrunk(Box box) {
    Point corner = small.toScreen(new Point(box.x(), box.y()));
    return new Box(
        corner.x(),
        corner.y(),
        Math.max(1, box.width() * small.zoom()),
        Math.max(1, box.height() * small.zoom()));
  }
}
