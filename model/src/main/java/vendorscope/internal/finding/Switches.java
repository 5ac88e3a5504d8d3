package vendorscope.internal.finding;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import vendorscope.internal.change.Change;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;

/** The moves to another module path that would settle a finding. */
public final class Switches {
  private Switches() {}

  /**
   * From the module that the project's own code imports to the newest major, or to the other
   * spelling.
   */
  private static Optional<Change.Switch> among(ImportGraph graph, List<GoPackage> packages) {
    Project project = graph.project();
    // The last is the newest major, or the spelling in lower case.
    List<String> modules =
        packages.stream()
            .map(each -> each.copy().name())
            .distinct()
            .filter(name -> project.dependency(name).isPresent())
            .sorted(
                Comparator.<String>comparingInt(String::length)
                    .thenComparing(Comparator.naturalOrder()))
            .toList();
    if (!project.tool().hasMajorInPath() || modules.size() < 2) {
      return Optional.empty();
    }
    String last = modules.get(modules.size() - 1);
    Set<String> imported =
        packages.stream()
            .filter(
                each ->
                    graph.importersOf(each).stream()
                        .anyMatch(importer -> importer.origin() == Origin.LOCAL))
            .map(each -> each.copy().name())
            .collect(Collectors.toSet());
    return modules.stream()
        .filter(imported::contains)
        .findFirst()
        .filter(name -> !name.equals(last) || name.equalsIgnoreCase(modules.get(0)))
        .filter(name -> !project.dependency(name).orElseThrow().pinned())
        .map(name -> new Change.Switch(name, name.equals(last) ? modules.get(0) : last, ""));
  }

  public static Optional<Advice> advice(ImportGraph graph, List<GoPackage> packages) {
    return among(graph, packages).map(change -> new Advice("To move your own imports", change));
  }
}
