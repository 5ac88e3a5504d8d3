package vendorscope.internal.change.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.ScratchCopy;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.GoCommand;
import vendorscope.internal.upstream.GoOutput;

/** The project as a plan would leave it, laid out in scratch the way its tool builds it. */
public final class ScratchBuild {
  private static final int SHOWN_LINES = 15;

  private final Project project;
  private final GoCommand go;
  private final Progress progress;
  private final Path copy;
  private final Path dir;
  private final List<String> patterns = new ArrayList<>();
  private final String work;

  /**
   * Copies the project. The copy goes with the plan's scratch.
   *
   * @param importPath where the copy lies in GOPATH
   */
  public ScratchBuild(SavePlan plan, String importPath, Environment environment, Progress progress)
      throws IOException {
    project = plan.project();
    this.progress = progress;
    GoSettings settings = new GoSettings(environment.forProject(project.root()));
    progress.report("Copying the project");
    BuildSite site =
        BuildSite.in(plan.scratch().newFolder(), project, plan.tool(), importPath, settings);
    copy = site.copy();
    dir = site.gb() ? copy.resolve("src") : copy;
    if (project.tool() == Tool.MODULES) {
      Workspace workspace = Workspace.read(project.root(), settings, project.files());
      go = new GoCommand(settings, workspace.top().go(), progress);
      work = workspace.work() == null ? "off" : copy.resolve(ModFile.GO_WORK).toString();
      workspace
          .members()
          .forEach(
              member ->
                  patterns.add(workspace.work() == null ? "./..." : member.module() + "/..."));
    } else {
      go = new GoCommand(settings, "1", progress).inGopath(site.gopath(settings));
      work = "off";
      patterns.add("./...");
    }
    go.targeting(project.target());
    ScratchCopy.copy(plan, copy, progress);
  }

  /**
   * Compiles, and runs nothing.
   *
   * @param tests whether the project's tests are compiled too
   * @throws ChangeException if go could not get as far as judging the code
   */
  public List<CompileError> compile(boolean tests) {
    progress.announce(tests ? "Compiling the project and its tests" : "Building the project");
    // Listing with -export compiles the tests without linking them. Only a build links programs.
    Optional<GoOutput> failure =
        tests ? attempt(List.of("list", "-export", "-test", "-f", " "), true) : Optional.empty();
    if (failure.isEmpty()
        && (!tests || project.packages().values().stream().anyMatch(GoPackage::program))) {
      failure = attempt(List.of("build", "-o", Environment.windows() ? "NUL" : "/dev/null"), true);
    }
    if (failure.isEmpty()) {
      return List.of();
    }
    GoOutput output = failure.get();
    List<CompileError> errors =
        CompileError.parse(inProject(output.text()), project.root(), this::real);
    ChangeException.Kind kind = output.kind();
    if (errors.isEmpty()
        || kind == ChangeException.Kind.UNAVAILABLE
        || kind == ChangeException.Kind.NOT_ON_PROXY) {
      throw new ChangeException(
          kind, "The build could not be run:\n" + inProject(output.shortened(SHOWN_LINES)), null);
    }
    return errors;
  }

  /**
   * Runs the project's tests, and so its code and its dependencies'. Returns what they said if they
   * failed.
   */
  public Optional<String> test() {
    progress.report("Running the project's tests");
    return attempt(List.of("test", "-vet=off"), false)
        .map(output -> inProject(output.withoutPassedTests().shortened(SHOWN_LINES)));
  }

  /** With -trimpath the build cache serves every scratch folder; a test may need its real paths. */
  private Optional<GoOutput> attempt(List<String> command, boolean compileOnly) {
    List<String> arguments = new ArrayList<>(command);
    arguments.addAll(compileOnly ? List.of("-trimpath", "-gcflags=-e") : List.of());
    arguments.add("-tags=" + project.target().tagList());
    arguments.addAll(patterns);
    return go.attempt(dir, work, arguments);
  }

  private String inProject(String output) {
    return output.replace(copy.toString(), project.root().toString());
  }

  /** go prints a name from where it runs, or under -trimpath as an import path. */
  private Path real(String printed) {
    Path seen = dir.resolve(printed).normalize();
    if (Files.exists(seen)) {
      Path file = seen.startsWith(copy) ? seen : FileTrees.real(seen);
      return file.startsWith(copy) ? project.root().resolve(copy.relativize(file)) : file;
    }
    GoPackage holder =
        project.packages().get(ImportPaths.parent(printed).replaceFirst("@v[^/]*", ""));
    return holder == null || holder.dir() == null
        ? project.root().resolve(printed)
        : holder.dir().resolve(ImportPaths.last(printed));
  }
}
