package vendorscope.app.graph;

import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Drawing;
import vendorscope.internal.view.layout.Point;

/** Where a drawing lies on screen: a point of it appears at {@code point * zoom + (x, y)}. */
public record Viewport(double zoom, double x, double y) {
  private static final double LEAST = 0.004;
  private static final double MOST = 3;
  private static final double MOST_WHEN_FITTED = 1.1;

  static Viewport fitting(Box bounds, double width, double height) {
    return centred(
        bounds.centre(),
        Math.max(
            LEAST,
            Math.min(MOST_WHEN_FITTED, Math.min(width / bounds.width(), height / bounds.height()))),
        width,
        height);
  }

  /** The whole of a drawing if it can then be read. Else as much as can be, around a part of it. */
  static Viewport opening(Box bounds, Box part, double width, double height) {
    Viewport whole = fitting(bounds, width, height);
    if (whole.zoom >= Drawing.READABLE) {
      return whole;
    }
    double zoom = Math.max(Drawing.LEGIBLE, Math.min(1, width / bounds.width()));
    return centred(part.centre(), zoom, width, height).within(bounds, width, height);
  }

  /** The least move that wastes no room beyond a drawing's edges. */
  Viewport within(Box bounds, double width, double height) {
    return new Viewport(
        zoom, held(x, width - bounds.width() * zoom), held(y, height - bounds.height() * zoom));
  }

  private static double held(double offset, double spare) {
    return spare >= 0 ? spare / 2 : Math.max(spare, Math.min(0, offset));
  }

  static Viewport centred(Point point, double zoom, double width, double height) {
    return new Viewport(zoom, width / 2 - point.x() * zoom, height / 2 - point.y() * zoom);
  }

  public Point toScreen(Point point) {
    return new Point(point.x() * zoom + x, point.y() * zoom + y);
  }

  Point toDrawing(Point screen) {
    return new Point((screen.x() - x) / zoom, (screen.y() - y) / zoom);
  }

  Box visible(double width, double height) {
    return new Box(-x / zoom, -y / zoom, width / zoom, height / zoom);
  }

  Viewport panned(double dx, double dy) {
    return new Viewport(zoom, x + dx, y + dy);
  }

  /** Zooms so that what lies under a point of the screen stays there. */
  Viewport zoomedAt(Point screen, double factor) {
    double next = Math.max(LEAST, Math.min(MOST, zoom * factor));
    Point fixed = toDrawing(screen);
    return new Viewport(next, screen.x() - fixed.x() * next, screen.y() - fixed.y() * next);
  }

  /** The least move that brings a box into sight; of one that is too large, its middle. */
  Viewport showing(Box box, double width, double height) {
    Box seen = visible(width, height);
    return panned(
        zoom * shift(seen.x(), seen.right(), box.x(), box.right()),
        zoom * shift(seen.y(), seen.bottom(), box.y(), box.bottom()));
  }

  Viewport towards(Viewport other, double fraction) {
    return new Viewport(
        zoom + (other.zoom - zoom) * fraction,
        x + (other.x - x) * fraction,
        y + (other.y - y) * fraction);
  }

  private static double shift(double seenStart, double seenEnd, double start, double end) {
    if (end - start > seenEnd - seenStart) {
      return (seenStart + seenEnd - start - end) / 2;
    }
    return start < seenStart ? seenStart - start : Math.min(0, seenEnd - end);
  }
}
