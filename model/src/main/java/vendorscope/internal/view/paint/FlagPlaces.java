package vendorscope.internal.view.paint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Drawing;
import vendorscope.internal.view.layout.Point;

/**
 * Decides where flags go: on a line between two cards if that is free, else on the cards. A card
 * takes one.
 */
final class FlagPlaces {
  /** A flag in the gap between two cards that lie one above or beside the other. */
  record Bridge(Marks.Flag flag, Point from, Point to) {}

  private final Map<Card, Marks.Flag> onCards = new HashMap<>();
  private final List<Bridge> bridges = new ArrayList<>();

  FlagPlaces(Drawing drawing, List<Marks.Flag> flags) {
    Set<Card> taken = new HashSet<>();
    for (Marks.Flag flag : flags) {
      List<Card> cards =
          drawing.view().cardsOf(flag.packages()).stream().filter(taken::add).toList();
      Optional<Bridge> bridge =
          flag.between() && cards.size() == 2
              ? bridge(drawing, flag, drawing.box(cards.get(0)), drawing.box(cards.get(1)))
              : Optional.empty();
      bridge.ifPresentOrElse(bridges::add, () -> cards.forEach(card -> onCards.put(card, flag)));
    }
  }

  List<Bridge> bridges() {
    return bridges;
  }

  Optional<Card.Badge> badge(Card card) {
    return Optional.ofNullable(onCards.get(card))
        .map(flag -> new Card.Badge(flag.text(), flag.tone()));
  }

  private static Optional<Bridge> bridge(Drawing drawing, Marks.Flag flag, Box one, Box other) {
    Box upper = one.y() < other.y() ? one : other;
    Box lower = one.y() < other.y() ? other : one;
    double x = upper.x() + upper.width() / 4;
    Box gap = new Box(upper.x(), upper.bottom() + 1, upper.width(), lower.y() - upper.bottom() - 2);
    return Math.abs(upper.x() - lower.x()) < 1
            && gap.height() >= 24
            && drawing.boxes().values().stream().noneMatch(gap::intersects)
        ? Optional.of(new Bridge(flag, new Point(x, upper.bottom()), new Point(x, lower.y())))
        : Optional.empty();
  }
}
