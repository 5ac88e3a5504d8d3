package vendorscope.internal.upstream;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.machine.Toolchain;
import vendorscope.internal.machine.Toolchains;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.Workspace;

/**
 * Chooses the go command for a project as a shell and go itself would, but downloads a Go only if
 * the user allows it. Safe for use from several threads.
 */
public final class GoFinder {
  /** The first release with all the options that changing a module takes. */
  private static final String OLDEST_FOR_MODULES = "1.21.0";

  private static final Pattern RELEASE = Pattern.compile("go(1\\.\\d[\\w.]*)");

  private final GoSettings settings;
  private final Path project;
  private final Progress progress;
  private @Nullable GoProgram usual;

  /** {@code project} is the folder in which a shim starts. */
  public GoFinder(GoSettings settings, Path project, Progress progress) {
    this.settings = settings;
    this.project = project;
    this.progress = progress;
  }

  /** Whether there is any go command. It may start a shim. */
  public boolean installed() {
    return find().isPresent();
  }

  /**
   * The command for a go.mod or go.work.
   *
   * @throws ChangeException if there is none that supports its go line
   */
  public GoCommand commandFor(ModFile file) {
    return new GoCommand(this, choose(file.go(), file.toolchain(), true));
  }

  /** Finds the Go for each build of a module project, and downloads it if that is allowed. */
  public void provideFor(Project opened) {
    if (opened.tool().resolvedByGo()) {
      for (Workspace build : Workspace.allOf(opened, settings)) {
        choose(build.top().go(), build.top().toolchain(), true);
      }
    }
  }

  /** The command for work that depends on no project's go line, such as listing versions. */
  public GoCommand command() {
    return new GoCommand(this, choose("1", "", false));
  }

  /** Whether a Go that supports a go line is in use, can be switched to, or may be downloaded. */
  public boolean canSupport(String goLine, ModFile project) {
    Toolchains toolchains = settings.toolchains();
    return settings.environment().downloadsGo()
        || choose(project.go(), project.toolchain(), true).supports(goLine)
        || (toolchains.switches() && toolchains.oldestFor(goLine).isPresent());
  }

  GoSettings settings() {
    return settings;
  }

  Path project() {
    return project;
  }

  Progress progress() {
    return progress;
  }

  /** A Go that supports a go line which the running one does not. */
  synchronized GoProgram newer(String goLine, String running) {
    Toolchains toolchains = settings.toolchains();
    boolean download = settings.environment().downloadsGo();
    Optional<Toolchain> found = toolchains.oldestFor(goLine);
    if (found.isPresent() && (download || toolchains.switches())) {
      return GoProgram.of(found.get());
    }
    if (download) {
      return download(Toolchains.firstRelease(goLine));
    }
    throw new ChangeException(
        ChangeException.Kind.NEEDS_GO,
        "This needs Go "
            + goLine
            + ", but Go "
            + running
            + " is in use"
            + (found.isPresent()
                ? ", and GOTOOLCHAIN forbids switching to the installed Go " + found.get().version()
                : "")
            + ".",
        null);
  }

  private GoProgram choose(String goLine, String toolchainLine, boolean modules) {
    GoProgram own = usual();
    String wanted = settings.toolchains().wanted(own.version(), goLine, toolchainLine);
    GoProgram chosen = own;
    if (!wanted.equals(own.version())) {
      Optional<GoProgram> named =
          settings.toolchains().release(wanted).map(GoProgram::of).or(() -> onPath("go" + wanted));
      chosen =
          named.isEmpty() && settings.environment().downloadsGo()
              ? download(wanted)
              : named.orElse(own);
    }
    if (!chosen.supports(goLine)) {
      return newer(goLine, chosen.version());
    }
    return modules && !chosen.supports(OLDEST_FOR_MODULES)
        ? newer(OLDEST_FOR_MODULES, chosen.version())
        : chosen;
  }

  private GoProgram usual() {
    return find()
        .orElseThrow(
            () ->
                new ChangeException(
                    ChangeException.Kind.UNAVAILABLE,
                    "This needs the go command, and Go is not installed. Install it from"
                        + " https://go.dev/dl, or set GOROOT.",
                    null));
  }

  private synchronized Optional<GoProgram> find() {
    if (usual == null) {
      usual = onPath("go").or(() -> settings.toolchains().usual().map(GoProgram::of)).orElse(null);
    }
    return Optional.ofNullable(usual);
  }

  private Optional<GoProgram> onPath(String name) {
    for (Path file : settings.environment().programs(name)) {
      Optional<Toolchain> home = Toolchain.at(Toolchain.rootOf(file));
      if (home.isPresent()) {
        return Optional.of(new GoProgram(file, home.get().version(), null, false));
      }
      Matcher release = RELEASE.matcher(run(file, "local", "version").out());
      if (release.find()) {
        if (Launch.batchFile(file.toString())) {
          // A batch file cannot pass on go's templates, so the Go behind it is run.
          return toolchainOf(run(file, "local", "env", "GOROOT")).map(GoProgram::of);
        }
        return Optional.of(new GoProgram(file, release.group(1), null, true));
      }
    }
    return Optional.empty();
  }

  private synchronized GoProgram download(String release) {
    if (settings.environment().offline()) {
      throw new ChangeException(
          ChangeException.Kind.UNAVAILABLE,
          "Go " + release + " cannot be downloaded offline.",
          null);
    }
    progress.announce("Downloading Go " + release);
    Processes.Result result = run(usual().file(), "go" + release, "env", "GOROOT");
    return toolchainOf(result)
        .filter(found -> found.version().equals(release))
        .map(GoProgram::of)
        .orElseThrow(
            () ->
                new ChangeException(
                    ChangeException.Kind.UNAVAILABLE,
                    "Go "
                        + release
                        + " could not be downloaded:\n"
                        + Words.withoutCredentials(result.err()).strip(),
                    null));
  }

  private static Optional<Toolchain> toolchainOf(Processes.Result goRoot) {
    return PathText.parse(goRoot.out().strip()).map(Path::toAbsolutePath).flatMap(Toolchain::at);
  }

  private Processes.Result run(Path program, String toolchain, String... arguments) {
    Map<String, String> variables =
        settings.environment().with(Map.of("GOTOOLCHAIN", toolchain, "GOWORK", "off")).variables();
    try {
      return Processes.run(
          Stream.concat(Stream.of(program.toString()), Stream.of(arguments)).toList(),
          project,
          variables,
          "",
          progress);
    } catch (IOException e) {
      throw new ChangeException("Cannot run " + program + ": " + Failures.describe(e), e);
    }
  }
}
