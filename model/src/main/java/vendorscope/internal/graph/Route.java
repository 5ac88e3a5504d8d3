package vendorscope.internal.graph;

import java.util.ArrayList;
import java.util.List;

/**
 * The way of a link: from each point to the next by an S-curve that leaves and arrives along the
 * drawing's direction, and so never leaves the rectangle of those two points.
 */
public record Route(List<Point> points, boolean downwards, Box bounds) {
  private static final int SAMPLES = 12;

  static Route through(List<Point> points, boolean downwards) {
    return new Route(
        points,
        downwards,
        points.stream()
            .map(point -> new Box(point.x(), point.y(), 0, 0))
            .reduce(Box::union)
            .orElseThrow()
            .grown(1));
  }

  /** Straight from one card to another, for a link that layout did not route. */
  static Route direct(Box from, Box to, boolean downwards) {
    Point a = from.centre();
    Point b = to.centre();
    boolean vertical =
        downwards
            ? Math.abs(a.y() - b.y()) > from.height()
            : Math.abs(a.x() - b.x()) <= from.width();
    double dx = vertical ? 0 : Math.signum(b.x() - a.x()) * from.width() / 2;
    double dy = vertical ? Math.signum(b.y() - a.y()) * from.height() / 2 : 0;
    return through(
        List.of(new Point(a.x() + dx, a.y() + dy), new Point(b.x() - dx, b.y() - dy)), vertical);
  }

  /** The two control points and the end of the curve that leads to a point. */
  public List<Point> curveTo(int index) {
    Point a = points.get(index - 1);
    Point b = points.get(index);
    Point middle = a.towards(b, 0.5);
    return downwards
        ? List.of(new Point(a.x(), middle.y()), new Point(b.x(), middle.y()), b)
        : List.of(new Point(middle.x(), a.y()), new Point(middle.x(), b.y()), b);
  }

  /** Points along the whole way, close enough together to stand for it. */
  public List<Point> samples() {
    List<Point> samples = new ArrayList<>(points.subList(0, 1));
    for (int i = 1; i < points.size(); i++) {
      List<Point> curve = curveTo(i);
      for (int step = 1; step <= SAMPLES; step++) {
        double t = (double) step / SAMPLES;
        Point inner = curve.get(0).towards(curve.get(1), t);
        samples.add(
            points
                .get(i - 1)
                .towards(curve.get(0), t)
                .towards(inner, t)
                .towards(inner.towards(curve.get(1).towards(curve.get(2), t), t), t));
      }
    }
    return samples;
  }

  double distance(Point point) {
    List<Point> samples = samples();
    double nearest = Double.MAX_VALUE;
    for (int i = 1; i < samples.size(); i++) {
      Point a = samples.get(i - 1);
      Point b = samples.get(i);
      double along =
          ((point.x() - a.x()) * (b.x() - a.x()) + (point.y() - a.y()) * (b.y() - a.y()))
              / Math.max(1e-9, Math.pow(a.distance(b), 2));
      nearest = Math.min(nearest, point.distance(a.towards(b, Math.max(0, Math.min(1, along)))));
    }
    return nearest;
  }
}
