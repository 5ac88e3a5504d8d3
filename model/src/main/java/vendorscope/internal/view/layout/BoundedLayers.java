package vendorscope.internal.view.layout;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.traverse.TopologicalOrderIterator;
import org.jspecify.annotations.Nullable;

/**
 * Gives each card the earliest layer that has room for it. ELK's own bounded layering fills layers
 * from the far end, which leaves direct dependencies a long way from the project.
 */
final class BoundedLayers {

  private BoundedLayers() {}

  /**
   * The layer of each card, for links that form no cycle. Cards of an earlier drawing choose first,
   * in its order.
   */
  static Map<Card, Integer> of(
      List<Card> cards, List<Link> links, int room, @Nullable Drawing earlier) {
    Graph<Card, Link> graph = new DefaultDirectedGraph<>(null, null, false);
    cards.forEach(graph::addVertex);
    links.forEach(link -> graph.addEdge(link.from(), link.to(), link));
    Map<Card, Integer> heights = heights(graph);
    Map<Card, Integer> earliest = new HashMap<>();
    Map<Integer, Integer> sizes = new HashMap<>();
    Map<Card, Integer> placed = new HashMap<>();
    Iterator<Card> order =
        new TopologicalOrderIterator<>(
            graph,
            Comparator.comparingDouble((Card card) -> oldPlace(card, earlier))
                .thenComparingInt(card -> -heights.getOrDefault(card, 1))
                .thenComparing(Card::key));
    while (order.hasNext()) {
      Card card = order.next();
      int layer = earliest.getOrDefault(card, 0);
      while (sizes.getOrDefault(layer, 0) >= room) {
        layer++;
      }
      sizes.merge(layer, 1, Integer::sum);
      placed.put(card, layer);
      for (Link link : graph.outgoingEdgesOf(card)) {
        earliest.merge(link.to(), layer + 1, Math::max);
      }
    }
    return placed;
  }

  /** The number of cards on the longest path from each card. */
  private static Map<Card, Integer> heights(Graph<Card, Link> graph) {
    Map<Card, Integer> heights = new HashMap<>();
    new TopologicalOrderIterator<>(new EdgeReversedGraph<>(graph))
        .forEachRemaining(
            card -> {
              int height = heights.merge(card, 1, Math::max);
              graph
                  .incomingEdgesOf(card)
                  .forEach(link -> heights.merge(link.from(), height + 1, Math::max));
            });
    return heights;
  }

  private static double oldPlace(Card card, @Nullable Drawing earlier) {
    Box box = earlier == null ? null : earlier.boxes().get(card);
    return earlier == null || box == null
        ? Double.MAX_VALUE
        : earlier.downwards() ? box.y() : box.x();
  }
}
