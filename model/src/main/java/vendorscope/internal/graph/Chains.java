package vendorscope.internal.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.GoPackage;

/** The chains of imports that lead from the project's code to some packages. */
public final class Chains {
  private final ImportGraph graph;
  private final List<GoPackage> own;
  private final BiPredicate<GoPackage, GoPackage> counts;
  private final Map<GoPackage, Integer> order = new HashMap<>();
  private @Nullable BreadthFirst<GoPackage> fromOwn;

  /** Chains start in {@code own}, and follow the imports that {@code counts} accepts. */
  Chains(ImportGraph graph, List<GoPackage> own, BiPredicate<GoPackage, GoPackage> counts) {
    this.graph = graph;
    this.own = own;
    this.counts = counts;
  }

  /**
   * The shortest chains that end in any of the targets, at most one through each direct importer.
   * They start in the project's code; for its own packages, in a program.
   */
  public List<List<GoPackage>> to(Collection<GoPackage> packages, int most) {
    Set<GoPackage> targets = new HashSet<>(packages);
    BreadthFirst<GoPackage> search =
        new BreadthFirst<>(
            startsFor(targets), each -> targets.contains(each) ? List.of() : importsOf(each));
    List<List<GoPackage>> chains = new ArrayList<>();
    while (search.hasNext() && chains.size() < most) {
      GoPackage importer = search.next();
      for (GoPackage imported : importsOf(importer)) {
        if (targets.contains(imported) && !targets.contains(importer)) {
          chains.add(Stream.concat(search.pathTo(importer).stream(), Stream.of(imported)).toList());
          break;
        }
      }
    }
    return chains;
  }

  /** The first of those, or none. For code from outside, one search answers for every package. */
  public synchronized List<GoPackage> shortestTo(Collection<GoPackage> packages) {
    if (packages.stream().anyMatch(GoPackage::matched)) {
      return to(packages, 1).stream().findFirst().orElse(List.of());
    }
    if (fromOwn == null) {
      fromOwn = new BreadthFirst<>(own, this::importsOf);
      while (fromOwn.hasNext()) {
        order.put(fromOwn.next(), order.size());
      }
    }
    return packages.stream()
        .filter(order::containsKey)
        .min(Comparator.comparing(each -> order.getOrDefault(each, 0)))
        .map(fromOwn::pathTo)
        .orElse(List.of());
  }

  /** The packages that every chain to the targets passes through, in that order. */
  public List<GoPackage> unavoidable(Collection<GoPackage> packages) {
    String start = "<start>";
    String end = "<end>";
    Set<GoPackage> targets = new HashSet<>(packages);
    Graph<String, DefaultEdge> paths = new DefaultDirectedGraph<>(DefaultEdge.class);
    paths.addVertex(start);
    paths.addVertex(end);
    Set<GoPackage> leading = graph.above(targets, ImportGraph.UNLIMITED, false);
    leading.removeAll(targets);
    leading.forEach(each -> paths.addVertex(each.id()));
    for (GoPackage importer : leading) {
      importsOf(importer).stream()
          .filter(next -> leading.contains(next) || targets.contains(next))
          .forEach(next -> paths.addEdge(importer.id(), targets.contains(next) ? end : next.id()));
    }
    startsFor(targets).stream()
        .filter(leading::contains)
        .forEach(root -> paths.addEdge(start, root.id()));
    Dominators dominators = new Dominators(paths, start);
    Deque<GoPackage> found = new ArrayDeque<>();
    for (String id = dominators.of(end).orElse(start);
        !id.equals(start);
        id = dominators.of(id).orElse(start)) {
      found.addFirst(requireNonNull(graph.project().packages().get(id)));
    }
    return List.copyOf(found);
  }

  private List<GoPackage> importsOf(GoPackage importer) {
    return graph.importsOf(importer).stream().filter(each -> counts.test(importer, each)).toList();
  }

  private List<GoPackage> startsFor(Set<GoPackage> targets) {
    boolean ownTargets = targets.stream().allMatch(GoPackage::matched);
    return own.stream()
        .filter(
            root ->
                !targets.contains(root)
                    && (!ownTargets
                        || root.program()
                        || graph.importersOf(root).stream()
                            .noneMatch(importer -> counts.test(importer, root))))
        .toList();
  }
}
