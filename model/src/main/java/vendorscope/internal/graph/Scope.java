package vendorscope.internal.graph;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;

/**
 * Which part of the graph is drawn, and how finely.
 *
 * @param packages whether cards stand for packages rather than dependencies
 * @param standard whether the standard library is drawn
 * @param program the id of the one program to show, if any
 */
public record Scope(
    boolean packages,
    boolean standard,
    @Nullable String program,
    @Nullable Focus focus,
    List<Subject> hidden) {
  public static final Scope WHOLE = new Scope(false, false, null, null, List.of());

  public Scope withPackages(boolean value) {
    return new Scope(value, standard, program, focus, hidden);
  }

  public Scope withStandard(boolean value) {
    return new Scope(packages, value, program, focus, hidden);
  }

  public Scope withProgram(@Nullable String id) {
    return new Scope(packages, standard, id, focus, hidden);
  }

  public Scope withFocus(@Nullable Focus value) {
    return new Scope(packages, standard, program, value, hidden);
  }

  public Scope withHidden(List<Subject> value) {
    return new Scope(packages, standard, program, focus, List.copyOf(value));
  }

  /** The packages to draw, in the project's order. What only hidden ones import goes with them. */
  public List<GoPackage> visible(ImportGraph graph) {
    Set<GoPackage> visible = new LinkedHashSet<>(graph.project().packages().values());
    GoPackage main = program == null ? null : graph.project().packages().get(program);
    if (main != null) {
      visible.retainAll(graph.below(List.of(main), ImportGraph.UNLIMITED, false));
    }
    if (!standard) {
      visible.removeIf(each -> each.origin() == Origin.STANDARD);
    }
    if (focus != null) {
      visible.retainAll(focus.packages(graph, !packages));
    }
    if (!hidden.isEmpty()) {
      List<GoPackage> gone =
          hidden.stream().flatMap(subject -> subject.packages().stream()).toList();
      gone.forEach(visible::remove);
      graph.lostWithout(gone).forEach(visible::remove);
    }
    return List.copyOf(visible);
  }
}
