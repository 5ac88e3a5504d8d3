package vendorscope.internal.graph;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.GoPackage;

/** The part of a build that a question is about: what ships, one program, or all of it. */
public final class Extent {
  private final ImportGraph graph;
  private final Kind kind;
  private final List<GoPackage> roots;
  private final Function<GoPackage, List<GoPackage>> needs;
  private final Set<GoPackage> packages;

  private enum Kind {
    SHIPPED,
    PROGRAM,
    WHOLE
  }

  private Extent(
      ImportGraph graph,
      Kind kind,
      List<GoPackage> roots,
      Function<GoPackage, List<GoPackage>> needs) {
    this.graph = graph;
    this.kind = kind;
    this.roots = roots;
    this.needs = needs;
    packages = Collections.unmodifiableSet(BreadthFirst.reachable(roots, needs));
  }

  /** All that was loaded, the project's tests and tools included if they were. */
  public static Extent whole(ImportGraph graph) {
    Map<GoPackage, List<GoPackage>> needs = new HashMap<>();
    Set<GoPackage> roots = new LinkedHashSet<>(graph.roots());
    for (GoPackage each : graph.project().packages().values()) {
      needs.put(
          each,
          Stream.concat(graph.importsOf(each).stream(), graph.needsOf(each).stream())
              .distinct()
              .toList());
      // A tool has no importer, and is there because the project names it.
      if (!each.standard() && graph.importersOf(each).isEmpty()) {
        roots.add(each);
      }
    }
    return new Extent(
        graph, Kind.WHOLE, List.copyOf(roots), each -> needs.getOrDefault(each, List.of()));
  }

  public static Extent of(ImportGraph graph, GoPackage program) {
    return new Extent(graph, Kind.PROGRAM, List.of(program), graph.ownCode().roles()::builtWith);
  }

  static Extent shipped(ImportGraph graph) {
    return shipped(graph, graph.ownCode().roles().roots());
  }

  /** As much of what ships as some of the project's packages need. */
  static Extent shipped(ImportGraph graph, List<GoPackage> roots) {
    return new Extent(graph, Kind.SHIPPED, roots, graph.ownCode().roles()::builtWith);
  }

  public Set<GoPackage> packages() {
    return packages;
  }

  public Optional<GoPackage> program() {
    return kind == Kind.PROGRAM ? Optional.of(roots.get(0)) : Optional.empty();
  }

  /** What it is called inside a sentence. */
  public String words() {
    return switch (kind) {
      case SHIPPED -> Role.SHIPS.words();
      case PROGRAM -> graph.ownCode().name(roots.get(0));
      case WHOLE -> "the whole build";
    };
  }

  /** Whether a package is in it for its own sake, whatever imports it. */
  public boolean startsAt(GoPackage any) {
    return roots.contains(any);
  }

  /** Whether an import is part of it. That of a test file, for one, does not ship. */
  public boolean has(GoPackage importer, GoPackage imported) {
    return packages.contains(importer) && needs.apply(importer).contains(imported);
  }

  /** The packages that it would lose with some imports. */
  public List<GoPackage> lostWithout(BiPredicate<GoPackage, GoPackage> dropped) {
    return lost(roots, dropped);
  }

  /** What it would lose if some packages went, those included. */
  public List<GoPackage> lostWithout(Collection<GoPackage> some) {
    Set<GoPackage> gone = new HashSet<>(some);
    return lost(
        roots.stream().filter(root -> !gone.contains(root)).toList(),
        (importer, imported) -> gone.contains(imported));
  }

  private List<GoPackage> lost(List<GoPackage> starts, BiPredicate<GoPackage, GoPackage> dropped) {
    Set<GoPackage> kept =
        BreadthFirst.reachable(
            starts,
            importer ->
                needs.apply(importer).stream()
                    .filter(imported -> !dropped.test(importer, imported))
                    .toList());
    return packages.stream().filter(each -> !kept.contains(each)).toList();
  }
}
