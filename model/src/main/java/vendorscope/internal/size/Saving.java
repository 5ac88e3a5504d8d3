package vendorscope.internal.size;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;

/**
 * What a build would lose without some packages, and which imports keep them in it.
 *
 * @param others the packages that nothing else needs, and that would go with them
 * @param holders the imports of the project's own code that lead to them. All have to go.
 */
public record Saving(long itself, long inAll, List<GoPackage> others, List<Import> holders) {
  /** One package's import of another. */
  public record Import(GoPackage importer, GoPackage imported) {}

  public static Saving of(Sizes sizes, Collection<GoPackage> packages) {
    ImportGraph graph = sizes.graph();
    Set<GoPackage> gone = new HashSet<>(packages);
    List<GoPackage> roots = sizes.program().map(List::of).orElse(graph.roots());
    Set<GoPackage> build = BreadthFirst.reachable(roots, graph::needsOf);
    Set<GoPackage> kept =
        BreadthFirst.reachable(
            roots.stream().filter(root -> !gone.contains(root)).toList(),
            each -> graph.needsOf(each).stream().filter(next -> !gone.contains(next)).toList());
    List<GoPackage> others =
        build.stream().filter(each -> !kept.contains(each) && !gone.contains(each)).toList();
    Set<GoPackage> leading =
        BreadthFirst.reachable(
            packages,
            each ->
                graph.importersOf(each).stream()
                    .filter(importer -> importer.origin() != Origin.LOCAL)
                    .toList());
    List<Import> holders =
        leading.stream()
            .flatMap(
                imported ->
                    graph.importersOf(imported).stream()
                        .filter(
                            importer ->
                                importer.origin() == Origin.LOCAL && kept.contains(importer))
                        .map(importer -> new Import(importer, imported)))
            .toList();
    return new Saving(sizes.of(gone), sizes.of(gone) + sizes.of(others), others, holders);
  }

  /** The dependencies that would go whole, the largest first. */
  public List<Subject> dependencies(Sizes sizes, Collection<GoPackage> removed) {
    Set<GoPackage> gone = new HashSet<>(others);
    gone.addAll(removed);
    return others.stream()
        .filter(each -> each.origin().foreign())
        .map(GoPackage::copy)
        .distinct()
        .map(copy -> Subject.of(sizes.graph().project(), copy))
        .filter(copy -> Collections.disjoint(copy.packages(), removed))
        .filter(
            copy ->
                copy.packages().stream()
                    .filter(sizes.packages()::containsKey)
                    .allMatch(gone::contains))
        .sorted(Comparator.comparingLong(copy -> -sizes.of(copy.packages())))
        .toList();
  }
}
