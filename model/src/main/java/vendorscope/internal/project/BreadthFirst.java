package vendorscope.internal.project;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.GraphDelegator;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.jgrapht.util.ArrayUnenforcedSet;

/**
 * JGraphT's breadth-first search, from several starts at once, over a graph that is given as a
 * function from a vertex to the next ones. Nothing is copied into a graph first, so a search costs
 * only what it visits.
 */
public final class BreadthFirst<V> {
  /** The empty vertex stands before all starts. */
  private record Edge<V>(Optional<V> from, Optional<V> to) {}

  private final BreadthFirstIterator<Optional<V>, Edge<V>> search;

  public BreadthFirst(Collection<V> starts, Function<V, List<V>> next) {
    List<V> first = List.copyOf(starts);
    search =
        new BreadthFirstIterator<>(
            new View<V>(vertex -> vertex.map(next).orElse(first)), Optional.<V>empty());
    search.next();
  }

  /** The starts and all that they lead to, the nearest first. */
  public static <V> Set<V> reachable(Collection<V> starts, Function<V, List<V>> next) {
    return new BreadthFirst<>(starts, next).within(Integer.MAX_VALUE);
  }

  public boolean hasNext() {
    return search.hasNext();
  }

  /** The nearest vertex that has not been visited. */
  public V next() {
    return search.next().orElseThrow();
  }

  /** Visits the vertices that are at most some steps from a start, which ends the search. */
  public Set<V> within(int steps) {
    Set<V> found = new LinkedHashSet<>();
    while (search.hasNext()) {
      Optional<V> vertex = search.next();
      if (search.getDepth(vertex) - 1 > steps) {
        break;
      }
      found.add(vertex.orElseThrow());
    }
    return found;
  }

  /** A shortest path from a start to a visited vertex, with both ends. */
  public List<V> pathTo(V end) {
    Deque<V> path = new ArrayDeque<>();
    for (Optional<V> vertex = Optional.of(end);
        vertex.isPresent();
        vertex = search.getParent(vertex)) {
      path.addFirst(vertex.get());
    }
    return List.copyOf(path);
  }

  /** Answers just what the search asks of a graph. */
  private static final class View<V> extends GraphDelegator<Optional<V>, Edge<V>> {
    private static final long serialVersionUID = 1L;
    private final transient Function<Optional<V>, List<V>> next;

    View(Function<Optional<V>, List<V>> next) {
      super(new DefaultDirectedGraph<>(null, null, false));
      this.next = next;
    }

    @Override
    public boolean containsVertex(Optional<V> vertex) {
      return true;
    }

    @Override
    public Set<Edge<V>> outgoingEdgesOf(Optional<V> vertex) {
      List<V> targets = next.apply(vertex);
      Set<Edge<V>> edges = new ArrayUnenforcedSet<>(targets.size());
      for (V target : targets) {
        edges.add(new Edge<>(vertex, Optional.of(target)));
      }
      return edges;
    }

    @Override
    public Optional<V> getEdgeSource(Edge<V> edge) {
      return edge.from();
    }

    @Override
    public Optional<V> getEdgeTarget(Edge<V> edge) {
      return edge.to();
    }
  }
}
