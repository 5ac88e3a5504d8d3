package vendorscope.internal.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Words;

/**
 * Who brings what. A copy is direct if a package of the project imports it. Any other is brought by
 * the direct ones from which imports lead to it, package by package, without passing another.
 */
public final class Bringers {
  private final List<Copy> direct;
  private final Map<Copy, Integer> imports = new HashMap<>();
  private final Map<Copy, List<Copy>> brought = new HashMap<>();

  /** Within a part of the graph, such as one program. */
  public Bringers(ImportGraph graph, Collection<GoPackage> part) {
    Set<GoPackage> visible = new HashSet<>(part);
    List<GoPackage> foreign = part.stream().filter(each -> each.origin().foreign()).toList();
    for (GoPackage each : foreign) {
      boolean imported = false;
      int own = 0;
      for (GoPackage importer : graph.importersOf(each)) {
        if (visible.contains(importer)) {
          imported = true;
          own += importer.origin() == Origin.LOCAL ? 1 : 0;
        }
      }
      // A tool has no importer, and is there because the project names it.
      if (own > 0 || each.matched() || !imported) {
        imports.merge(each.copy(), own, Integer::sum);
      }
    }
    direct =
        imports.keySet().stream()
            .sorted(Comparator.comparing((Copy copy) -> -imports(copy)).thenComparing(Copy::key))
            .toList();
    Map<Copy, Integer> numbers = new HashMap<>();
    direct.forEach(copy -> numbers.put(copy, numbers.size()));
    Map<GoPackage, BitSet> reached = new HashMap<>();
    Deque<GoPackage> waiting = new ArrayDeque<>();
    for (GoPackage each : foreign) {
      reached.put(each, new BitSet());
      Integer number = numbers.get(each.copy());
      if (number != null) {
        requireNonNull(reached.get(each)).set(number);
        waiting.add(each);
      }
    }
    spread(graph, reached, waiting);
    Map<Copy, BitSet> byCopy = new HashMap<>();
    reached.forEach(
        (each, from) -> byCopy.computeIfAbsent(each.copy(), key -> new BitSet()).or(from));
    byCopy.forEach((copy, from) -> brought.put(copy, from.stream().mapToObj(direct::get).toList()));
  }

  /** The most imported first. */
  public List<Copy> direct() {
    return direct;
  }

  public boolean isDirect(Copy copy) {
    return imports.containsKey(copy);
  }

  /** How often the project's packages import those of a copy. */
  public int imports(Copy copy) {
    return imports.getOrDefault(copy, 0);
  }

  /** The direct copies that bring one, the most imported first. A direct one brings itself. */
  public List<Copy> of(Copy copy) {
    return brought.getOrDefault(copy, List.of());
  }

  /** Who brings some copies, in words: "your code", or the direct dependencies. */
  public String describe(Collection<Copy> copies) {
    List<String> names =
        copies.stream()
            .sorted(Comparator.comparing(copy -> !isDirect(copy)))
            .flatMap(
                copy ->
                    isDirect(copy)
                        ? Stream.of("your code")
                        : of(copy).stream().map(from -> Labels.brief(from.name())))
            .distinct()
            .toList();
    return Words.some(names);
  }

  private void spread(ImportGraph graph, Map<GoPackage, BitSet> reached, Deque<GoPackage> waiting) {
    while (!waiting.isEmpty()) {
      GoPackage importer = waiting.remove();
      BitSet from = requireNonNull(reached.get(importer));
      for (GoPackage imported : graph.importsOf(importer)) {
        BitSet to = reached.get(imported);
        if (to != null && !isDirect(imported.copy())) {
          int before = to.cardinality();
          to.or(from);
          if (to.cardinality() > before) {
            waiting.add(imported);
          }
        }
      }
    }
  }
}
