package vendorscope.internal.view.tour;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import vendorscope.internal.fact.Glossary;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.size.Sizes;

/** Writes the tour from what lies on disk. Steps with nothing to say are left out. */
public final class Tour {
  private Tour() {}

  /** {@code lines} are those of the whole build, and {@code findings} has the worst first. */
  public static List<TourStep> of(Sizes lines, List<Finding> findings, Environment environment) {
    ImportGraph graph = lines.graph();
    Glossary glossary = new Glossary(graph.project(), graph.duplicates().all());
    CodeSteps code = new CodeSteps(graph, glossary);
    DependencySteps dependencies = new DependencySteps(graph, glossary);
    List<TourStep> steps = new ArrayList<>(List.of(code.project()));
    Stream.of(code.modules(environment), code.programs(environment), code.reading(lines))
        .forEach(step -> step.ifPresent(steps::add));
    steps.addAll(new TeamSteps(graph).all());
    Stream.of(
            dependencies.dependencies(),
            dependencies.size(lines),
            dependencies.pins(),
            dependencies.traps(findings),
            dependencies.changing())
        .forEach(step -> step.ifPresent(steps::add));
    return steps;
  }
}
