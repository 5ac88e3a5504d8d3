package vendorscope.internal.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives each card the earliest layer that has room for it. ELK's own bounded layering fills layers
 * from the far end, which leaves direct dependencies a long way from the project.
 */
final class BoundedLayers {
  private final Map<Card, List<Card>> successors = new HashMap<>();
  private final Map<Card, Integer> heights = new HashMap<>();

  private BoundedLayers() {}

  /** The layer of each card. The links must form no cycle. */
  static Map<Card, Integer> of(List<Card> cards, List<Link> links, int room) {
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
    // A card is higher than all that it leads to, so this order puts it before them.
    for (Card card :
        cards.stream().sorted(Comparator.comparingInt(each -> -layers.height(each))).toList()) {
      int layer = earliest.getOrDefault(card, 0);
      while (sizes.getOrDefault(layer, 0) >= room) {
        layer++;
      }
      sizes.merge(layer, 1, Integer::sum);
      placed.put(card, layer);
      for (Card next : layers.successors.getOrDefault(card, List.of())) {
        earliest.merge(next, layer + 1, Math::max);
      }
    }
    return placed;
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
