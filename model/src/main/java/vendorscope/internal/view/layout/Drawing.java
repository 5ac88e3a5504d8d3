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
import vendorscope.internal.project.Words;

/**
 * A view with a place for every card.
 *
 * @param routes the links that are always drawn; the others appear with a selection
 * @param byImportance the cards, in the order in which they keep their names when zoomed out
 */
public record Drawing(
    GraphView view,
    Map<Card, Box> boxes,
    Map<Link, Route> routes,
    Box bounds,
    Detours detours,
    List<Card> byImportance) {
  public static final double CARD_WIDTH = 188;
  public static final double CARD_HEIGHT = 52;

  /** Below this zoom a card's text is too small to read. No picture opens below it. */
  public static final double READABLE = 0.62;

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

  /** How many links have no line at rest. One line stands for both ways between two cards. */
  public long leftOut() {
    return view.links().stream()
        .filter(
            link ->
                !routes.containsKey(link)
                    && (link.back() == 0 || !routes.containsKey(link.reversed())))
        .count();
  }

  /** What it omits, in a line; "" if nothing. */
  public String rule() {
    long count = leftOut();
    return count == 0
        ? ""
        : "Hides " + Words.count(count, "edge") + " from dependencies, and none from your code.";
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
                        requireNonNull(moving.get(link.to())))));
    return new Drawing(view, moving, straight, bounds, new Detours(moving), byImportance);
  }
}
