package vendorscope.internal.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import vendorscope.internal.format.modules.Workspace;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.machine.Toolchain;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Target;
import vendorscope.internal.source.BuildContext;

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
    return load(target, Patterns::wholeProject, progress);
  }

  /** Loads what some patterns match, as {@code go list} run in {@code base} would. */
  public Project load(Target target, Path base, List<String> patterns, Progress progress) {
    return load(
        target,
        expander ->
            patterns.stream().flatMap(pattern -> expander.match(base, pattern).stream()).toList(),
        progress);
  }

  private Project load(
      Target target, Function<Patterns, List<Patterns.Match>> roots, Progress progress) {
    if (!BuildContext.KNOWN_OS.contains(target.goos())
        || !BuildContext.KNOWN_ARCH.contains(target.goarch())) {
      throw new InputException(
          "Go knows no platform "
              + target.platform()
              + ". Use a pair such as linux/amd64 or darwin/arm64.");
    }
    progress.report("Reading the manifest");
    FileSet files = new FileSet();
    Folders folders = new Folders();
    Workspace workspace =
        location.tool().equals(Workspace.TOOL)
            ? Workspace.read(location.root(), settings, files)
            : null;
    Toolchain toolchain =
        settings.toolchain(workspace == null ? "1" : workspace.top().go()).orElse(null);
    StandardLibrary standard = new StandardLibrary(toolchain, folders);
    BuildContext context =
        new BuildContext(
            target,
            settings.cgo(target),
            toolchain == null ? StandardLibrary.BUILT_IN_MINOR : toolchain.minor(),
            settings::get);
    Layout layout =
        workspace != null
            ? new ModuleLayout(new Modules(workspace, settings, files), standard, folders)
            : GopathLayout.open(location, settings, files, standard, folders, context);

    PackageScanner scanner = new PackageScanner(layout, context, target, progress);
    scanner.scan(roots.apply(new Patterns(layout)));
    Map<String, GoPackage> packages = new PackageLinker(scanner, layout).link(target.tests());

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
        packages,
        layout.dependencies(packages),
        notices,
        files,
        layout.needsDownload());
  }
}
