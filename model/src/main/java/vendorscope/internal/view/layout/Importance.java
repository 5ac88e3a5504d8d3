package vendorscope.internal.view.layout;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.view.layout.Fold.Kind;

/** Ranks folds for a view that has no room for them all. */
final class Importance {

  private final ImportGraph graph;
  private final Set<GoPackage> seeds;
  private final Set<GoPackage> neighbours = new HashSet<>();
  private final Set<String> pinned;
  private final Map<Fold, Double> scores = new HashMap<>();

  Importance(ImportGraph graph, Set<GoPackage> seeds) {
    this.graph = graph;
    this.seeds = seeds;
    for (GoPackage seed : seeds) {
      neighbours.addAll(graph.importersOf(seed));
      neighbours.addAll(graph.importsOf(seed));
    }
    pinned =
        graph.project().dependencies().stream()
            .filter(Dependency::pinned)
            .map(Dependency::name)
            .collect(Collectors.toSet());
  }

  Comparator<Fold> highestFirst() {
    return Comparator.comparingDouble((Fold fold) -> -of(fold)).thenComparing(fold -> fold.key);
  }

  double of(Fold fold) {
    return scores.computeIfAbsent(fold, this::score);
  }

  private double score(Fold fold) {
    double size = 15 * Math.log1p(fold.packages.size());
    if (fold.kind == Kind.OWNER) {
      return size + Math.min(60, 8.0 * fold.children.size());
    }
    List<GoPackage> held =
        fold.kind == Kind.DEPENDENCY
            ? fold.packages.stream().filter(each -> each.copy().name().equals(fold.name)).toList()
            : fold.packages;
    boolean whole = fold.kind == Kind.DEPENDENCY || fold.kind == Kind.COPY;
    return size
        + bonus(held, seeds::contains, 1000)
        + bonus(held, neighbours::contains, 300)
        + bonus(held, each -> !graph.duplicates().copiesOf(each).isEmpty(), 80)
        + bonus(held, each -> graph.duplicates().of(each).isPresent(), 60)
        + bonus(held, this::mayRegisterTwice, 50)
        + bonus(held, each -> each.origin() == Origin.MISSING, 60)
        + bonus(held, GoPackage::program, 20)
        + bonus(
            held,
            each ->
                whole
                    && graph.importersOf(each).stream()
                        .anyMatch(importer -> importer.origin() == Origin.LOCAL),
            25)
        + (whole && pinned.contains(fold.name) ? 360.0 / Math.max(3, pinned.size()) : 0)
        + bonus(held, each -> whole && bringsDuplicate(each), 140)
        + (fold.packages.size() > 2 * held.size() || fold.packages.size() - held.size() > 20
            ? 25
            : 0)
        + (fold.packages.size() * 4 > graph.project().packages().size() ? 150 : 0);
  }

  /** The first view comes before the findings, so this guesses at the duplicates that panic. */
  private boolean mayRegisterTwice(GoPackage each) {
    return !graph.duplicates().copiesOf(each).isEmpty()
        && !Collections.disjoint(each.imports(), List.of("flag", "expvar", "database/sql"));
  }

  /** Whether a package imports a duplicate from the vendor folder of its own copy. */
  private boolean bringsDuplicate(GoPackage importer) {
    Path home = importer.copy().dir();
    return home != null
        && graph.importsOf(importer).stream()
            .anyMatch(
                each ->
                    !each.copy().equals(importer.copy())
                        && each.dir() != null
                        && each.dir().startsWith(home)
                        && !graph.duplicates().copiesOf(each).isEmpty());
  }

  private static double bonus(List<GoPackage> packages, Predicate<GoPackage> test, double points) {
    return packages.stream().anyMatch(test) ? points : 0;
  }
}
