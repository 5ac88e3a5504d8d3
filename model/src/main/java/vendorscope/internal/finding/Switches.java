package vendorscope.internal.finding;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import vendorscope.internal.change.Change;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;

/** The moves to another module path that would settle a finding. */
public final class Switches {
  private Switches() {}

  /**
   * From the module that the project's own code imports to the newest major, or to the other
   * spelling.
   */
  public static Optional<Change.Switch> among(ImportGraph graph, List<GoPackage> packages) {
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
    if (project.tool() != Tool.MODULES || modules.size() < 2) {
      return Optional.empty();
    }
    String last = modules.get(modules.size() - 1);
    return modules.stream()
        .filter(
            name ->
                packages.stream()
                    .anyMatch(
                        each ->
                            each.copy().name().equals(name)
                                && graph.importersOf(each).stream()
                                    .anyMatch(importer -> importer.origin() == Origin.LOCAL)))
        .findFirst()
        .filter(name -> !name.equals(last) || name.equalsIgnoreCase(modules.get(0)))
        .filter(name -> !project.dependency(name).orElseThrow().pinned())
        .map(name -> new Change.Switch(name, name.equals(last) ? modules.get(0) : last, ""));
  }

  /** A sentence with the command, or "". */
  public static String advice(ImportGraph graph, List<GoPackage> packages) {
    return among(graph, packages)
        .map(
            change ->
                "To move your own imports: vendorscope switch "
                    + change.dependency()
                    + " "
                    + change.path())
        .orElse("");
  }
}
