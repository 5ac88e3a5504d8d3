package vendorscope.internal.version;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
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
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.Source;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.tool.modules.BuildList;
import vendorscope.internal.tool.modules.ModuleCache;
import vendorscope.internal.tool.modules.ModuleVersion;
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
    if (!project.tool().resolvedByGo()) {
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
            .map(chain -> demand(chain, selected))
            .sorted(
                Comparator.comparing(Demand::asks, (a, b) -> Versions.compare(b, a))
                    .thenComparing(demand -> demand.chain().size()))
            .toList();
    String outcome =
        selected.isEmpty()
            ? "Nothing requires it."
            : "Go selects the highest version that any module requires: " + selected + ".";
    if (dependency.source() == null && dependency.pinnedByComment()) {
      outcome += " The pin keeps Vendorscope from moving it, but does not bind go.";
    } else if (dependency.pinned() || dependency.source() != null) {
      outcome +=
          (dependency.source() == null ? " The pin" : " A replace")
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

  private static Demand demand(List<ModuleVersion> chain, String selected) {
    String asks = chain.get(chain.size() - 1).version();
    List<String> askers =
        chain.subList(0, chain.size() - 1).stream()
            .map(each -> each.versioned() ? each.path() + "@" + each.version() : each.path())
            .toList();
    return new Demand(askers, asks, asks.equals(selected));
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
    Adapters.filesOf(project)
        .flatMap(files -> ofTheProject(project, files, dependency, held))
        .ifPresent(demands::add);
    for (GoPackage importer : importersOf(graph, name)) {
      demands.addAll(ofImporter(graph, importer, held));
    }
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

  /** What the project's manifest asks for, apart from a pin. */
  private static Optional<Demand> ofTheProject(
      Project project, ToolFiles files, Dependency dependency, Locked held) {
    if (dependency.pinned()) {
      files.editor().unpin(dependency.name());
    }
    return files
        .requirement(dependency.name())
        .map(Requirement::constraint)
        .filter(asked -> !asked.any())
        .map(
            asked ->
                new Demand(
                    List.of(project.name()), asked.toString(), !files.contradicts(asked, held)));
  }

  /** One package from each copy of another dependency that imports one. */
  private static Collection<GoPackage> importersOf(ImportGraph graph, String name) {
    Map<Copy, GoPackage> importers = new LinkedHashMap<>();
    graph.project().packages().values().stream()
        .filter(each -> each.copy().name().equals(name))
        .flatMap(each -> graph.importersOf(each).stream())
        .filter(each -> each.origin() != Origin.LOCAL && !each.copy().name().equals(name))
        .forEach(each -> importers.putIfAbsent(each.copy(), each));
    return importers.values();
  }

  /** What the manifest in an importer's own code asks for. */
  private static List<Demand> ofImporter(ImportGraph graph, GoPackage importer, Locked held) {
    Optional<ToolFiles> files =
        Optional.ofNullable(importer.copy().dir()).flatMap(Adapters::filesIn);
    List<Demand> demands = new ArrayList<>();
    for (Requirement each : files.map(ToolFiles::asDependency).orElse(List.of())) {
      Constraint asked = each.constraint();
      if (each.name().equals(held.name()) && !asked.any()) {
        demands.add(
            new Demand(
                chainTo(graph, importer),
                asked.toString(),
                !files.orElseThrow().contradicts(asked, held)));
      }
    }
    return demands;
  }

  private static List<String> chainTo(ImportGraph graph, GoPackage importer) {
    return graph.chainsTo(List.of(importer), 1).stream()
        .flatMap(List::stream)
        .map(GoPackage::copy)
        .distinct()
        .map(step -> step.name() + (step.version() == null ? "" : "@" + step.version()))
        .toList();
  }
}
