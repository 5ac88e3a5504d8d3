package vendorscope.internal.view.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Gives each card the earliest layer that has room for it. ELK's own bounded layering fills layers
 * from the far end, which leaves direct dependencies a long way from the project.
 */
final class BoundedLayers {
  private final Map<Card, List<Card>> successors = new HashMap<>();
  private final Map<Card, Integer> heights = new HashMap<>();

  private BoundedLayers() {}

  /**
   * The layer of each card, for links that form no cycle. Cards of an earlier drawing choose first,
   * in its order.
   */
  static Map<Card, Integer> of(
      List<Card> cards, List<Link> links, int room, @Nullable Drawing earlier) {
    BoundedLayers layers = new BoundedLayers();
    links.forEach(
        link ->
            layers
                .successors
                .computeIfAbsent(link.from(), key -> new ArrayList<>())
                .add(link.to()));
    Map<Card, Integer> earliest = new HashMap<>();
    Map<Integer, Integer> sizes = new HashMap<>();
    Map<Card, Integer> placed = new HashMap<>();
    Map<Card, Integer> waitingFor = new HashMap<>();
    links.forEach(link -> waitingFor.merge(link.to(), 1, Integer::sum));
    PriorityQueue<Card> ready =
        new PriorityQueue<>(
            Comparator.comparingDouble((Card card) -> oldPlace(card, earlier))
                .thenComparingInt(card -> -layers.height(card))
                .thenComparing(Card::key));
    cards.stream().filter(card -> !waitingFor.containsKey(card)).forEach(ready::add);
    while (!ready.isEmpty()) {
      Card card = ready.remove();
      int layer = earliest.getOrDefault(card, 0);
      while (sizes.getOrDefault(layer, 0) >= room) {
        layer++;
      }
      sizes.merge(layer, 1, Integer::sum);
      placed.put(card, layer);
      for (Card next : layers.successors.getOrDefault(card, List.of())) {
        earliest.merge(next, layer + 1, Math::max);
        if (waitingFor.merge(next, -1, Integer::sum) == 0) {
          ready.add(next);
        }
      }
    }
    return placed;
  }

  private static double oldPlace(Card card, @Nullable Drawing earlier) {
    Box box = earlier == null ? null : earlier.boxes().get(card);
    return earlier == null || box == null
        ? Double.MAX_VALUE
        : earlier.downwards() ? box.y() : box.x();
  }

  private int height(Card card) {
    Integer known = heights.get(card);
    if (known == null) {
      known =
          1
              + successors.getOrDefault(card, List.of()).stream()
                  .mapToInt(this::height)
                  .max()
                  .orElse(0);
      heights.put(card, known);
    }
    return known;
  }
}
