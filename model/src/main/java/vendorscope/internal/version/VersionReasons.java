package vendorscope.internal.version;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.change.plan.ProjectEditor;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.Source;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.tool.modules.BuildList;
import vendorscope.internal.tool.modules.ModuleCache;
import vendorscope.internal.tool.modules.Workspace;

/**
 * Why a dependency has its version.
 *
 * @param remark what could not be seen, or ""
 */
public record VersionReasons(List<Demand> demands, String outcome, String remark) {
  /**
   * One request for a version.
   *
   * @param chain from the project to the one who asks
   * @param won whether the version in use is the one asked for, or fits it
   */
  public record Demand(List<String> chain, String asks, boolean won) {
    public String describe() {
      return String.join(" → ", chain) + " asks for " + asks;
    }
  }

  /**
   * Works it out from the files at hand.
   *
   * @param fetch whether go.mod files that the module cache lacks may be downloaded
   */
  public static VersionReasons of(
      ImportGraph graph,
      Dependency dependency,
      Environment environment,
      boolean fetch,
      Progress progress) {
    Project project = graph.project().partWith(dependency);
    if (project.tool() != Tool.MODULES) {
      return ofRepository(graph, dependency);
    }
    GoSettings settings = new GoSettings(environment.forProject(project.root()));
    Workspace workspace = Workspace.read(project.root(), settings, project.files());
    BuildList list = new BuildList(workspace, new ModuleCache(settings.moduleCache()));
    if (fetch && !list.complete()) {
      new ProjectEditor(project, environment).downloadGraph(progress);
      list = new BuildList(workspace, new ModuleCache(settings.moduleCache()));
    }
    String selected = list.selected().getOrDefault(dependency.name(), "");
    List<Demand> demands =
        list.requirementsOn(dependency.name()).stream()
            .map(
                chain ->
                    new Demand(
                        chain.subList(0, chain.size() - 1).stream()
                            .map(
                                each ->
                                    each.versioned()
                                        ? each.path() + "@" + each.version()
                                        : each.path())
                            .toList(),
                        chain.get(chain.size() - 1).version(),
                        chain.get(chain.size() - 1).version().equals(selected)))
            .sorted(
                Comparator.comparing(Demand::asks, (a, b) -> Versions.compare(b, a))
                    .thenComparing(demand -> demand.chain().size()))
            .toList();
    String outcome =
        selected.isEmpty()
            ? "Nothing requires it."
            : "Go selects the highest version that any module requires: " + selected + ".";
    if (dependency.pinned() || dependency.source() != null) {
      outcome +=
          (dependency.pinned() ? " The pin" : " A replace")
              + " overrides that with "
              + requireNonNullElse(dependency.source(), dependency.name())
              + (dependency.version() == null ? "" : " " + dependency.version())
              + ".";
    }
    return new VersionReasons(
        demands,
        outcome,
        list.complete()
            ? ""
            : "The module cache lacks some go.mod files, so other modules may require it too.");
  }

  private static VersionReasons ofRepository(ImportGraph graph, Dependency dependency) {
    Project project = graph.project();
    String name = dependency.name();
    Locked held =
        Locked.of(
            name,
            requireNonNullElse(dependency.revision(), ""),
            requireNonNullElse(dependency.version(), ""),
            "",
            Source.OWN,
            Set.of());
    List<Demand> demands = new ArrayList<>();
    Optional<ToolFiles> toolFiles = Adapters.filesOf(project);
    toolFiles.ifPresent(
        files -> {
          if (dependency.pinned()) {
            files.editor().unpin(name);
          }
          files
              .requirement(name)
              .map(Requirement::constraint)
              .filter(asked -> !asked.any())
              .ifPresent(
                  asked ->
                      demands.add(
                          new Demand(
                              List.of(project.name()),
                              asked.toString(),
                              !files.contradicts(asked, held))));
        });
    Map<Copy, GoPackage> importers = new LinkedHashMap<>();
    project.packages().values().stream()
        .filter(each -> each.copy().name().equals(name))
        .flatMap(each -> graph.importersOf(each).stream())
        .filter(each -> each.origin() != Origin.LOCAL && !each.copy().name().equals(name))
        .forEach(each -> importers.putIfAbsent(each.copy(), each));
    importers.forEach(
        (copy, importer) ->
            Optional.ofNullable(copy.dir())
                .flatMap(Adapters::filesIn)
                .ifPresent(
                    files ->
                        files.asDependency().stream()
                            .filter(each -> each.name().equals(name) && !each.constraint().any())
                            .forEach(
                                each ->
                                    demands.add(
                                        new Demand(
                                            graph.chainsTo(List.of(importer), 1).stream()
                                                .flatMap(List::stream)
                                                .map(GoPackage::copy)
                                                .distinct()
                                                .map(
                                                    step ->
                                                        step.name()
                                                            + (step.version() == null
                                                                ? ""
                                                                : "@" + step.version()))
                                                .toList(),
                                            each.constraint().toString(),
                                            !files.contradicts(each.constraint(), held))))));
    String at = requireNonNullElse(dependency.shortVersion(), "no recorded version");
    return new VersionReasons(
        demands,
        dependency.pinned()
            ? "The pin holds it at " + at + ", and overrides every requirement."
            : "The lock has "
                + at
                + (demands.isEmpty()
                    ? ", and no manifest asks for a version."
                    : ", as chosen at the last update."),
        dependency.version() == null && !demands.isEmpty()
            ? "Its tag is not known until its versions are looked up, so ranges were not checked."
            : "");
  }
}
