package vendorscope.app.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Cursor;
import javafx.scene.control.MenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import vendorscope.app.controls.Controls;
import vendorscope.app.navigation.NavigationModel;
import vendorscope.app.project.Selection;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.project.Words;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Drawing;
import vendorscope.internal.view.layout.Link;
import vendorscope.internal.view.layout.Point;

/** What the mouse, the trackpad and the keyboard do to the graph. */
final class GraphInput {
  static final double ZOOM_STEP = 1.25;
  private static final double PAN_STEP = 80;
  private static final double LINK_REACH = 5;

  private final GraphCanvas canvas;
  private final Selection selection;
  private final GraphModel model;
  private final NavigationModel navigation;
  private final CardMenu menu;
  private final MovingTip tip;
  private Point dragged = new Point(0, 0);
  private boolean swiping;
  private boolean movedOn;

  GraphInput(GraphCanvas canvas, GraphModel model) {
    this.canvas = canvas;
    selection = model.selection();
    this.model = model;
    navigation = model.navigation();
    menu = new CardMenu(navigation);
    tip = new MovingTip(canvas);
  }

  void install() {
    canvas.setOnMousePressed(
        event -> {
          canvas.requestFocus();
          menu.hide();
          dragged = at(event);
        });
    canvas.setOnMouseDragged(
        event -> {
          if (!event.isStillSincePress()) {
            pan(event.getX() - dragged.x(), event.getY() - dragged.y());
            dragged = at(event);
          }
        });
    canvas.setOnMouseClicked(this::clicked);
    canvas.setOnMouseMoved(this::hovered);
    canvas.setOnScrollStarted(event -> swiping = true);
    canvas.setOnScrollFinished(event -> swiping = false);
    canvas.setOnScroll(this::scrolled);
    canvas.addEventHandler(
        ZoomEvent.ZOOM,
        event -> zoomAt(new Point(event.getX(), event.getY()), ZoomGestures.factor(event)));
    canvas.setOnKeyPressed(this::pressed);
    canvas.setOnContextMenuRequested(this::showMenu);
  }

  private void clicked(MouseEvent event) {
    switch (event.getButton()) {
      case BACK -> navigation.back();
      case FORWARD -> navigation.forward();
      case PRIMARY -> {
        Optional<Card> card = cardAt(at(event));
        if (!event.isStillSincePress()) {
          return;
        }
        if (view().zoom() < Drawing.READABLE) {
          canvas.approach(at(event));
          return;
        }
        if (movedOn && event.getClickCount() > 1) {
          // The first click has put another card under the pointer.
          return;
        }
        movedOn = !event.isShiftDown() && card.filter(model::leadsOn).isPresent();
        if (card.isEmpty()) {
          linkAt(at(event)).ifPresentOrElse(selection::selectLink, () -> selection.select(null));
        } else if (movedOn || event.getClickCount() == 2) {
          model.open(card.get());
        } else if (event.isShiftDown() && selection.subject().get().isPresent()) {
          navigation.focus(Focus.between(selection.subject().get().get(), card.get().subject()));
        } else {
          canvas.holdingStill(() -> selection.select(card.get().subject()));
        }
      }
      default -> {}
    }
  }

  private void hovered(MouseEvent event) {
    Optional<Card> card = cardAt(at(event));
    canvas.setCursor(card.filter(model::leadsOn).isPresent() ? Cursor.HAND : Cursor.DEFAULT);
    tip.say(
        card.isPresent()
            ? card.get().describe() + hint(card.get())
            : linkAt(at(event)).map(GraphInput::describe).orElse(""));
  }

  private String hint(Card card) {
    if (model.leadsOn(card)) {
      return model.isStep(card) ? "\nClick to move on to it." : "\nClick to expand it.";
    }
    return card.opens() ? "\nDouble-click to expand it." : "";
  }

  private static String describe(Link link) {
    return link.from().title()
        + " → "
        + link.to().title()
        + ": "
        + Words.count(link.count(), "import");
  }

  /** A wheel zooms, but scrolls the columns of neighbours. Two fingers on a trackpad pan. */
  private void scrolled(ScrollEvent event) {
    boolean fingers = swiping || event.isInertia() || event.isDirect() || event.getDeltaX() != 0;
    if (model.walking() && !ZoomGestures.zooms(event)) {
      canvas
          .drawing()
          .ifPresent(
              drawing ->
                  canvas.jumpTo(
                      view()
                          .panned(event.getDeltaX(), event.getDeltaY())
                          .within(drawing.bounds(), canvas.getWidth(), canvas.getHeight())));
    } else if (fingers && !ZoomGestures.zooms(event)) {
      pan(event.getDeltaX(), event.getDeltaY());
    } else {
      zoomAt(new Point(event.getX(), event.getY()), ZoomGestures.factor(event, ZOOM_STEP));
    }
    event.consume();
  }

  private void pressed(KeyEvent event) {
    if (event.isShortcutDown() || event.isAltDown()) {
      return;
    }
    switch (event.getCode()) {
      case LEFT -> arrow(-1, 0, event.isShiftDown());
      case RIGHT -> arrow(1, 0, event.isShiftDown());
      case UP -> arrow(0, -1, event.isShiftDown());
      case DOWN -> arrow(0, 1, event.isShiftDown());
      case ENTER, SPACE -> selected().ifPresent(model::open);
      case BACK_SPACE -> {
        if (model.walking()) {
          navigation.back();
        } else {
          selected().ifPresent(model::close);
        }
      }
      case DELETE, H -> selection.subject().get().ifPresent(navigation::hide);
      case F ->
          selection
              .subject()
              .get()
              .ifPresent(subject -> navigation.focus(Focus.around(subject, 1, 1)));
      case W ->
          selection.subject().get().ifPresent(subject -> navigation.focus(Focus.pathsTo(subject)));
      case PLUS, ADD, EQUALS -> canvas.zoom(ZOOM_STEP);
      case MINUS, SUBTRACT -> canvas.zoom(1 / ZOOM_STEP);
      case DIGIT0, NUMPAD0 -> canvas.fit();
      case ESCAPE -> selection.select(null);
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void arrow(int dx, int dy, boolean panOnly) {
    if (panOnly) {
      pan(-dx * PAN_STEP, -dy * PAN_STEP);
      return;
    }
    canvas
        .drawing()
        .flatMap(drawing -> Arrows.next(drawing.view().cards(), drawing::box, selected(), dx, dy))
        .ifPresent(card -> selection.select(card.subject()));
  }

  private void showMenu(ContextMenuEvent event) {
    Optional<Card> target =
        event.isKeyboardTrigger() ? selected() : cardAt(new Point(event.getX(), event.getY()));
    List<MenuItem> items = new ArrayList<>();
    target.ifPresentOrElse(
        card -> {
          if (card.opens() && !model.isStep(card)) {
            items.add(Controls.item("Expand", () -> model.open(card)));
          }
          if (card.subject().kind().insideCopy() && !model.walking()) {
            items.add(Controls.item("Collapse", () -> model.close(card)));
          }
          items.addAll(menu.questions(card.subject()));
          items.add(Controls.item("Hide", () -> navigation.hide(card.subject())));
          canvas.holdingStill(() -> selection.select(card.subject()));
          menu.showForSelection(canvas, event, items);
        },
        () -> showMenuBesideCards(event));
  }

  private void showMenuBesideCards(ContextMenuEvent event) {
    List<MenuItem> fit = List.of(Controls.item("Fit to window", canvas::fit));
    Optional<Link> link =
        event.isKeyboardTrigger()
            ? selection.link().get()
            : linkAt(new Point(event.getX(), event.getY()));
    if (link.isPresent()) {
      selection.selectLink(link.get());
      menu.showForSelection(canvas, event, fit);
    } else {
      menu.show(canvas, event, fit);
    }
  }

  private Optional<Card> selected() {
    return canvas.emphasis().cards().stream().findFirst();
  }

  private Optional<Card> cardAt(Point screen) {
    return canvas.drawing().flatMap(drawing -> drawing.cardAt(view().toDrawing(screen)));
  }

  private Optional<Link> linkAt(Point screen) {
    if (view().zoom() < Drawing.READABLE / 2) {
      return Optional.empty();
    }
    return canvas
        .drawing()
        .flatMap(
            drawing ->
                drawing.linkAt(
                    view().toDrawing(screen),
                    LINK_REACH / view().zoom(),
                    canvas.emphasis().links(drawing)));
  }

  private void pan(double dx, double dy) {
    canvas.jumpTo(view().panned(dx, dy));
  }

  private void zoomAt(Point screen, double factor) {
    canvas.jumpTo(view().zoomedAt(screen, factor));
  }

  private Viewport view() {
    return canvas.viewport().get();
  }

  private static Point at(MouseEvent event) {
    return new Point(event.getX(), event.getY());
  }
}
