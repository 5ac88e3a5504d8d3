package vendorscope.internal.graph;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.traverse.BreadthFirstIterator;

/** Which vertices every path from the root has to pass through. JGraphT has no algorithm for it. */
public final class Dominators {
  private final Map<String, String> immediate = new HashMap<>();
  private final Map<String, Integer> order = new HashMap<>();

  /**
   * Iterates to a fixed point; in breadth-first order a dominator always comes before its vertex.
   */
  public <E> Dominators(Graph<String, E> graph, String root) {
    List<String> vertices = new ArrayList<>();
    BreadthFirstIterator<String, E> search = new BreadthFirstIterator<>(graph, root);
    search.forEachRemaining(
        vertex -> {
          order.put(vertex, vertices.size());
          vertices.add(vertex);
          immediate.put(vertex, requireNonNullElse(search.getParent(vertex), root));
        });
    boolean changed = true;
    while (changed) {
      changed = false;
      for (String vertex : vertices.subList(1, vertices.size())) {
        String common =
            Graphs.predecessorListOf(graph, vertex).stream()
                .filter(order::containsKey)
                .reduce(above(vertex), this::meet);
        changed |= !common.equals(immediate.put(vertex, common));
      }
    }
    immediate.remove(root);
  }

  /** The last vertex before this one that every path passes through; empty if there is no path. */
  public Optional<String> of(String vertex) {
    return Optional.ofNullable(immediate.get(vertex));
  }

  private String meet(String first, String second) {
    String a = first;
    String b = second;
    while (!a.equals(b)) {
      if (requireNonNull(order.get(a)) > requireNonNull(order.get(b))) {
        a = above(a);
      } else {
        b = above(b);
      }
    }
    return a;
  }

  private String above(String vertex) {
    return requireNonNull(immediate.get(vertex));
  }
}
