package vendorscope.internal.view.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The way of a link: from each point to the next by an S-curve that leaves and arrives level, or
 * upright if {@code downwards}, and so never leaves the rectangle of those two points.
 */
public record Route(List<Point> points, boolean downwards, Box bounds) {
  private static final int SAMPLES = 12;

  public static Route through(List<Point> points, boolean downwards) {
    return new Route(points, downwards, around(points));
  }

  /** Straight from one card to another, for a link that layout did not route. */
  static Route direct(Box from, Box to) {
    Point a = from.centre();
    Point b = to.centre();
    boolean vertical = Math.abs(a.x() - b.x()) <= from.width();
    double dx = vertical ? 0 : Math.signum(b.x() - a.x()) * from.width() / 2;
    double dy = vertical ? Math.signum(b.y() - a.y()) * from.height() / 2 : 0;
    return through(
        List.of(new Point(a.x() + dx, a.y() + dy), new Point(b.x() - dx, b.y() - dy)), vertical);
  }

  /** The part from the first to the last stretch that touches a box, if any does. */
  public Optional<Route> within(Box visible) {
    int first = 0;
    int last = 0;
    for (int i = 1; i < points.size(); i++) {
      if (around(points.subList(i - 1, i + 1)).intersects(visible)) {
        first = first == 0 ? i : first;
        last = i;
      }
    }
    return first == 0
        ? Optional.empty()
        : Optional.of(new Route(points.subList(first - 1, last + 1), downwards, bounds));
  }

  private static Box around(List<Point> points) {
    double left = Double.MAX_VALUE;
    double top = Double.MAX_VALUE;
    double right = -Double.MAX_VALUE;
    double bottom = -Double.MAX_VALUE;
    for (Point point : points) {
      left = Math.min(left, point.x());
      top = Math.min(top, point.y());
      right = Math.max(right, point.x());
      bottom = Math.max(bottom, point.y());
    }
    return new Box(left, top, right - left, bottom - top).grown(2);
  }

  /** One stretch of the way: a cubic curve. */
  public record Curve(Point start, Point first, Point second, Point end) {}

  public List<Curve> curves() {
    return IntStream.range(1, points.size()).mapToObj(this::curveTo).toList();
  }

  private Curve curveTo(int index) {
    Point a = points.get(index - 1);
    Point b = points.get(index);
    Point middle = a.towards(b, 0.5);
    return downwards
        ? new Curve(a, new Point(a.x(), middle.y()), new Point(b.x(), middle.y()), b)
        : new Curve(a, new Point(middle.x(), a.y()), new Point(middle.x(), b.y()), b);
  }

  /** Points along the whole way, close enough together to stand for it. */
  public List<Point> samples() {
    List<Point> samples = new ArrayList<>(points.subList(0, 1));
    for (Curve curve : curves()) {
      for (int step = 1; step <= SAMPLES; step++) {
        double t = (double) step / SAMPLES;
        Point inner = curve.first().towards(curve.second(), t);
        samples.add(
            curve
                .start()
                .towards(curve.first(), t)
                .towards(inner, t)
                .towards(inner.towards(curve.second().towards(curve.end(), t), t), t));
      }
    }
    return samples;
  }

  private double across(Point point) {
    return downwards ? point.x() : point.y();
  }

  /**
   * Places for a label, the best first: the middle of its last bend, where it has left any bundle.
   */
  public List<Point> labelPlaces() {
    List<Point> places = new ArrayList<>();
    for (int i = points.size() - 1; i > 0; i--) {
      if (points.size() == 2 || Math.abs(across(points.get(i)) - across(points.get(i - 1))) > 2) {
        List<Point> curve = through(points.subList(i - 1, i + 1), downwards).samples();
        IntStream.of(6, 7, 5, 8, 4).forEach(step -> places.add(curve.get(step)));
      }
    }
    places.add(points.get(0).towards(points.get(1), 0.5));
    return places;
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
