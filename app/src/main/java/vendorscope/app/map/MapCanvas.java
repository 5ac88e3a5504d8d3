package vendorscope.app.map;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.animation.Animation;
import javafx.animation.AnimationTimer;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.Pane;
import javafx.util.Duration;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Fonts;
import vendorscope.app.graph.GraphModel;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.map.Chart;
import vendorscope.internal.view.map.MapEmphasis;
import vendorscope.internal.view.paint.Palette;
import vendorscope.internal.view.paint.Recording;

/** Shows a chart. Zooming lays it out again, as a browser does, and what does not fit scrolls. */
public final class MapCanvas extends Pane {
  private static final double LEAST_ZOOM = 0.6;
  private static final double MOST_ZOOM = 2.5;
  private static final double BAR = 10;

  private final String name;
  private final ChartModel<?> model;
  private final GraphModel graph;
  private final ObservableValue<Palette> palette;
  private final Canvas canvas = new Canvas();
  private final Repainter repainter = new Repainter(canvas);
  private final ScrollBar across = new ScrollBar();
  private final ScrollBar down = new ScrollBar();
  private final PauseTransition rest = new PauseTransition(Duration.millis(80));
  private final ObjectProperty<Optional<Card>> pointed =
      new SimpleObjectProperty<>(Optional.empty());
  private final ReadOnlyObjectWrapper<MapEmphasis> emphasis =
      new ReadOnlyObjectWrapper<>(MapEmphasis.NONE);
  private final AnimationTimer painter =
      new AnimationTimer() {
        @Override
        public void handle(long now) {
          stop();
          paint();
        }
      };
  private double zoom = 1;

  MapCanvas(
      String id,
      String name,
      ChartModel<?> model,
      GraphModel graph,
      ObservableValue<Palette> palette) {
    this.name = name;
    this.model = model;
    this.graph = graph;
    this.palette = palette;
    setId(id);
    getStyleClass().add("graph-canvas");
    setFocusTraversable(true);
    setAccessibleRoleDescription(name);
    setAccessibleHelp("Arrow keys move between names. Enter opens one.");
    setMinSize(0, 0);
    down.setOrientation(Orientation.VERTICAL);
    for (Node child : List.of(canvas, across, down)) {
      child.setManaged(false);
    }
    getChildren().add(canvas);
    // Dragging a divider changes the size many times; lay out once, when it rests.
    rest.setOnFinished(event -> resized());
    layoutBoundsProperty()
        .addListener(
            (property, old, now) -> {
              fitBars();
              if (map().isEmpty()) {
                resized();
              } else {
                rest.playFromStart();
              }
            });
    model
        .chart()
        .addListener(
            (property, old, now) -> {
              fitBars();
              pointed.set(Optional.empty());
            });
    Controls.follow(
        this::updateEmphasis,
        sceneProperty(),
        model.atRest(),
        model.chart(),
        pointed,
        graph.selection().subject(),
        graph.selection().lit());
    Controls.follow(
        this::bringIntoSight,
        sceneProperty(),
        model.chart(),
        graph.selection().subject(),
        graph.selection().lit());
    Controls.follow(
        painter::start,
        model.chart(),
        emphasis,
        palette,
        graph.lens(),
        graph.facts(),
        across.valueProperty(),
        down.valueProperty());
  }

  public Optional<Chart> map() {
    return model.chart().get().map(Chart.class::cast);
  }

  public ReadOnlyObjectProperty<MapEmphasis> emphasis() {
    return emphasis.getReadOnlyProperty();
  }

  /** What the emphasis is about: the name under the pointer, else the selection. */
  Optional<Subject> subject() {
    return pointed.get().map(Card::subject).or(() -> graph.selection().subject().get());
  }

  /** Whether its size has changed, and the layout for the new size has yet to start. */
  public boolean resizing() {
    return rest.getStatus() == Animation.Status.RUNNING;
  }

  public void zoom(double factor) {
    magnify(factor);
    resized();
  }

  /** Magnifies at once, and lays out again when the gesture rests. */
  void zoomByGesture(double factor) {
    magnify(factor);
    rest.playFromStart();
  }

  private void magnify(double factor) {
    zoom = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
    fitBars();
  }

  public void fit() {
    zoom(1 / zoom);
  }

  /** Where a point of the map is in this pane. */
  public Point toScreen(Point point) {
    return new Point((point.x() - across.getValue()) * zoom, (point.y() - down.getValue()) * zoom);
  }

  Optional<Card> cardAt(double x, double y) {
    return map()
        .flatMap(
            map -> map.cardAt(new Point(x / zoom + across.getValue(), y / zoom + down.getValue())));
  }

  Optional<Card> selected() {
    return map()
        .flatMap(
            map ->
                graph
                    .selection()
                    .subject()
                    .get()
                    .flatMap(subject -> map.cardsOf(subject).stream().findFirst()));
  }

  void point(Optional<Card> card) {
    pointed.set(card);
  }

  void scroll(double dx, double dy) {
    across.setValue(Math.max(0, Math.min(across.getMax(), across.getValue() + dx / zoom)));
    down.setValue(Math.max(0, Math.min(down.getMax(), down.getValue() + dy / zoom)));
  }

  private void resized() {
    model.resize(getWidth() / zoom, getHeight() / zoom, Fonts.measure());
  }

  private Box visible() {
    return new Box(across.getValue(), down.getValue(), getWidth() / zoom, getHeight() / zoom);
  }

  private void fitBars() {
    canvas.setWidth(getWidth());
    canvas.setHeight(getHeight());
    Box all = map().map(Chart::bounds).orElse(new Box(0, 0, 1, 1));
    fitBar(across, all.width(), getWidth() / zoom);
    fitBar(down, all.height(), getHeight() / zoom);
    across.resizeRelocate(0, getHeight() - BAR, getWidth() - BAR, BAR);
    down.resizeRelocate(getWidth() - BAR, 0, BAR, getHeight());
    scroll(0, 0);
    painter.start();
  }

  private void fitBar(ScrollBar bar, double whole, double seen) {
    bar.setMax(Math.max(0, whole - seen));
    bar.setVisibleAmount(bar.getMax() * seen / whole);
    bar.setUnitIncrement(MapInput.SCROLL_STEP);
    bar.setBlockIncrement(seen * 0.8);
    bar.setVisible(bar.getMax() > 1);
    if (bar.isVisible() && bar.getParent() == null) {
      getChildren().add(bar);
    }
  }

  private void bringIntoSight() {
    Chart map = map().orElse(null);
    if (map == null || getScene() == null || getHeight() <= 0) {
      return;
    }
    Set<Card> cards =
        selected()
            .map(Set::of)
            .orElseGet(() -> map.lighting(graph.selection().lit().get()).chosen());
    Box box = cards.stream().map(card -> map.box(card).grown(4)).reduce(Box::union).orElse(null);
    if (box != null) {
      Box seen = visible();
      scroll(
          zoom * (Math.min(0, box.x() - seen.x()) + Math.max(0, box.right() - seen.right())),
          zoom * (Math.min(0, box.y() - seen.y()) + Math.max(0, box.bottom() - seen.bottom())));
    }
  }

  /** A chart that is not on show catches up when it returns. */
  private void updateEmphasis() {
    if (getScene() == null) {
      return;
    }
    emphasis.set(
        map()
            .map(
                map ->
                    subject()
                        .map(map::emphasis)
                        .or(
                            () ->
                                model
                                    .atRest()
                                    .getValue()
                                    .filter(resting -> graph.selection().lit().get().isEmpty()))
                        .orElseGet(() -> map.lighting(graph.selection().lit().get())))
            .orElse(MapEmphasis.NONE));
    setAccessibleText(selected().map(Card::describe).orElse(name));
  }

  private void paint() {
    Recording picture = new Recording(Fonts.measure());
    map()
        .ifPresent(
            map ->
                map.paint(
                    picture, palette.getValue(), graph.colouring(), emphasis.get(), visible()));
    repainter.show(picture, zoom, toScreen(new Point(0, 0)));
  }
}
