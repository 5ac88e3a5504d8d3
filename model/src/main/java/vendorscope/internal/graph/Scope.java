package vendorscope.internal.graph;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;

/**
 * Which part of the graph is drawn, and how finely.
 *
 * @param packages whether cards stand for packages rather than dependencies
 * @param standard whether the standard library is drawn
 * @param ownOnly whether nothing is drawn but the project's code and what is in focus
 * @param program the id of the one program to show, if any
 */
public record Scope(
    boolean packages,
    boolean standard,
    boolean ownOnly,
    @Nullable String program,
    @Nullable Focus focus,
    List<Subject> hidden) {
  public static final Scope WHOLE = new Scope(false, false, false, null, null, List.of());

  public Scope withPackages(boolean value) {
    return new Scope(value, standard, ownOnly, program, focus, hidden);
  }

  public Scope withStandard(boolean value) {
    return new Scope(packages, value, ownOnly, program, focus, hidden);
  }

  /** On the level of dependencies the project's code is one card, so this turns to packages. */
  public Scope withOwnOnly(boolean value) {
    return new Scope(packages || value, standard, value, program, focus, hidden);
  }

  public Scope withProgram(@Nullable String id) {
    return new Scope(packages, standard, ownOnly, id, focus, hidden);
  }

  public Scope withFocus(@Nullable Focus value) {
    return new Scope(packages, standard, ownOnly, program, value, hidden);
  }

  public Scope withHidden(List<Subject> value) {
    return new Scope(packages, standard, ownOnly, program, focus, List.copyOf(value));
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
    if (ownOnly) {
      Set<GoPackage> seeds = focus == null ? Set.of() : focus.seeds(graph.project());
      visible.removeIf(each -> each.origin() != Origin.LOCAL && !seeds.contains(each));
    }
    if (!hidden.isEmpty()) {
      List<GoPackage> gone =
          hidden.stream().flatMap(subject -> subject.packages().stream()).toList();
      gone.forEach(visible::remove);
      graph.lostWithout(gone).forEach(visible::remove);
    }
    return List.copyOf(visible);
  }

  /** Where the program starts; in a library, the package that reaches the most. */
  public Optional<GoPackage> start(ImportGraph graph) {
    Set<GoPackage> visible = Set.copyOf(withFocus(null).visible(graph));
    return Stream.concat(
            Stream.ofNullable(program)
                .map(graph.project().packages()::get)
                .filter(Objects::nonNull),
            graph.shipping().programs().stream())
        .filter(visible::contains)
        .findFirst()
        .or(
            () ->
                Stream.of(graph.shipping().roots(), graph.roots())
                    .flatMap(
                        roots ->
                            roots.stream()
                                .filter(visible::contains)
                                .max(
                                    Comparator.comparingInt(
                                        each ->
                                            BreadthFirst.reachable(
                                                    List.of(each), graph.ownCode()::importsOf)
                                                .size()))
                                .stream())
                    .findFirst());
  }
}
