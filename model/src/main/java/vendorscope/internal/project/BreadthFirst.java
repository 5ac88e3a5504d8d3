package vendorscope.internal.project;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * A breadth-first search, from several starts at once, over a graph that is given as a function
 * from a vertex to the next ones. It costs only what it visits. JGraphT's search needs a graph, and
 * an object for each edge, which made it a tenth of the time that opening a module takes.
 */
public final class BreadthFirst<V> {
  private final Function<V, List<V>> next;
  private final List<V> found = new ArrayList<>();

  /** For each vertex that has been found, the one that it was found from. A start has itself. */
  private final Map<V, V> parents = new HashMap<>();

  private int visited;

  public BreadthFirst(Collection<V> starts, Function<V, List<V>> next) {
    this.next = next;
    for (V start : starts) {
      find(start, start);
    }
  }

  /** The starts and all that they lead to, the nearest first. */
  public static <V> Set<V> reachable(Collection<V> starts, Function<V, List<V>> next) {
    return within(starts, next, Integer.MAX_VALUE);
  }

  /** The same, as far as some steps from a start. */
  public static <V> Set<V> within(Collection<V> starts, Function<V, List<V>> next, int steps) {
    BreadthFirst<V> search = new BreadthFirst<>(starts, next);
    for (int step = 0; step < steps && search.hasNext(); step++) {
      for (int level = search.found.size(); search.visited < level; ) {
        search.next();
      }
    }
    return new LinkedHashSet<>(search.found);
  }

  public boolean hasNext() {
    return visited < found.size();
  }

  /** The nearest vertex that has not been visited. */
  public V next() {
    V vertex = found.get(visited++);
    for (V target : next.apply(vertex)) {
      find(target, vertex);
    }
    return vertex;
  }

  /** A shortest path from a start to a visited vertex, with both ends. */
  public List<V> pathTo(V end) {
    Deque<V> path = new ArrayDeque<>();
    for (V vertex = end;
        !vertex.equals(path.peekFirst());
        vertex = parents.getOrDefault(vertex, vertex)) {
      path.addFirst(vertex);
    }
    return List.copyOf(path);
  }

  private void find(V vertex, V parent) {
    if (parents.putIfAbsent(vertex, parent) == null) {
      found.add(vertex);
    }
  }
}
