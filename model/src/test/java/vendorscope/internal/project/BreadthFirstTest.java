package vendorscope.internal.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;

/** JGraphT is the judge. */
class BreadthFirstTest {
  private static final int SIZE = 30;
  private static final int BEFORE_THE_STARTS = -1;

  @Test
  void itFindsWhatIsWithinSomeStepsByShortestPaths() {
    for (int seed = 0; seed < 50; seed++) {
      Random random = new Random(seed);
      Graph<Integer, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
      List<Integer> starts = List.of(random.nextInt(SIZE), random.nextInt(SIZE));
      starts.forEach(start -> Graphs.addEdgeWithVertices(graph, BEFORE_THE_STARTS, start));
      for (int i = 0; i < 2 * SIZE; i++) {
        Graphs.addEdgeWithVertices(graph, random.nextInt(SIZE), random.nextInt(SIZE));
      }
      SingleSourcePaths<Integer, DefaultEdge> paths =
          new BFSShortestPath<>(graph).getPaths(BEFORE_THE_STARTS);
      Function<Integer, List<Integer>> next = vertex -> Graphs.successorListOf(graph, vertex);
      for (int steps : List.of(0, 1, 2, SIZE)) {
        Set<Integer> near =
            graph.vertexSet().stream()
                .filter(vertex -> vertex >= 0 && paths.getWeight(vertex) <= steps + 1)
                .collect(Collectors.toSet());
        assertEquals(near, BreadthFirst.within(starts, next, steps), "seed " + seed);
      }
      for (BreadthFirst<Integer> search = new BreadthFirst<>(starts, next); search.hasNext(); ) {
        int vertex = search.next();
        List<Integer> expected = paths.getPath(vertex).getVertexList();
        assertEquals(expected.subList(1, expected.size()), search.pathTo(vertex), "seed " + seed);
      }
    }
  }
}
