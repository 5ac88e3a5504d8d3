package vendorscope.internal.view.layout;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A view with a place for every card.
 *
 * @param routes the links that are always drawn; the others appear with a selection
 * @param downwards whether imports point down rather than right
 */
public record Drawing(
    GraphView view,
    Map<Card, Box> boxes,
    Map<Link, Route> routes,
    boolean downwards,
    Box bounds,
    Detours detours) {
  public static final double CARD_WIDTH = 188;
  public static final double CARD_HEIGHT = 52;

  /** The zoom at which a card's title is still 9.5 pixels high. */
  public static final double LEGIBLE = 0.73;

  public Box box(Card card) {
    return requireNonNull(boxes.get(card));
  }

  public Route route(Link link) {
    Route laidOut = routes.get(link);
    return laidOut != null ? laidOut : detours.route(link);
  }

  /** The zoom at which all of it fits an area. */
  public double zoomToFit(double width, double height) {
    return Math.min(width / bounds.width(), height / bounds.height());
  }

  /** How hard the lines are to follow: their crossings, and the layers that they have to pass. */
  double clutter() {
    double layer = (downwards ? CARD_HEIGHT : CARD_WIDTH) + LayeredLayout.gap(downwards);
    return crossings()
        + 0.55
            * routes.values().stream()
                .mapToDouble(
                    route ->
                        Math.floor(
                            (downwards ? route.bounds().height() : route.bounds().width()) / layer))
                .sum();
  }

  private int crossings() {
    List<Link> links = List.copyOf(routes.keySet());
    List<Route> ways = List.copyOf(routes.values());
    List<List<Point>> samples = ways.stream().map(Route::samples).toList();
    int count = 0;
    for (int i = 0; i < links.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (!links.get(i).from().equals(links.get(j).from())
            && !links.get(i).to().equals(links.get(j).to())
            && ways.get(i).bounds().intersects(ways.get(j).bounds())
            && ways.get(i).crosses(samples.get(i), samples.get(j))) {
          count++;
        }
      }
    }
    return count;
  }

  public Optional<Card> cardAt(Point point) {
    return view.cards().stream().filter(card -> box(card).contains(point)).findFirst();
  }

  /** The nearest of some links that passes within {@code reach} of a point. */
  public Optional<Link> linkAt(Point point, double reach, Collection<Link> among) {
    return among.stream()
        .filter(
            link ->
                route(link).bounds().grown(reach).contains(point)
                    && route(link).distance(point) <= reach)
        .min(Comparator.comparingDouble(link -> route(link).distance(point)));
  }

  /** Where this drawing has a card of another one: on the card that holds its packages. */
  public Optional<Box> placeOf(Card other) {
    return Optional.ofNullable(boxes.get(other))
        .or(
            () ->
                other.packages().stream()
                    .map(view.cardOf()::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .map(this::box));
  }

  /** How far the cards that two drawings share have moved on average, beyond moving together. */
  double distanceFrom(Drawing earlier) {
    List<Point> moves =
        view.cards().stream()
            .filter(earlier.boxes::containsKey)
            .map(
                card ->
                    new Point(
                        box(card).x() - earlier.box(card).x(),
                        box(card).y() - earlier.box(card).y()))
            .toList();
    Point mean =
        new Point(
            moves.stream().mapToDouble(Point::x).average().orElse(0),
            moves.stream().mapToDouble(Point::y).average().orElse(0));
    return moves.stream().mapToDouble(mean::distance).average().orElse(0);
  }

  /** A frame of the move from an earlier drawing, which lay at an offset from this one. */
  public Drawing arrivingFrom(Drawing earlier, Point offset, double fraction) {
    Map<Card, Box> moving = new HashMap<>();
    boxes.forEach(
        (card, end) -> {
          Box start =
              earlier.placeOf(card).map(box -> box.moved(offset.x(), offset.y())).orElse(end);
          moving.put(
              card,
              start.moved((end.x() - start.x()) * fraction, (end.y() - start.y()) * fraction));
        });
    Map<Link, Route> straight = new LinkedHashMap<>();
    routes
        .keySet()
        .forEach(
            link ->
                straight.put(
                    link,
                    Route.direct(
                        requireNonNull(moving.get(link.from())),
                        requireNonNull(moving.get(link.to())),
                        downwards)));
    return new Drawing(view, moving, straight, downwards, bounds, new Detours(moving, downwards));
  }
}
