package vendorscope.internal.load;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.machine.Toolchain;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Rereading;
import vendorscope.internal.project.Target;
import vendorscope.internal.source.BuildContext;
import vendorscope.internal.tool.glide.RememberedRoots;
import vendorscope.internal.tool.modules.Workspace;

/** One reading of the project's files, for one build or for several. */
final class Reading {
  final FileSet files;
  final @Nullable Workspace workspace;
  final Layout layout;
  final KnownRoots roots;

  private final Location location;
  private final GoSettings settings;
  private final Target target;
  private final Progress progress;
  private final SeenFolders seen;
  private final @Nullable Toolchain toolchain;
  private @Nullable Scans scans;
  private List<Patterns.Match> starts = List.of();

  /** Another reading of the same manifests. */
  private Reading(Reading earlier, Progress progress) {
    this.progress = progress;
    location = earlier.location;
    settings = earlier.settings;
    target = earlier.target;
    files = earlier.files;
    seen = earlier.seen;
    workspace = earlier.workspace;
    toolchain = earlier.toolchain;
    layout = earlier.layout;
    roots = earlier.roots;
  }

  Reading(
      Location location,
      GoSettings settings,
      Target target,
      SeenFolders seen,
      FileSet files,
      Progress progress) {
    this(location, settings, target, seen, files, Map.of(), progress);
  }

  /** {@code edited} has text to take in place of that of some files. */
  private Reading(
      Location location,
      GoSettings settings,
      Target target,
      SeenFolders seen,
      FileSet read,
      Map<Path, String> edited,
      Progress progress) {
    if (!BuildContext.KNOWN_OS.contains(target.goos())
        || !BuildContext.KNOWN_ARCH.contains(target.goarch())) {
      throw new InputException(
          "Go does not support the platform "
              + target.platform()
              + ". Use a pair such as linux/amd64 or darwin/arm64.");
    }
    this.location = location;
    this.settings = settings;
    this.target = target;
    this.progress = progress;
    progress.report("Reading the manifest");
    files = read.with(edited);
    this.seen = seen;
    workspace =
        location.tool().hasWorkspaces() ? Workspace.read(location.root(), settings, files) : null;
    toolchain =
        (workspace == null
                ? settings.toolchains().forReading("1", "")
                : settings
                    .toolchains()
                    .forReading(workspace.top().go(), workspace.top().toolchain()))
            .orElse(null);
    roots = workspace == null ? new RememberedRoots(settings.environment()) : KnownRoots.BY_CUSTOM;
    Folders folders = seen.folders();
    StandardLibrary standard = new StandardLibrary(toolchain, folders);
    layout =
        workspace != null
            ? new ModuleLayout(new Modules(workspace, settings, files, edited), standard, folders)
            : GopathLayout.open(
                location, settings, files, roots, standard, folders, context(target));
  }

  /**
   * All of the project's own packages and what they import. Nothing that is shown depends on the
   * tests of the standard library or the module cache, so they are not read.
   */
  Project whole() {
    if (starts.isEmpty()) {
      starts = new Patterns(layout).wholeProject();
    }
    return project(
        starts,
        found -> !found.released(),
        workspace == null || !files.halfRead().isEmpty()
            ? Rereading.NONE
            : rereading(location, settings, target, seen, files));
  }

  /**
   * What some patterns match. Without {@code testFiles}, tests are read only if the target has
   * them.
   */
  Project part(Function<Patterns, List<Patterns.Match>> expand, boolean testFiles) {
    return project(
        expand.apply(new Patterns(layout)), found -> testFiles || target.tests(), Rereading.NONE);
  }

  /** Whether it has kept what {@link #unchanged} and {@link #next} need. */
  boolean continues() {
    return scans != null;
  }

  /** Whether some folders have the same files, names and imports as they had. */
  boolean unchanged(Set<Path> dirs) {
    return requireNonNull(scans).unchanged(dirs);
  }

  /** The reading that follows this one, when only Go files in some folders have changed. */
  Reading next(Set<Path> changed, Progress nextProgress) {
    boolean sameLayout = requireNonNull(scans).stillPackages(changed);
    Reading next =
        sameLayout
            ? new Reading(this, nextProgress)
            : new Reading(location, settings, target, new SeenFolders(target), files, nextProgress);
    next.scans = scans.without(changed, sameLayout);
    next.seen.keep(next.scans);
    next.starts = sameLayout ? starts : List.of();
    return next;
  }

  /** Static, so that a project keeps no more of its reading than this needs. */
  private static Rereading rereading(
      Location location, GoSettings settings, Target target, SeenFolders seen, FileSet files) {
    return (texts, progress) ->
        Optional.of(new Reading(location, settings, target, seen, files, texts, progress).whole());
  }

  private Project project(
      List<Patterns.Match> matches, Predicate<ResolvedImport> testFiles, Rereading rereading) {
    MergedBuilds merged = new MergedBuilds();
    for (Target build : MergedBuilds.builds(target)) {
      merged.addBuild(build, packages(build, matches, testFiles));
    }
    if (target.tools()) {
      Stream<String> tools =
          workspace == null
              ? Stream.empty()
              : workspace.members().stream().flatMap(member -> member.values("tool").stream());
      List<Patterns.Match> withTools =
          Stream.concat(
                  matches.stream(),
                  tools.map(path -> new Patterns.Match(layout.resolve(path, null), false)))
              .toList();
      for (Target build :
          MergedBuilds.builds(target.withTests(false).withTags(target.tagList() + ",tools"))) {
        merged.addTools(packages(build, withTools, testFiles));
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
        layout.mainModules(),
        rereading);
  }

  private Map<String, GoPackage> packages(
      Target build, List<Patterns.Match> matches, Predicate<ResolvedImport> testFiles) {
    Scans known = scans != null ? scans : seen.scansFor(context(build));
    scans = target.everyPlatform() || target.tools() ? null : known;
    PackageScanner scanner = new PackageScanner(layout, known, testFiles, build, progress);
    scanner.scan(matches);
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
