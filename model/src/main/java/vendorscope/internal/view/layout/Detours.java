package vendorscope.internal.view.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Routes the links that layout left out, through the gaps between the cards of each layer on the
 * way.
 */
public final class Detours {
  private static final double CLEARANCE = 8;

  /** Less than the least gap between two cards of a layer. */
  private static final double SIDESTEP = 14;

  /** Cards one above the other, and where they begin and end from left to right. */
  private record Layer(double start, double end, List<Box> cards) {}

  private final Map<Card, Box> boxes;

  private final List<Layer> layers = new ArrayList<>();
  private final Map<Link, Route> routes = new ConcurrentHashMap<>();

  Detours(Map<Card, Box> boxes) {
    this.boxes = boxes;
    for (Box box : boxes.values().stream().sorted(Comparator.comparingDouble(Box::x)).toList()) {
      if (layers.isEmpty() || box.x() > layers.get(layers.size() - 1).start() + 1) {
        layers.add(new Layer(box.x(), box.right(), new ArrayList<>()));
      }
      layers.get(layers.size() - 1).cards().add(box);
    }
    layers.forEach(layer -> layer.cards().sort(Comparator.comparingDouble(Box::y)));
  }

  Route route(Link link) {
    return routes.computeIfAbsent(
        link,
        key ->
            between(requireNonNull(boxes.get(link.from())), requireNonNull(boxes.get(link.to()))));
  }

  private Route between(Box from, Box to) {
    if (from.x() < to.right() && to.x() < from.right()) {
      return withinLayer(from, to);
    }
    boolean forwards = from.x() < to.x();
    Box first = forwards ? from : to;
    Box last = forwards ? to : from;
    Point start = new Point(first.right(), first.centre().y());
    Point end = new Point(last.x(), last.centre().y());
    List<Point> points = new ArrayList<>(List.of(start));
    for (Layer layer : layers) {
      Point previous = points.get(points.size() - 1);
      if (layer.start() > previous.x() && layer.end() < end.x()) {
        double across =
            gapNear(
                layer,
                previous
                    .towards(end, (layer.start() - previous.x()) / (end.x() - previous.x()))
                    .y());
        points.addAll(List.of(new Point(layer.start(), across), new Point(layer.end(), across)));
      }
    }
    points.add(end);
    if (!forwards) {
      Collections.reverse(points);
    }
    return Route.through(points, false);
  }

  /** From side to side, and round the cards in between if there are any. */
  private Route withinLayer(Box from, Box to) {
    double sign = Math.signum(to.y() - from.y());
    Point start = new Point(from.centre().x(), from.centre().y() + sign * from.height() / 2);
    Point end = new Point(to.centre().x(), to.centre().y() - sign * to.height() / 2);
    double outside = from.right() + 2 * CLEARANCE;
    List<Point> points =
        Math.abs(end.y() - start.y()) < from.height()
            ? List.of(start, end)
            : List.of(
                start,
                new Point(outside, start.y() + sign * SIDESTEP),
                new Point(outside, end.y() - sign * SIDESTEP),
                end);
    return Route.through(points, true);
  }

  private static double gapNear(Layer layer, double wanted) {
    for (Box card : layer.cards()) {
      if (wanted > card.y() - CLEARANCE && wanted < card.bottom() + CLEARANCE) {
        return wanted < card.centre().y() ? card.y() - CLEARANCE : card.bottom() + CLEARANCE;
      }
    }
    return wanted;
  }
}
