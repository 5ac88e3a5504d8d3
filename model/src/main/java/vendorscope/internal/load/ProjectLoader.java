package vendorscope.internal.load;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.machine.Toolchain;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Tool;
import vendorscope.internal.source.BuildContext;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.glide.RememberedRoots;
import vendorscope.internal.tool.modules.Workspace;

/** Reads a project. Starts no program, uses no network and writes nothing. */
public final class ProjectLoader {
  private final Location location;
  private final GoSettings settings;

  /** The last load of the whole project. */
  private volatile @Nullable Reading last;

  public ProjectLoader(Environment environment, Location location) {
    this.location = location;
    settings = new GoSettings(environment.forProject(location.root()));
  }

  public Location location() {
    return location;
  }

  public Target defaultTarget() {
    return settings.defaultTarget();
  }

  /** Loads all of the project's own packages and what they import. */
  public Project load(Target target, Progress progress) {
    if (location.allModules()) {
      return repository().load(target, progress);
    }
    Reading reading = new Reading(target, progress);
    return whole(reading, new Patterns(reading.layout).wholeProject());
  }

  /** The same for one of a repository's parts. */
  Project loadPart(Target target, SeenFolders seen, Progress progress) {
    return new Reading(target, seen, progress).project(Patterns::wholeProject);
  }

  /** Loads some workspaces and lone modules as the whole repository at this location. */
  public Project loadParts(List<Path> roots, Target target, Progress progress) {
    return repository()
        .load(
            roots.stream().map(root -> new Location(root, Tool.MODULES)).toList(),
            new ArrayList<>(),
            target,
            progress);
  }

  /**
   * Loads a project again, given that this loader read it last and that only Go files in some
   * folders have changed since.
   */
  public Project reload(Project project, Set<Path> changed, Progress progress) {
    Reading earlier = last;
    Scans scans = earlier == null ? null : earlier.scans;
    if (earlier == null
        || scans == null
        || project.files().all().stream().anyMatch(TextFile::changedOnDisk)) {
      return load(project.target(), progress);
    }
    if (scans.unchanged(changed)) {
      return project;
    }
    boolean sameLayout = scans.stillPackages(changed);
    Reading reading =
        sameLayout ? new Reading(earlier, progress) : new Reading(project.target(), progress);
    reading.scans = scans.without(changed, sameLayout);
    return whole(
        reading, sameLayout ? earlier.starts : new Patterns(reading.layout).wholeProject());
  }

  private Project whole(Reading reading, List<Patterns.Match> starts) {
    Project project = reading.project(expander -> starts);
    reading.starts = starts;
    last = reading;
    return project;
  }

  /**
   * Loads what some patterns match, as {@code go list} run in {@code base} would. Without {@code
   * testFiles}, the imports and errors of test files are left out.
   */
  public Project load(
      Target target, Path base, List<String> patterns, boolean testFiles, Progress progress) {
    Reading reading = new Reading(target, progress);
    reading.testFiles = testFiles || target.tests();
    return reading.project(
        expander ->
            patterns.stream().flatMap(pattern -> expander.match(base, pattern).stream()).toList());
  }

  /** The packages below vendor/ that no build needs. As in govendor, a program is never unused. */
  public List<GoPackage> unused(Target target, Progress progress) {
    Set<Path> needed = allImports(target, progress).folders();
    Reading reading = new Reading(plain(target), progress);
    return reading
        .project(expander -> expander.vendored(reading.layout.vendorFolder(location.root())))
        .packages()
        .values()
        .stream()
        .filter(
            each ->
                each.matched()
                    && each.origin() == Origin.VENDOR
                    && !each.program()
                    && !needed.contains(each.dir()))
        .toList();
  }

  /**
   * What any build at all imports. The programs and required packages that a manifest lists count
   * too.
   */
  public AllImports allImports(Target target, Progress progress) {
    if (location.allModules()) {
      return repository().allImports(target, progress);
    }
    return walk(target, progress).all();
  }

  /** A chain to a package or library through any build or any test; none if there is none. */
  public List<ImportWalk.Step> anyChainTo(String name, Target target, Progress progress) {
    return walk(target, progress).chainTo(name);
  }

  private ImportWalk walk(Target target, Progress progress) {
    Reading reading = new Reading(plain(target), progress);
    Layout layout = reading.layout;
    Path vendor = layout.vendorFolder(location.root());
    List<ResolvedImport> tools = new ArrayList<>();
    Optional.ofNullable(reading.workspace)
        .ifPresent(
            workspace ->
                workspace
                    .members()
                    .forEach(
                        member ->
                            member
                                .values("tool")
                                .forEach(path -> tools.add(layout.resolve(path, null)))));
    Adapters.legacy(location.tool())
        .map(adapter -> adapter.open(location.root(), reading.files, reading.roots))
        .ifPresent(
            toolFiles ->
                Stream.concat(
                        toolFiles.required().stream(),
                        toolFiles.requirements().stream()
                            .flatMap(
                                each ->
                                    each.packages().stream()
                                        .map(folder -> ImportPaths.join(each.name(), folder)))
                            .filter(
                                path ->
                                    ImportPaths.wellFormed(path)
                                        && GoFiles.program(vendor.resolve(path))))
                    .filter(ImportPaths::wellFormed)
                    .flatMap(path -> layout.at(vendor.resolve(path)).stream())
                    .forEach(tools::add));
    return new ImportWalk(
        layout,
        new Patterns(layout)
            .wholeProject().stream()
                .map(Patterns.Match::found)
                .filter(found -> found.copy().origin() == Origin.LOCAL)
                .toList(),
        tools,
        progress);
  }

  /**
   * Every package in the project's vendor folders, any other copy that it loads, and their
   * namesakes in GOPATH.
   */
  public List<Placement> placements(Project project, Progress progress) {
    if (project.wholeRepository()) {
      return repository().placements(project, progress);
    }
    Layout layout = new Reading(plain(project.target()), progress).layout;
    Patterns patterns = new Patterns(layout);
    boolean modules = location.tool() == Tool.MODULES;
    Stream<Path> others =
        modules
            ? Stream.empty()
            : layout.own().stream()
                .flatMap(tree -> Folders.walk(tree.dir(), layout::hides).stream())
                .filter(dir -> dir.endsWith("vendor"));
    List<ResolvedImport> vendored =
        Stream.concat(Stream.of(project.vendorFolder()), others)
            .distinct()
            .flatMap(vendor -> patterns.vendored(vendor).stream())
            .map(Patterns.Match::found)
            .filter(found -> found.copy().origin() == Origin.VENDOR)
            .toList();
    Stream<ResolvedImport> hidden =
        modules
            ? Stream.empty()
            : vendored.stream()
                .map(ResolvedImport::path)
                .distinct()
                .map(path -> layout.resolve(path, null))
                .filter(
                    found ->
                        found.copy().origin() == Origin.EXTERNAL
                            && Folders.holdsGoFile(requireNonNull(found.dir())));
    Map<Path, Placement> all = new LinkedHashMap<>();
    project.packages().values().stream()
        .filter(
            each ->
                each.dir() != null
                    && (each.origin() == Origin.VENDOR || each.origin() == Origin.EXTERNAL))
        .forEach(
            each ->
                all.put(
                    requireNonNull(each.dir()),
                    new Placement(each.path(), requireNonNull(each.dir()), each.copy())));
    Stream.concat(vendored.stream(), hidden)
        .forEach(
            found ->
                all.putIfAbsent(
                    requireNonNull(found.dir()),
                    new Placement(found.path(), requireNonNull(found.dir()), found.copy())));
    // A link that leads back to the project's own code is no copy of that.
    Path root = FileTrees.real(project.root());
    all.values()
        .removeIf(
            each ->
                ImportPaths.within(each.path(), project.name())
                    && FileTrees.real(each.dir())
                        .equals(root.resolve(ImportPaths.below(each.path(), project.name()))));
    return List.copyOf(all.values());
  }

  private RepositoryLoader repository() {
    return new RepositoryLoader(settings, location.root());
  }

  private static Target plain(Target target) {
    return target.withPlatform(target.goos(), target.goarch()).withTests(false).withTools(false);
  }

  /** One reading of the project's files, for one build or for several. */
  private final class Reading {
    private final Target target;
    private final Progress progress;
    private final FileSet files;
    private final SeenFolders seen;
    private final @Nullable Workspace workspace;
    private final @Nullable Toolchain toolchain;
    private final Layout layout;
    private final KnownRoots roots;
    private @Nullable Scans scans;
    private List<Patterns.Match> starts = List.of();
    private boolean testFiles = true;

    /** Another reading of the same manifests. */
    Reading(Reading earlier, Progress progress) {
      this.progress = progress;
      target = earlier.target;
      files = earlier.files;
      seen = earlier.seen;
      workspace = earlier.workspace;
      toolchain = earlier.toolchain;
      layout = earlier.layout;
      roots = earlier.roots;
    }

    Reading(Target target, Progress progress) {
      this(target, new SeenFolders(target), progress);
    }

    Reading(Target target, SeenFolders seen, Progress progress) {
      if (!BuildContext.KNOWN_OS.contains(target.goos())
          || !BuildContext.KNOWN_ARCH.contains(target.goarch())) {
        throw new InputException(
            "Go does not support the platform "
                + target.platform()
                + ". Use a pair such as linux/amd64 or darwin/arm64.");
      }
      this.target = target;
      this.progress = progress;
      progress.report("Reading the manifest");
      files = new FileSet();
      this.seen = seen;
      workspace =
          location.tool() == Tool.MODULES ? Workspace.read(location.root(), settings, files) : null;
      toolchain =
          (workspace == null
                  ? settings.toolchains().forReading("1", "")
                  : settings
                      .toolchains()
                      .forReading(workspace.top().go(), workspace.top().toolchain()))
              .orElse(null);
      roots =
          workspace == null ? new RememberedRoots(settings.environment()) : KnownRoots.BY_CUSTOM;
      Folders folders = seen.folders();
      StandardLibrary standard = new StandardLibrary(toolchain, folders);
      layout =
          workspace != null
              ? new ModuleLayout(new Modules(workspace, settings, files), standard, folders)
              : GopathLayout.open(
                  location, settings, files, roots, standard, folders, context(target));
    }

    Project project(Function<Patterns, List<Patterns.Match>> expand) {
      List<Patterns.Match> starts = expand.apply(new Patterns(layout));
      MergedBuilds merged = new MergedBuilds();
      for (Target build : MergedBuilds.builds(target)) {
        merged.addBuild(build, packages(build, starts));
      }
      if (target.tools()) {
        Stream<String> tools =
            workspace == null
                ? Stream.empty()
                : workspace.members().stream().flatMap(member -> member.values("tool").stream());
        List<Patterns.Match> withTools =
            Stream.concat(
                    starts.stream(),
                    tools.map(path -> new Patterns.Match(layout.resolve(path, null), false)))
                .toList();
        for (Target build :
            MergedBuilds.builds(target.withTests(false).withTags(target.tagList() + ",tools"))) {
          merged.addTools(packages(build, withTools));
        }
      }
      List<String> notices = new ArrayList<>(layout.notices());
      if (workspace != null && toolchain != null && !toolchain.supports(workspace.top().go())) {
        notices.add(
            "The project needs Go "
                + workspace.top().go()
                + ", and was read with the standard library of Go "
                + toolchain.version()
                + ".");
      }
      return new Project(
          location.root(),
          layout.name(),
          location.tool(),
          target,
          merged.packages(),
          merged.usage(),
          layout.dependencies(merged.packages()),
          notices,
          files,
          merged.packages().keySet().stream().anyMatch(layout::downloadWouldSupply),
          layout.vendorFolder(location.root()),
          merged.packages().values().stream()
              .filter(each -> !each.standard() && layout.excluded(each.path()))
              .map(GoPackage::id)
              .collect(Collectors.toSet()),
          roots,
          layout.mainModules());
    }

    private Map<String, GoPackage> packages(Target build, List<Patterns.Match> starts) {
      Scans known = scans != null ? scans : seen.scansFor(context(build));
      scans = target.everyPlatform() || target.tools() ? null : known;
      PackageScanner scanner = new PackageScanner(layout, known, testFiles, build, progress);
      scanner.scan(starts);
      return new PackageLinker(scanner, layout).link(build.tests());
    }

    /**
     * With every platform, each is taken as it would be built on itself: with cgo, if it has that.
     */
    private BuildContext context(Target build) {
      boolean cgo =
          target.everyPlatform()
              ? !build.goarch().equals("wasm") && !build.goos().equals("plan9")
              : settings.cgo(build);
      return new BuildContext(
          build,
          cgo,
          toolchain == null ? BuildContext.ASSUMED_MINOR : toolchain.minor(),
          name -> settings.forBuild(name, toolchain));
    }
  }
}
