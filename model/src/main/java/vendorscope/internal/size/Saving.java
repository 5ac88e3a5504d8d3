package vendorscope.internal.size;

import java.util.ArrayList;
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
    List<GoPackage> others = othersOf(sizes, packages);
    Set<GoPackage> lost = new HashSet<>(others);
    lost.addAll(gone);
    Set<GoPackage> leading =
        BreadthFirst.reachable(
            packages,
            each ->
                graph.importersOf(each).stream()
                    .filter(importer -> importer.origin() != Origin.LOCAL)
                    .toList());
    List<Import> holders = new ArrayList<>();
    for (GoPackage imported : leading) {
      for (GoPackage importer : graph.importersOf(imported)) {
        if (importer.origin() == Origin.LOCAL
            && !lost.contains(importer)
            && sizes.extent().has(importer, imported)) {
          holders.add(new Import(importer, imported));
        }
      }
    }
    return new Saving(
        sizes.of(gone), sizes.of(gone) + sizes.of(others), others, List.copyOf(holders));
  }

  /** Just the {@link #others}, which is quicker. */
  public static List<GoPackage> othersOf(Sizes sizes, Collection<GoPackage> packages) {
    Set<GoPackage> gone = new HashSet<>(packages);
    return sizes.extent().lostWithout(packages).stream()
        .filter(each -> !gone.contains(each))
        .toList();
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
