package vendorscope.internal.graph;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.GoPackage;

/** One search from the project's own code, which answers for every package that it reaches. */
final class ShortestChains {
  private final BreadthFirst<GoPackage> search;
  private final Map<GoPackage, Integer> order = new HashMap<>();

  ShortestChains(ImportGraph graph) {
    search = new BreadthFirst<>(graph.roots(), graph::importsOf);
    while (search.hasNext()) {
      order.put(search.next(), order.size());
    }
  }

  /** The chain to the nearest of some packages; none if nothing imports them. */
  List<GoPackage> to(Collection<GoPackage> packages) {
    return packages.stream()
        .filter(order::containsKey)
        .min(Comparator.comparing(each -> order.getOrDefault(each, 0)))
        .map(search::pathTo)
        .orElse(List.of());
  }
}
