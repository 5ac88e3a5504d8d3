package vendorscope.app.window;

import com.sun.javafx.scene.SceneHelper;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;

/**
 * Clicks that cannot miss. The robot aims, presses and releases in separate turns of the window's
 * thread, and between them a job may move or replace the target. These do all of it in one turn,
 * through the scene's own picking. Call them on the window's thread.
 */
final class Input {
  /** A way of clicking. */
  enum Click {
    SINGLE,
    DOUBLE,
    WITH_SHIFT
  }

  private Input() {}

  /** Does what the next pulse would, so that each node is where it will be drawn. */
  static void layOut() {
    for (Window window : List.copyOf(Window.getWindows())) {
      window.getScene().getRoot().applyCss();
      window.getScene().getRoot().layout();
    }
  }

  /** Scrolls to a node and clicks it, unless it is hidden, disabled or covered. */
  static boolean click(Node node) {
    if (!onShow(node) || node.isDisabled()) {
      return false;
    }
    Scene scene = node.getScene();
    scrollTo(node);
    Bounds bounds = node.localToScreen(node.getLayoutBounds());
    Point2D centre = new Point2D(bounds.getCenterX(), bounds.getCenterY());
    point(scene, centre);
    // The label of a menu item leaves the mouse to the item.
    if (!(node.isMouseTransparent() ? node.getParent() : node).isHover()) {
      return false;
    }
    click(scene, centre, Click.SINGLE);
    return true;
  }

  static void click(Scene scene, Point2D onScreen, Click click) {
    point(scene, onScreen);
    for (int i = 0; i < (click == Click.DOUBLE ? 2 : 1); i++) {
      send(scene, onScreen, MouseEvent.MOUSE_PRESSED, click == Click.WITH_SHIFT);
      send(scene, onScreen, MouseEvent.MOUSE_RELEASED, click == Click.WITH_SHIFT);
    }
  }

  /** Whether a key would reach a node that acts on it. A control does once it has its skin. */
  static boolean takesKeys(Window window) {
    Node owner = window.getScene().getFocusOwner();
    return window.isFocused()
        && owner != null
        && onShow(owner)
        && !owner.isDisabled()
        && !(owner instanceof Control control && control.getSkin() == null);
  }

  /** A tab that is not chosen hides only its top node. */
  static boolean onShow(Node node) {
    return node.getScene() != null
        && Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
  }

  private static void point(Scene scene, Point2D onScreen) {
    send(scene, onScreen, MouseEvent.MOUSE_ENTERED, false);
    send(scene, onScreen, MouseEvent.MOUSE_MOVED, false);
  }

  private static void send(
      Scene scene, Point2D onScreen, EventType<MouseEvent> type, boolean shift) {
    Window window = scene.getWindow();
    boolean pressed = type.equals(MouseEvent.MOUSE_PRESSED);
    SceneHelper.processMouseEvent(
        scene,
        new MouseEvent(
            type,
            onScreen.getX() - window.getX() - scene.getX(),
            onScreen.getY() - window.getY() - scene.getY(),
            onScreen.getX(),
            onScreen.getY(),
            pressed || type.equals(MouseEvent.MOUSE_RELEASED)
                ? MouseButton.PRIMARY
                : MouseButton.NONE,
            0,
            shift,
            false,
            false,
            false,
            pressed,
            false,
            false,
            false,
            false,
            false,
            null));
  }

  /** Brings a node into sight, as a user would with the wheel. */
  private static void scrollTo(Node node) {
    for (Node above = node; above != null; above = above.getParent()) {
      if (above instanceof ScrollPane pane) {
        Bounds place = pane.getContent().sceneToLocal(node.localToScene(node.getLayoutBounds()));
        double sight = pane.getViewportBounds().getHeight();
        double spare = pane.getContent().getLayoutBounds().getHeight() - sight;
        double top = pane.getVvalue() * spare;
        if (spare > 0 && (place.getMinY() < top || place.getMaxY() > top + sight)) {
          pane.setVvalue(Math.max(0, Math.min(1, (place.getCenterY() - sight / 2) / spare)));
        }
        pane.layout();
      }
    }
  }
}
