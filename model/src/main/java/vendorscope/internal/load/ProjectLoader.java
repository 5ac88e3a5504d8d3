package vendorscope.internal.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.format.modules.Workspace;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.machine.Toolchain;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Target;
import vendorscope.internal.source.BuildContext;
import vendorscope.internal.source.SourceFiles;

/** Reads a project. Starts no program, uses no network and writes nothing. */
public final class ProjectLoader {
  private final Location location;
  private final GoSettings settings;

  public ProjectLoader(Environment environment, Location location) {
    this.location = location;
    settings = new GoSettings(environment.forProject(location.root()));
  }

  public Target defaultTarget() {
    return settings.defaultTarget();
  }

  /** Loads all of the project's own packages and what they import. */
  public Project load(Target target, Progress progress) {
    return new Reading(target, progress).project(Patterns::wholeProject);
  }

  /** Loads what some patterns match, as {@code go list} run in {@code base} would. */
  public Project load(Target target, Path base, List<String> patterns, Progress progress) {
    return new Reading(target, progress)
        .project(
            expander ->
                patterns.stream()
                    .flatMap(pattern -> expander.match(base, pattern).stream())
                    .toList());
  }

  /** Everything that any build needs: on any platform, for tests and for tools. */
  public Project loadEverything(Target target, Progress progress) {
    return load(target.withEveryPlatform().withTests(true).withTools(true), progress);
  }

  /** The packages below vendor/ that no build needs. As in govendor, a program is never unused. */
  public List<GoPackage> unused(Target target, Progress progress) {
    return unused(loadEverything(target, progress), progress);
  }

  /** The same, given what {@link #loadEverything} has found. */
  public List<GoPackage> unused(Project everything, Progress progress) {
    Set<Path> needed =
        everything.packages().values().stream()
            .map(GoPackage::dir)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    Target target = everything.target();
    Project vendored =
        new Reading(
                target
                    .withPlatform(target.goos(), target.goarch())
                    .withTests(false)
                    .withTools(false),
                progress)
            .project(expander -> expander.vendored(everything.vendorFolder()));
    return vendored.packages().values().stream()
        .filter(
            each ->
                each.matched()
                    && each.origin() == Origin.VENDOR
                    && !each.program()
                    && !needed.contains(each.dir()))
        .toList();
  }

  /** One reading of the project's files, for one build or for several. */
  private final class Reading {
    private final Target target;
    private final Progress progress;
    private final FileSet files = new FileSet();
    private final SourceFiles sources;
    private final @Nullable Workspace workspace;
    private final @Nullable Toolchain toolchain;
    private final Layout layout;

    Reading(Target target, Progress progress) {
      if (!BuildContext.KNOWN_OS.contains(target.goos())
          || !BuildContext.KNOWN_ARCH.contains(target.goarch())) {
        throw new InputException(
            "Go knows no platform "
                + target.platform()
                + ". Use a pair such as linux/amd64 or darwin/arm64.");
      }
      this.target = target;
      this.progress = progress;
      progress.report("Reading the manifest");
      sources = new SourceFiles(target.everyPlatform() || target.tools());
      workspace =
          location.tool().equals(Workspace.TOOL)
              ? Workspace.read(location.root(), settings, files)
              : null;
      toolchain = settings.toolchain(workspace == null ? "1" : workspace.top().go()).orElse(null);
      Folders folders = new Folders();
      StandardLibrary standard = new StandardLibrary(toolchain, folders);
      layout =
          workspace != null
              ? new ModuleLayout(new Modules(workspace, settings, files), standard, folders)
              : GopathLayout.open(location, settings, files, standard, folders, context(target));
    }

    Project project(Function<Patterns, List<Patterns.Match>> expand) {
      List<Patterns.Match> roots = expand.apply(new Patterns(layout));
      Survey survey = new Survey();
      for (Target build : Survey.builds(target)) {
        survey.addBuild(build, packages(build, roots));
      }
      if (target.tools()) {
        Stream<String> tools =
            workspace == null
                ? Stream.empty()
                : workspace.members().stream().flatMap(member -> member.values("tool").stream());
        List<Patterns.Match> withTools =
            Stream.concat(
                    roots.stream(),
                    tools.map(path -> new Patterns.Match(layout.resolve(path, null), false)))
                .toList();
        for (Target build :
            Survey.builds(target.withTests(false).withTags(target.tagList() + ",tools"))) {
          survey.addTools(packages(build, withTools));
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
          survey.packages(),
          survey.usage(),
          layout.dependencies(survey.packages()),
          notices,
          files,
          survey.packages().keySet().stream().anyMatch(layout::downloadWouldSupply),
          layout.vendorFolder(location.root()),
          survey.packages().values().stream()
              .filter(each -> !each.standard() && layout.excluded(each.path()))
              .map(GoPackage::id)
              .collect(Collectors.toSet()));
    }

    private Map<String, GoPackage> packages(Target build, List<Patterns.Match> roots) {
      BuildContext context = context(build);
      PackageScanner scanner = new PackageScanner(layout, sources, context, build, progress);
      scanner.scan(roots);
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
          settings::get);
    }
  }
}
