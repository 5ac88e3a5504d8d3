package vendorscope.internal.change.build;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.ScratchCopy;
import vendorscope.internal.tool.modules.DamagedFiles;
import vendorscope.internal.tool.modules.GoSum;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.GoCommand;
import vendorscope.internal.upstream.GoException;
import vendorscope.internal.upstream.GoFinder;
import vendorscope.internal.upstream.GoOutput;

/** The project as a plan would leave it, laid out in scratch the way its tool builds it. */
public final class ScratchBuild {
  private static final int SHOWN_LINES = 15;

  private final Project project;
  private final Progress progress;
  private final Scratch scratch;
  private final GoSettings settings;

  private final BuildSite site;
  private final List<Unit> units = new ArrayList<>();

  /**
   * One workspace, lone module or older project.
   *
   * @param work the value of GOWORK
   * @param options those of the user's GOFLAGS that decide where code comes from
   * @param withTools the patterns, and that of the tool lines if there are any
   */
  private record Unit(
      GoCommand go,
      Path dir,
      String work,
      List<String> options,
      List<String> patterns,
      List<String> withTools) {}

  /**
   * Copies the project. The copy goes with the plan's scratch.
   *
   * @param importPath where the copy lies in GOPATH
   */
  public ScratchBuild(SavePlan plan, String importPath, Environment environment, Progress progress)
      throws IOException {
    project = plan.project();
    this.progress = progress;
    scratch = plan.scratch();
    settings = new GoSettings(environment.forProject(project.root()));
    progress.report("Copying the project");
    site = BuildSite.of(plan, importPath, settings);
    GoFinder finder = new GoFinder(settings, project.root(), progress);
    if (!project.tool().searchesGopath()) {
      for (Workspace workspace : Workspace.allOf(project, settings)) {
        ModFile first =
            DamagedFiles.parsed(
                workspace.top().file(),
                plan.textOf(workspace.top().file()),
                workspace.work() == null ? ModFile.Kind.MAIN : ModFile.Kind.WORK);
        units.add(
            new Unit(
                finder.commandFor(first).targeting(project.target()),
                site.place(project, workspace.root()),
                workspace.work() == null ? "off" : site.place(project, first.file()).toString(),
                options(plan, settings, workspace),
                workspace.patterns(false, dir -> site.place(project, dir)),
                workspace.patterns(true, dir -> site.place(project, dir))));
      }
    } else {
      units.add(
          new Unit(
              finder.command().inGopath(site.gopath(settings)).targeting(project.target()),
              site.gb() ? site.copy().resolve("src") : site.copy(),
              "off",
              List.of(),
              List.of("./..."),
              List.of("./...")));
    }
    site.fill(plan, settings, ScratchCopy.Mode.RUNNING, progress);
  }

  /**
   * Compiles, and runs nothing.
   *
   * @param tests whether the project's tests are compiled too
   * @throws ChangeException if go could not get as far as judging the code
   */
  public List<CompileError> compile(boolean tests) {
    progress.announce(tests ? "Compiling the project and its tests" : "Building the project");
    return units.stream().flatMap(unit -> compile(unit, tests).stream()).distinct().toList();
  }

  private List<CompileError> compile(
      Unit unit,
      boolean tests) { // Listing with -export compiles the tests without linking them. Only a build
    // links programs. With -trimpath the build cache serves every scratch folder.
    Optional<GoOutput> failure =
        tests
            ? attempt(
                unit,
                List.of("list", "-export", "-test", "-f", " ", "-trimpath", "-gcflags=-e"),
                unit.patterns())
            : Optional.empty();
    if (failure.isEmpty()
        && (!tests
            || !unit.withTools().equals(unit.patterns())
            || project.packages().values().stream().anyMatch(GoPackage::program))) {
      failure =
          attempt(
              unit,
              List.of(
                  "build",
                  "-o",
                  Environment.windows() ? "NUL" : "/dev/null",
                  "-trimpath",
                  "-gcflags=-e"),
              unit.withTools());
    }
    if (failure.isEmpty()) {
      return List.of();
    }
    List<CompileError> errors =
        CompileError.parse(
            inProject(failure.get().text()), project.root(), printed -> real(unit, printed));
    if (errors.isEmpty() || !failure.get().judgesCode()) {
      throw notRun("The build", failure.get());
    }
    return despiteCgo(unit, errors, tests);
  }

  /** The errors that a C compiler would not have prevented, if this computer has none. */
  private List<CompileError> despiteCgo(Unit unit, List<CompileError> errors, boolean tests) {
    Optional<String> absent = settings.absentCompiler(project.target());
    if (absent.isEmpty()) {
      return errors;
    }
    List<String> list = List.of("list", "-e", "-deps", "-test=" + tests, "-f", CgoUsers.FORMAT);
    CgoUsers cgo =
        CgoUsers.parse(
            unit.go()
                .withCgo()
                .run(unit.dir(), unit.work(), arguments(unit, list, unit.withTools())));
    List<CompileError> certain = errors.stream().filter(error -> !cgo.explains(error)).toList();
    if (certain.isEmpty()) {
      throw new LackingException(
          "The build could not be run, because cgo needs a C compiler and "
              + absent.get()
              + " is not on PATH. It is used by "
              + Words.some(cgo.users())
              + ":\n"
              + errors.get(0).describe(project));
    }
    return certain;
  }

  /**
   * Builds one program, and does not run it.
   *
   * @param linkerFlags as for -ldflags
   * @param reader is shown each line that the build prints, and returns whether it has taken it
   * @throws ChangeException if it does not build
   */
  public Path link(GoPackage program, String linkerFlags, Predicate<String> reader)
      throws IOException {
    Unit unit = unitOf(program);
    Path file = scratch.newFolder().resolve("program");
    List<String> command =
        List.of("build", "-o", file.toString(), "-trimpath", "-ldflags=" + linkerFlags);
    Optional<GoOutput> failure =
        unit.go()
            .reading(reader)
            .attempt(unit.dir(), unit.work(), arguments(unit, command, List.of(program.id())));
    if (failure.isPresent()) {
      if (!failure.get().judgesCode()) {
        throw notRun("The build", failure.get());
      }
      throw new ChangeException(
          Labels.last(program.path())
              + " does not build:\n"
              + inProject(failure.get().shortened(SHOWN_LINES)));
    }
    return file;
  }

  /** What {@code go tool nm} lists of a program that has been built, with sizes and by address. */
  public String symbols(GoPackage program, Path file) {
    Unit unit = unitOf(program);
    return unit.go()
        .run(
            unit.dir(),
            unit.work(),
            List.of("tool", "nm", "-size", "-sort", "address", file.toString()));
  }

  private Unit unitOf(GoPackage program) {
    return units.get(project.parts().indexOf(project.partOf(program)));
  }

  /**
   * Runs the project's tests, and so its code and its dependencies'. Returns what they said if they
   * failed.
   */
  public Optional<String> test() {
    progress.report("Running the project's tests");
    for (Unit unit : units) {
      Optional<GoOutput> failure = attempt(unit, List.of("test", "-vet=off"), unit.patterns());
      if (failure.isPresent()) {
        if (!failure.get().failsTests()) {
          throw notRun("The tests", failure.get());
        }
        return Optional.of(inProject(failure.get().withoutPassedTests().shortened(SHOWN_LINES)));
      }
    }
    return Optional.empty();
  }

  private Optional<GoOutput> attempt(Unit unit, List<String> command, List<String> patterns) {
    return unit.go().attempt(unit.dir(), unit.work(), arguments(unit, command, patterns));
  }

  private List<String> arguments(Unit unit, List<String> command, List<String> patterns) {
    return Stream.of(
            command, unit.options(), List.of("-tags=" + project.target().tagList()), patterns)
        .flatMap(List::stream)
        .toList();
  }

  private ChangeException notRun(String what, GoOutput output) {
    String said = ":\n" + inProject(output.withoutPassedTests().shortened(SHOWN_LINES));
    if (output.withWrongChecksum().isPresent()
        || output.kind() == ChangeException.Kind.NOT_ON_PROXY) {
      return new GoException(what + " could not be run" + said, output);
    }
    if (output.lacksSomething()) {
      return new LackingException(
          what + " could not be run, for want of something on this computer" + said);
    }
    return new ChangeException(
        output.judgesCode() ? ChangeException.Kind.UNAVAILABLE : output.kind(),
        what + " could not be run" + said,
        null);
  }

  private static List<String> options(SavePlan plan, GoSettings settings, Workspace workspace)
      throws IOException {
    List<String> options = new ArrayList<>();
    settings.flag("mod").ifPresent(mode -> options.add("-mod=" + mode));
    if (workspace.work() == null && settings.flag("modfile").isPresent()) {
      Path file = plan.scratch().newFolder().resolve(ModFile.GO_MOD);
      FileTrees.write(file, plan.textOf(workspace.top().file()));
      FileTrees.write(file.resolveSibling("go.sum"), plan.textOf(GoSum.beside(workspace.top())));
      options.add("-modfile=" + file);
    }
    return options;
  }

  private String inProject(String output) {
    return site.atHome(project, output);
  }

  /** go prints a name from where it runs, or under -trimpath as an import path. */
  private Path real(Unit unit, String printed) {
    Path seen = PathText.place(unit.dir(), printed).normalize();
    if (Files.exists(seen)) {
      Path home = site.home(project, seen);
      return home.equals(seen) ? site.home(project, FileTrees.real(seen)) : home;
    }
    String name = printed.replace(File.separatorChar, '/');
    GoPackage holder = project.packages().get(ImportPaths.parent(name).replaceFirst("@v[^/]*", ""));
    return holder == null || holder.dir() == null
        ? PathText.place(project.root(), name)
        : PathText.place(holder.dir(), ImportPaths.last(name));
  }
}
