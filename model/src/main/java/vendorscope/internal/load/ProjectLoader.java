package vendorscope.internal.load;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Tool;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.tool.modules.DamagedFiles;
import vendorscope.internal.tool.modules.ModFile;

/** Reads a project. Starts no program, uses no network and writes nothing. */
public final class ProjectLoader {
  private final Location location;
  private final GoSettings settings;
  private final boolean tolerant;

  /** The last load of the whole project. */
  private volatile @Nullable Reading last;

  public ProjectLoader(Environment environment, Location location) {
    this(environment, location, false);
  }

  /**
   * A {@code tolerant} one reads what it can of module files that do not parse, where another
   * refuses them.
   */
  public ProjectLoader(Environment environment, Location location, boolean tolerant) {
    this.location = location;
    this.tolerant = tolerant;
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
    return whole(reading(target, progress));
  }

  /** The same for one of a repository's parts. */
  Project loadPart(Target target, SeenFolders seen, Progress progress) {
    return reading(target, seen, progress).whole();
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
    if (earlier == null
        || !earlier.continues()
        || project.files().all().stream().anyMatch(TextFile::changedOnDisk)) {
      return load(project.target(), progress);
    }
    return earlier.unchanged(changed) ? project : whole(earlier.next(changed, progress));
  }

  private Project whole(Reading reading) {
    Project project = reading.whole();
    last = reading;
    return project;
  }

  private Reading reading(Target target, Progress progress) {
    return reading(target, new SeenFolders(target), progress);
  }

  /** Only files that are refused are read a second time, so sound ones cost nothing more. */
  private Reading reading(Target target, SeenFolders seen, Progress progress) {
    try {
      return new Reading(location, settings, target, seen, new FileSet(), progress);
    } catch (InputException e) {
      if (!location.tool().hasWorkspaces()) {
        throw e;
      }
      Reading partial =
          new Reading(location, settings, target, seen, DamagedFiles.files(), progress);
      if (tolerant) {
        return partial;
      }
      throw DamagedFiles.withWayOut(e, partial.files);
    }
  }

  /**
   * Loads what some patterns match, as {@code go list} run in {@code base} would. Without {@code
   * testFiles}, the imports and errors of test files are left out.
   */
  public Project load(
      Target target, Path base, List<String> patterns, boolean testFiles, Progress progress) {
    return reading(target, progress)
        .part(
            expander ->
                patterns.stream()
                    .flatMap(pattern -> expander.match(base, pattern).stream())
                    .toList(),
            testFiles);
  }

  /** The packages below vendor/ that no build needs. As in govendor, a program is never unused. */
  public List<GoPackage> unused(Target target, Progress progress) {
    Set<Path> needed = allImports(target, progress).folders();
    Reading reading = reading(plain(target), progress);
    return reading
        .part(expander -> expander.vendored(reading.layout.vendorFolder(location.root())), true)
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
    Reading reading = reading(plain(target), progress);
    Layout layout = reading.layout;
    Path vendor = layout.vendorFolder(location.root());
    List<ResolvedImport> tools = new ArrayList<>();
    if (reading.workspace != null) {
      for (ModFile member : reading.workspace.members()) {
        member.values("tool").forEach(path -> tools.add(layout.resolve(path, null)));
      }
    }
    List<String> listed =
        Adapters.legacy(location.tool())
            .map(
                adapter ->
                    toolsIn(adapter.open(location.root(), reading.files, reading.roots), vendor))
            .orElse(List.of());
    for (String path : listed) {
      layout.at(PathText.place(vendor, path)).ifPresent(tools::add);
    }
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
    Layout layout = reading(plain(project.target()), progress).layout;
    Patterns patterns = new Patterns(layout);
    boolean modules = !location.tool().searchesGopath();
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
    return new RepositoryLoader(settings, location.root(), tolerant);
  }

  private static Target plain(Target target) {
    return target.withPlatform(target.goos(), target.goarch()).withTests(false).withTools(false);
  }

  /** The packages that a manifest requires, and the vendored programs that it lists. */
  private static List<String> toolsIn(ToolFiles toolFiles, Path vendor) {
    List<String> paths = new ArrayList<>(toolFiles.required());
    paths.removeIf(path -> !ImportPaths.wellFormed(path));
    for (Requirement each : toolFiles.requirements()) {
      for (String folder : each.packages()) {
        String path = ImportPaths.join(each.name(), folder);
        if (ImportPaths.wellFormed(path) && GoFiles.program(vendor.resolve(path))) {
          paths.add(path);
        }
      }
    }
    return paths;
  }
}
