package vendorscope.app.graph;

import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;

/**
 * How far a gesture zooms a picture. A trackpad sends many small events, and a wheel few large
 * ones.
 */
public final class ZoomGestures {
  /** The distance that one notch of a wheel scrolls. */
  private static final double NOTCH = 40;

  private ZoomGestures() {}

  /**
   * Whether a scroll asks to zoom: with Cmd, or with Ctrl, which is also how a pinch may arrive.
   */
  public static boolean zooms(ScrollEvent event) {
    return event.isShortcutDown() || event.isControlDown();
  }

  /** A notch is one step. The coasting after the fingers have lifted counts for nothing. */
  public static double factor(ScrollEvent event, double step) {
    return event.isInertia() ? 1 : Math.pow(step, event.getDeltaY() / NOTCH);
  }

  public static double factor(ZoomEvent event) {
    double factor = event.getZoomFactor();
    return !event.isInertia() && Double.isFinite(factor) && factor > 0 ? factor : 1;
  }
}
