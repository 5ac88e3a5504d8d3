package vendorscope.internal.graph;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Project;

/**
 * Narrows the graph to what surrounds a subject, or to the paths between two.
 *
 * @param up how many steps of importers to show
 * @param down how many steps of imports to show
 */
public record Focus(Subject subject, int up, int down, @Nullable Subject other) {

  public static Focus pathsTo(Subject subject) {
    return new Focus(subject, ImportGraph.UNLIMITED, 0, null);
  }

  public static Focus around(Subject subject, int up, int down) {
    return new Focus(subject, up, down, null);
  }

  public static Focus between(Subject one, Subject other) {
    return new Focus(one, 0, 0, other);
  }

  /** The packages that it is about. */
  public Set<GoPackage> seeds(Project project) {
    return Stream.concat(Stream.of(subject), Stream.ofNullable(other))
        .flatMap(each -> each.packages().stream())
        .map(each -> project.packages().get(each.id()))
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
  }

  Set<GoPackage> packages(ImportGraph graph, boolean byCopy) {
    Set<GoPackage> seeds = seeds(graph.project());
    Set<GoPackage> all = new HashSet<>(seeds);
    if (other != null) {
      all.addAll(graph.between(subject.packages(), other.packages()));
    } else {
      all.addAll(graph.above(seeds, up, byCopy));
      all.addAll(graph.below(seeds, down, byCopy));
    }
    return all;
  }

  /** For the breadcrumb: "paths to paint/colors". */
  public String describe() {
    if (other != null) {
      return "paths between " + subject.label() + " and " + other.label();
    }
    return (up == ImportGraph.UNLIMITED && down == 0 ? "paths to " : "around ") + subject.label();
  }
}
