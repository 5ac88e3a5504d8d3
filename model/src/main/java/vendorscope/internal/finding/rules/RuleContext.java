package vendorscope.internal.finding.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.build.CompileError;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.load.AllImports;
import vendorscope.internal.load.Location;
import vendorscope.internal.load.Modules;
import vendorscope.internal.load.Placement;
import vendorscope.internal.load.ProjectLoader;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Usage;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.ImportSite;
import vendorscope.internal.source.syntax.Code;
import vendorscope.internal.source.syntax.GoParser;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.tool.modules.BuildList;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.tool.settings.ProjectSettings;
import vendorscope.internal.vulnerability.Scan;

/**
 * A project, and what several kinds of finding need to know about it. Slow answers are found once,
 * on demand.
 */
public final class RuleContext {
  private static final int SITES = 20;
  private static final Comparator<GoPackage> PROGRAMS_FIRST =
      Comparator.comparing((GoPackage each) -> !each.program()).thenComparing(GoPackage::id);

  private final ImportGraph graph;
  private final Environment environment;
  private final Progress progress;
  private final Code code;
  private final ProjectLoader loader;
  private final Map<GoPackage, Set<GoPackage>> linkers = new HashMap<>();
  private final GoParser parser;
  private final List<Finding> found = new ArrayList<>();
  private @Nullable List<CompileError> errors;
  private @Nullable Scan scan;
  private @Nullable GoSettings goSettings;
  private @Nullable ToolFiles toolFiles;
  private @Nullable List<Placement> placements;
  private @Nullable AllImports allImports;
  private @Nullable Modules moduleFiles;
  private @Nullable BuildList selection;

  RuleContext(ImportGraph graph, Environment environment, Progress progress) {
    this.graph = graph;
    Project project = graph.project();
    this.environment = environment.forProject(project.root());
    this.progress = progress;
    parser = new GoParser(environment);
    code = new Code(project, parser, progress);
    loader = new ProjectLoader(environment, Location.of(project), project.halfRead());
  }

  RuleContext withErrors(List<CompileError> ofBuild) {
    errors = ofBuild;
    return this;
  }

  RuleContext withScan(Scan made) {
    scan = made;
    return this;
  }

  /** Whether it has all that a rule needs. */
  boolean suits(Rule rule) {
    return rule.needs().stream().allMatch(this::has)
        && (rule.needs(Rule.Need.ONLY_MANIFESTS)
            || rule.needs(Rule.Need.BUILD)
            || rule.needs(Rule.Need.SCAN)
            || !waitsForModuleFiles());
  }

  /** Whether most findings would merely follow from a fault in the module files. */
  private boolean waitsForModuleFiles() {
    if (project().wholeRepository() || !modules()) {
      return project().halfRead();
    }
    return RefusedModuleFiles.unreadable(this)
        || moduleFiles().orElseThrow().workspace().requiresImpossibleVersion();
  }

  private boolean has(Rule.Need need) {
    return switch (need) {
      case MODULES -> modules();
      case BUILD -> errors != null;
      case SCAN -> scan != null;
      case ONLY_MANIFESTS, WHOLE_REPOSITORY, SYNTAX, OTHER_FILES, FINDINGS -> true;
    };
  }

  /** What has been found so far, which the checker adds to. */
  List<Finding> found() {
    return found;
  }

  /** Only for a rule that needs a build. */
  List<CompileError> errors() {
    return requireNonNull(errors);
  }

  /** Only for a rule that needs a scan. */
  Scan scan() {
    return requireNonNull(scan);
  }

  /** A sentence for each file that could not be parsed so far. */
  List<String> unread() {
    if (waitsForModuleFiles() && !project().wholeRepository()) {
      return List.of("Nothing else is checked until go can read the module files.");
    }

    return parser.unread().entrySet().stream()
        .map(
            file ->
                project().display(file.getKey())
                    + " was not read in full: "
                    + file.getValue()
                    + ".")
        .toList();
  }

  ImportGraph graph() {
    return graph;
  }

  Project project() {
    return graph.project();
  }

  Environment environment() {
    return environment;
  }

  GoSettings goSettings() {
    if (goSettings == null) {
      goSettings = new GoSettings(environment);
    }
    return goSettings;
  }

  Progress progress() {
    return progress;
  }

  Code code() {
    return code;
  }

  boolean modules() {
    return project().tool().resolvedByGo();
  }

  boolean managed() {
    return modules() || toolFiles().isPresent();
  }

  List<GoPackage> nonStandard() {
    return project().packages().values().stream()
        .filter(each -> each.origin() != Origin.STANDARD)
        .toList();
  }

  /** The files of an older tool. */
  Optional<ToolFiles> toolFiles() {
    if (toolFiles == null && !modules()) {
      toolFiles = Adapters.filesOf(project()).orElse(null);
    }
    return Optional.ofNullable(toolFiles);
  }

  Optional<Modules> moduleFiles() {
    if (moduleFiles == null && modules()) {
      GoSettings settings = goSettings();
      moduleFiles =
          new Modules(
              Workspace.read(project().root(), settings, project().files()),
              settings,
              project().files());
    }
    return Optional.ofNullable(moduleFiles);
  }

  /** The module graph, as far as the cache has it. Only for a module project. */
  BuildList selection() {
    if (selection == null) {
      Modules modules = moduleFiles().orElseThrow();
      selection = new BuildList(modules.workspace(), modules.cache());
    }
    return selection;
  }

  boolean onlyForTools(GoPackage each) {
    Usage usage = project().usage().get(each.id());
    return usage != null && usage.kind() == Usage.Kind.TOOL;
  }

  /**
   * A fix that needs a manifest; in a project without one, the writing of that, which comes first.
   */
  Finding.Fix withManifest(String label, Change change) {
    return managed()
        ? new Finding.Fix(label, change)
        : new Finding.Fix("Create a manifest first", new Change.Init(Tool.GLIDE, false));
  }

  List<Placement> placements() {
    if (placements == null) {
      placements = loader.placements(project(), progress);
    }
    return placements;
  }

  /** Loads the project again, unless it was read for every platform. */
  ImportGraph onEveryPlatform() {
    Target target = project().target();
    return target.everyPlatform()
        ? graph
        : new ImportGraph(loader.load(target.withEveryPlatform(), progress));
  }

  AllImports allImports() {
    if (allImports == null) {
      allImports = loader.allImports(project().target(), progress);
    }
    return allImports;
  }

  /**
   * The programs that link a package. Own packages that no program reaches stand for their future
   * ones.
   */
  Set<GoPackage> linkers(GoPackage linked) {
    return linkers.computeIfAbsent(
        linked,
        key ->
            graph.above(List.of(key), ImportGraph.UNLIMITED, false).stream()
                .filter(
                    each -> each.matched() && (each.program() || graph.importersOf(each).isEmpty()))
                .collect(Collectors.toCollection(() -> new TreeSet<>(PROGRAMS_FIRST))));
  }

  /** The programs that link packages of more than one copy among some. */
  List<GoPackage> linkingSeveral(Collection<GoPackage> packages) {
    return packages.stream()
        .flatMap(each -> linkers(each).stream())
        .distinct()
        .filter(
            program ->
                packages.stream()
                        .filter(each -> linkers(each).contains(program))
                        .map(GoPackage::copy)
                        .distinct()
                        .count()
                    > 1)
        .sorted(Comparator.comparing(program -> !program.program()))
        .toList();
  }

  /** Such as "cmd/garage and cmd/inventory", from the project's root. */
  String names(Collection<GoPackage> own) {
    return Words.some(
        own.stream()
            .map(
                each ->
                    each.dir() == null || project().root().equals(each.dir())
                        ? Labels.last(each.path())
                        : project().display(each.dir()))
            .toList());
  }

  /** The lines that import a package. */
  List<Site> importsOf(GoPackage imported) {
    return graph.importersOf(imported).stream()
        .sorted(Comparator.comparing(GoPackage::origin))
        .limit(SITES)
        .flatMap(importer -> ImportSite.find(project(), importer, imported::equals).stream())
        .limit(SITES)
        .map(site -> new Site(site.file(), site.line(), "imports " + Labels.last(imported.path())))
        .toList();
  }

  /** The lines of the project's manifests and locks that name a dependency. */
  List<Site> entriesOf(String name) {
    return project().files().all().stream()
        .filter(
            file ->
                file.text().contains(name)
                    && !file.path().toString().matches(".*(\\.sum|" + ProjectSettings.NAME + ")"))
        .sorted(Comparator.comparing(file -> file.path().toString().endsWith(".lock")))
        .map(file -> Site.of(file, name))
        .toList();
  }

  /** Such as "vehicles/vendor (v1.0.0)". */
  static String place(Copy copy) {
    return copy.place()
        + (copy.version() == null ? "" : " (" + Versions.shorten(copy.version()) + ")");
  }

  /** How to tell the copies of a duplicate apart: by place, or for majors by name. */
  static String tell(GoPackage one, GoPackage other) {
    return one.path().equals(other.path()) ? "the copy in " + place(one.copy()) : one.path();
  }
}
