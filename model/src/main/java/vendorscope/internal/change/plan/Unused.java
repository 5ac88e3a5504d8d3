package vendorscope.internal.change.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import vendorscope.internal.change.Change;
import vendorscope.internal.load.AllImports;
import vendorscope.internal.load.Placement;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.legacy.ToolFiles;

/** What is vendored or listed, and that no build at all imports. */
public final class Unused {
  private Unused() {}

  /**
   * A program is never unused, nor is what the manifest requires, nor an indirect requirement of a
   * module.
   */
  public static List<Change.Remove> find(
      Project project,
      Optional<ToolFiles> toolFiles,
      List<Placement> placements,
      AllImports allImports) {
    Map<String, List<Placement>> vendored =
        placements.stream()
            .filter(each -> each.copy().managed() && each.copy().origin() == Origin.VENDOR)
            .collect(Collectors.groupingBy(each -> each.copy().name()));
    boolean modules = project.tool().resolvedByGo();
    Set<String> names = new TreeSet<>(vendored.keySet());
    project.dependencies().stream()
        .filter(each -> !modules || each.direct())
        .forEach(each -> names.add(each.name()));
    List<String> required = toolFiles.map(ToolFiles::required).orElse(List.of());
    List<Change.Remove> found = new ArrayList<>();
    // Without the code of a dependency there is no telling what that one imports.
    for (Dependency each : project.dependencies()) {
      if (each.shortVersion() != null
          && !vendored.containsKey(each.name())
          && allImports.missing().keySet().stream()
              .anyMatch(path -> ImportPaths.within(path, each.name()))) {
        return found;
      }
    }
    for (String name : names) {
      Set<String> listed = toolFiles.map(files -> files.singlePackages(name)).orElse(Set.of());
      List<Placement> places = vendored.getOrDefault(name, List.of());
      if (allImports.libraries().contains(name)) {
        Set<String> spare =
            places.stream()
                .filter(
                    each ->
                        listed.contains(each.path())
                            && !allImports.folders().contains(each.dir())
                            && !GoFiles.program(each.dir()))
                .map(Placement::path)
                .collect(Collectors.toSet());
        if (!spare.isEmpty() && spare.size() < listed.size()) {
          found.add(new Change.Remove(name, spare));
        }
      } else if (required.stream().noneMatch(path -> ImportPaths.within(path, name))) {
        found.add(new Change.Remove(name));
      }
    }
    return found;
  }
}
