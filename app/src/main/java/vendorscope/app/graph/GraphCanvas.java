package vendorscope.app.graph;

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import vendorscope.app.controls.Controls;
import vendorscope.app.graph.GraphModel.Picture;
import vendorscope.app.project.Selection;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Drawing;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.paint.Emphasis;
import vendorscope.internal.view.paint.GraphPainter;
import vendorscope.internal.view.paint.Marks;
import vendorscope.internal.view.paint.Palette;

/** Shows the model's picture through a viewport, and animates the way from one to the next. */
public final class GraphCanvas extends Pane {
  private static final double MOVE_NANOSECONDS = 280e6;
  private static final int MOST_CARDS_ANIMATED = 200;

  /** A move in progress. With {@code from}, the cards move too, and not only the viewport. */
  private record Move(long started, Viewport origin, @Nullable Drawing from, Point offset) {}

  private final Selection selection;
  private final GraphModel model;
  private final ObservableValue<Marks> marks;
  private final ObservableValue<Palette> palette;
  private final Canvas canvas = new Canvas();
  private final ReadOnlyObjectWrapper<Viewport> viewport =
      new ReadOnlyObjectWrapper<>(new Viewport(1, 0, 0));
  private final AnimationTimer painter =
      new AnimationTimer() {
        @Override
        public void handle(long now) {
          paintFrame();
        }
      };
  private Emphasis emphasis = Emphasis.NONE;

  private @Nullable Move move;
  private boolean fitted = true;
  private boolean still;

  public GraphCanvas(
      GraphModel model, ObservableValue<Marks> marks, ObservableValue<Palette> palette) {
    selection = model.selection();
    this.marks = marks;
    this.model = model;
    this.palette = palette;
    setId("graph");
    getStyleClass().add("graph-canvas");
    setFocusTraversable(true);
    setAccessibleRoleDescription("import graph");
    setAccessibleHelp(
        "Arrow keys move between cards. Enter expands one or moves on to it, and Backspace undoes"
            + " that.");
    setMinSize(0, 0);
    canvas.setManaged(false);
    canvas.widthProperty().bind(widthProperty());
    canvas.heightProperty().bind(heightProperty());
    getChildren().add(canvas);
    model.picture().addListener((property, old, now) -> pictureChanged(old, now));
    Controls.follow(this::selectionChanged, selection.subject(), selection.link());
    Controls.follow(painter::start, viewport, palette, model.lens(), model.facts(), marks);
    layoutBoundsProperty().addListener((property, old, now) -> resized());
  }

  public ReadOnlyObjectProperty<Viewport> viewport() {
    return viewport.getReadOnlyProperty();
  }

  public Optional<Drawing> drawing() {
    return model.picture().get().map(Picture::drawing);
  }

  public Emphasis emphasis() {
    return emphasis;
  }

  public boolean moving() {
    return move != null;
  }

  public void fit() {
    drawing()
        .ifPresent(drawing -> glideTo(Viewport.fitting(drawing.bounds(), getWidth(), getHeight())));
    fitted = viewport.get().zoom() >= Drawing.READABLE;
  }

  public void zoom(double factor) {
    glideTo(viewport.get().zoomedAt(new Point(getWidth() / 2, getHeight() / 2), factor));
  }

  /** Follows the user's hand, with no animation. */
  void jumpTo(Viewport next) {
    move = null;
    fitted = false;
    viewport.set(next);
  }

  /** Selects without moving the card away from under the pointer, where a double click needs it. */
  void holdingStill(Runnable select) {
    still = true;
    select.run();
    still = false;
  }

  private void pictureChanged(Optional<Picture> old, Optional<Picture> now) {
    if (now.isPresent()) {
      arrive(old.map(Picture::drawing).orElse(null), now.get());
    } else {
      selectionChanged();
    }
  }

  private void resized() {
    if (getWidth() > 0 && getHeight() > 0) {
      model.resize(getWidth(), getHeight());
    }
    model
        .picture()
        .get()
        .filter(picture -> fitted)
        .ifPresent(picture -> viewport.set(opening(picture)));
    painter.start();
  }

  /** No picture opens too small for its names. One that is too large opens on its subject. */
  private Viewport opening(Picture picture) {
    Drawing drawing = picture.drawing();
    Focus focus = model.navigation().place().scope().focus();
    Box part =
        Stream.of(
                emphasis.cards(),
                focus == null ? Set.<Card>of() : drawing.view().cardsOf(focus.subject()),
                drawing.byImportance())
            .flatMap(Collection::stream)
            .findFirst()
            .map(drawing::box)
            .orElse(drawing.bounds());
    // Columns of neighbours that have grown keep their size, and scroll.
    Box bounds = drawing.bounds();
    return Viewport.opening(
        picture.framing().walk()
            ? new Box(0, 0, bounds.width(), Math.min(bounds.height(), getHeight()))
            : bounds,
        part,
        getWidth(),
        getHeight());
  }

  /** Comes close enough to a point of the screen to read the cards there. */
  void approach(Point screen) {
    glideTo(viewport.get().zoomedAt(screen, Drawing.LEGIBLE / viewport.get().zoom()));
  }

  private void glideTo(Viewport next) {
    if (!next.equals(viewport.get())) {
      move =
          move != null && move.from() != null
              ? move
              : new Move(System.nanoTime(), viewport.get(), null, new Point(0, 0));
      fitted = false;
      viewport.set(next);
    }
  }

  private void arrive(@Nullable Drawing old, Picture picture) {
    Drawing drawing = picture.drawing();
    Viewport before = viewport.get();
    Viewport whole = Viewport.fitting(drawing.bounds(), getWidth(), getHeight());
    updateEmphasis();
    move = null;
    if (old == null || picture.fit() || drawing.view().cards().isEmpty()) {
      fitted = true;
      viewport.set(opening(picture));
    } else if (picture.framing().walk()) {
      // The columns stay where they are, and scroll a little if an opened count runs out of sight.
      Viewport next = fitted || before.zoom() < Drawing.READABLE ? opening(picture) : before;
      viewport.set(
          Optional.ofNullable(picture.anchor())
              .flatMap(card -> around(drawing, drawing.view().cardsOf(card.packages())))
              .map(
                  box ->
                      next.showing(
                          new Box(
                              box.x(),
                              box.y(),
                              box.width(),
                              Math.min(box.height(), getHeight() / 3)),
                          getWidth(),
                          getHeight()))
              .orElse(next)
              .within(drawing.bounds(), getWidth(), getHeight()));
    } else {
      // The contents of the anchor take its place on screen; then they are brought into sight.
      Optional<Card> anchor =
          Optional.ofNullable(picture.anchor()).filter(old.boxes()::containsKey);
      Box was = anchor.map(old::box).orElse(old.bounds());
      Box is =
          anchor
              .flatMap(card -> around(drawing, drawing.view().cardsOf(card.packages())))
              .orElse(drawing.bounds());
      Point offset =
          new Point(is.centre().x() - was.centre().x(), is.centre().y() - was.centre().y());
      Viewport held = before.panned(-offset.x() * before.zoom(), -offset.y() * before.zoom());
      Viewport near =
          held.zoomedAt(held.toScreen(is.centre()), Math.max(1, Drawing.LEGIBLE / held.zoom()));
      Box wanted =
          around(drawing, emphasis.cards())
              .filter(box -> box.width() < is.width() || box.height() < is.height())
              .orElse(is);
      fitted = fitted && (anchor.isEmpty() || whole.zoom() >= Drawing.READABLE);
      viewport.set(
          fitted
              ? opening(picture)
              : anchor.isEmpty() ? held : near.showing(wanted, getWidth(), getHeight()));
      if (drawing.view().cards().size() <= MOST_CARDS_ANIMATED) {
        move = new Move(System.nanoTime(), held, old, offset);
      }
    }
    painter.start();
  }

  private void selectionChanged() {
    updateEmphasis();
    if (!still && !model.layout().running().get()) {
      drawing()
          .filter(
              drawing ->
                  !viewport
                      .get()
                      .visible(getWidth(), getHeight())
                      .grown(1)
                      .contains(drawing.bounds()))
          .flatMap(drawing -> around(drawing, emphasis.cards()))
          .ifPresent(box -> glideTo(viewport.get().showing(box, getWidth(), getHeight())));
    }
    painter.start();
  }

  private void updateEmphasis() {
    Optional<Picture> picture = model.picture().get();
    emphasis = picture.map(this::emphasisIn).orElse(Emphasis.NONE);
    String whole =
        "Import graph" + picture.map(now -> " of " + now.graph().project().name()).orElse("");
    setAccessibleText(emphasis.cards().stream().findFirst().map(Card::describe).orElse(whole));
  }

  private Emphasis emphasisIn(Picture picture) {
    Optional<Subject> subject = selection.subject().get();
    if (subject.isPresent()) {
      return Emphasis.of(picture.graph(), picture.drawing().view(), subject.get());
    }
    return selection
        .link()
        .get()
        .filter(picture.drawing().view().links()::contains)
        .map(Emphasis::of)
        .orElse(Emphasis.NONE);
  }

  private static Optional<Box> around(Drawing drawing, Set<Card> cards) {
    return cards.stream().map(drawing::box).reduce(Box::union).map(box -> box.grown(16));
  }

  private void paintFrame() {
    Viewport view = viewport.get();
    Drawing drawing = drawing().orElse(null);
    double time = move == null ? 1 : (System.nanoTime() - move.started()) / MOVE_NANOSECONDS;
    if (move != null && drawing != null && time < 1) {
      double eased = time * time * (3 - 2 * time);
      view = move.origin().towards(view, eased);
      drawing =
          move.from() == null ? drawing : drawing.arrivingFrom(move.from(), move.offset(), eased);
    } else {
      move = null;
      painter.stop();
    }
    GraphicsContext graphics = canvas.getGraphicsContext2D();
    graphics.setTransform(1, 0, 0, 1, 0, 0);
    graphics.clearRect(0, 0, getWidth(), getHeight());
    if (drawing != null) {
      graphics.setTransform(view.zoom(), 0, 0, view.zoom(), view.x(), view.y());
      new GraphPainter(
              new CanvasSurface(graphics),
              palette.getValue(),
              model.colouring(),
              emphasis,
              marks.getValue())
          .paint(drawing, view.visible(getWidth(), getHeight()), view.zoom());
    }
  }
}
