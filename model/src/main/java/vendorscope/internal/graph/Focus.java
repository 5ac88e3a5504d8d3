package vendorscope.internal.graph;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Project;

/**
 * Narrows the graph to what surrounds a subject, or to the paths between two.
 *
 * @param up how many steps of importers to show
 * @param down how many steps of imports to show
 * @param whole whether a dependency that is reached counts with all its packages, and so with all
 *     its imports, rather than with those on the way
 */
public record Focus(Subject subject, int up, int down, @Nullable Subject other, boolean whole) {

  public static Focus pathsTo(Subject subject) {
    return along(subject, ImportGraph.UNLIMITED, 0);
  }

  public static Focus around(Subject subject, int up, int down) {
    return new Focus(subject, up, down, null, true);
  }

  /** Only the packages on chains of imports to or from a subject. */
  public static Focus along(Subject subject, int up, int down) {
    return new Focus(subject, up, down, null, false);
  }

  public static Focus between(Subject one, Subject other) {
    return new Focus(one, 0, 0, other, false);
  }

  /** The packages that it is about. */
  public Set<GoPackage> seeds(Project project) {
    return Stream.concat(Stream.of(subject), Stream.ofNullable(other))
        .flatMap(each -> now(each, project).stream())
        .collect(Collectors.toSet());
  }

  /** A package whose copy has gone is replaced by those that now have its import path. */
  private static List<GoPackage> now(Subject subject, Project project) {
    Set<String> ids = subject.packages().stream().map(GoPackage::id).collect(Collectors.toSet());
    Set<String> gone =
        subject.packages().stream()
            .filter(each -> !project.packages().containsKey(each.id()))
            .map(GoPackage::path)
            .collect(Collectors.toSet());
    return project.packages().values().stream()
        .filter(each -> ids.contains(each.id()) || (!each.standard() && gone.contains(each.path())))
        .toList();
  }

  Set<GoPackage> packages(ImportGraph graph, boolean byCopy) {
    Set<GoPackage> seeds = seeds(graph.project());
    Set<GoPackage> all = new HashSet<>(seeds);
    if (other != null) {
      all.addAll(graph.between(now(subject, graph.project()), now(other, graph.project())));
    } else {
      all.addAll(graph.above(seeds, up, byCopy));
      all.addAll(graph.below(seeds, down, byCopy));
    }
    if (whole && byCopy) {
      Set<Copy> copies = all.stream().map(GoPackage::copy).collect(Collectors.toSet());
      graph.project().packages().values().stream()
          .filter(each -> copies.contains(each.copy()))
          .forEach(all::add);
    }
    return all;
  }

  /** For the breadcrumb: "paths to paint/colors". */
  public String describe() {
    if (other != null) {
      return "paths between " + subject.label() + " and " + other.label();
    }
    return (!whole && down == 0 ? "paths to " : "around ") + subject.label();
  }

  /** Whether it is one step each way: the importers, the subject and its imports. */
  public boolean neighbours() {
    return whole && up == 1 && down == 1;
  }
}
