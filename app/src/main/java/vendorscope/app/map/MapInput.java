package vendorscope.app.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.scene.control.MenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import vendorscope.app.controls.Controls;
import vendorscope.app.graph.Arrows;
import vendorscope.app.graph.CardMenu;
import vendorscope.app.graph.MovingTip;
import vendorscope.app.graph.ZoomGestures;
import vendorscope.app.navigation.NavigationModel;
import vendorscope.app.project.Selection;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.view.layout.Card;

/** What the mouse and the keyboard do to a chart. */
final class MapInput {
  static final double ZOOM_STEP = 1.15;
  static final double SCROLL_STEP = 60;

  private final MapCanvas canvas;
  private final ChartModel<?> model;
  private final NavigationModel navigation;
  private final Selection selection;
  private final CardMenu menu;
  private final MovingTip tip;
  private Optional<Card> told = Optional.empty();

  /** Crossing the gap between two names should not make the whole map flash. */
  private final PauseTransition gap = new PauseTransition(Duration.millis(120));

  /** What the first click of a double click was on. Selecting it may lay the map out again. */
  private Optional<Card> pressed = Optional.empty();

  MapInput(MapCanvas canvas, ChartModel<?> model, NavigationModel navigation) {
    this.canvas = canvas;
    this.model = model;
    this.navigation = navigation;
    selection = navigation.selection();
    menu = new CardMenu(navigation);
    tip = new MovingTip(canvas);
  }

  void install() {
    canvas.setOnMousePressed(
        event -> {
          canvas.requestFocus();
          menu.hide();
        });
    canvas.setOnMouseClicked(this::clicked);
    gap.setOnFinished(event -> point(Optional.empty()));
    canvas.setOnMouseMoved(
        event ->
            canvas
                .cardAt(event.getX(), event.getY())
                .ifPresentOrElse(card -> point(Optional.of(card)), gap::play));
    canvas.setOnMouseExited(event -> point(Optional.empty()));
    canvas.setOnScroll(
        event -> {
          if (ZoomGestures.zooms(event)) {
            canvas.zoomByGesture(ZoomGestures.factor(event, ZOOM_STEP));
          } else {
            canvas.scroll(-event.getDeltaX(), -event.getDeltaY());
          }
        });
    canvas.setOnZoom(event -> canvas.zoomByGesture(ZoomGestures.factor(event)));
    canvas.setOnKeyPressed(this::pressed);
    canvas.setOnContextMenuRequested(this::showMenu);
  }

  private void point(Optional<Card> card) {
    gap.stop();
    canvas.point(card);
    if (!card.equals(told)) {
      told = card;
      tip.say(card.map(each -> tipOf(each, "")).orElse(""));
      card.ifPresent(
          each ->
              model.introduce(
                  each,
                  said -> {
                    if (card.equals(told)) {
                      tip.reword(tipOf(each, said + "\n"));
                    }
                  }));
    }
  }

  private String tipOf(Card card, String introduction) {
    return card.describe()
        + "\n"
        + introduction
        + (card.folded() ? "Click to expand it." : model.doubleClick(card));
  }

  private void clicked(MouseEvent event) {
    switch (event.getButton()) {
      case BACK -> navigation.back();
      case FORWARD -> navigation.forward();
      case PRIMARY -> {
        if (event.getClickCount() == 2) {
          pressed.filter(card -> !card.folded()).ifPresent(model::open);
        } else if (event.isStillSincePress()) {
          pressed = canvas.cardAt(event.getX(), event.getY());
          pressed.ifPresentOrElse(
              card -> choose(card, event.isShiftDown()), () -> selection.select(null));
        }
      }
      default -> {}
    }
  }

  private void choose(Card card, boolean second) {
    Optional<Subject> first = selection.subject().get();
    if (second && first.isPresent()) {
      navigation.focus(Focus.between(first.get(), card.subject()));
    } else if (card.folded()) {
      model.open(card);
    } else {
      selection.select(card.subject());
    }
  }

  private void pressed(KeyEvent event) {
    if (event.isShortcutDown() || event.isAltDown()) {
      return;
    }
    switch (event.getCode()) {
      case LEFT -> arrow(-1, 0);
      case RIGHT -> arrow(1, 0);
      case UP -> arrow(0, -1);
      case DOWN -> arrow(0, 1);
      case PAGE_UP -> canvas.scroll(0, -canvas.getHeight() + SCROLL_STEP);
      case PAGE_DOWN -> canvas.scroll(0, canvas.getHeight() - SCROLL_STEP);
      case ENTER, SPACE -> canvas.selected().ifPresent(model::open);
      case BACK_SPACE -> canvas.selected().ifPresent(model::close);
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
    point(Optional.empty());
    event.consume();
  }

  private void arrow(int dx, int dy) {
    canvas
        .map()
        .flatMap(map -> Arrows.next(map.stops(), map::box, canvas.selected(), dx, dy))
        .ifPresent(card -> selection.select(card.subject()));
  }

  private void showMenu(ContextMenuEvent event) {
    (event.isKeyboardTrigger() ? canvas.selected() : canvas.cardAt(event.getX(), event.getY()))
        .ifPresent(
            card -> {
              List<MenuItem> items = new ArrayList<>(menu.questions(card.subject()));
              if (model.closes(card)) {
                items.add(0, Controls.item("Collapse", () -> model.close(card)));
              }
              selection.select(card.subject());
              menu.showForSelection(canvas, event, items);
            });
  }
}
