package vendorscope.app.graph;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Card;

/** Where an arrow key leads in a picture. */
public final class Arrows {
  private Arrows() {}

  /**
   * The nearest card in a direction, where straying sideways counts for more; from none, the first.
   */
  public static Optional<Card> next(
      List<Card> cards, Function<Card, Box> boxes, Optional<Card> from, int dx, int dy) {
    if (from.isEmpty()) {
      return cards.stream().findFirst();
    }
    Box start = boxes.apply(from.get());
    ToDoubleFunction<Card> ahead =
        card -> {
          Box box = boxes.apply(card);
          return dx > 0
              ? box.x() - start.right()
              : dx < 0
                  ? start.x() - box.right()
                  : dy > 0 ? box.y() - start.bottom() : start.y() - box.bottom();
        };
    ToDoubleFunction<Card> aside =
        card -> {
          Box box = boxes.apply(card);
          double across = Math.max(0, Math.max(box.x() - start.right(), start.x() - box.right()));
          return dx != 0
              ? 4 * Math.abs(box.centre().y() - start.centre().y())
              : 20 * across + Math.abs(box.x() - start.x()) / 20;
        };
    return cards.stream()
        .filter(card -> ahead.applyAsDouble(card) >= 0)
        .min(
            Comparator.comparingDouble(
                card -> ahead.applyAsDouble(card) + aside.applyAsDouble(card)));
  }
}
