package vendorscope.internal.change.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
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
    progress.report(tests ? "Compiling the project and its tests" : "Building the project");
    // Listing with -export compiles the tests without linking them. Only a build links the
    // programs.
    Optional<String> failure =
        (tests
                ? attempt(List.of("list", "-export", "-test", "-f", " "), true)
                : Optional.<String>empty())
            .or(
                () ->
                    tests && project.packages().values().stream().noneMatch(GoPackage::program)
                        ? Optional.empty()
                        : attempt(
                            List.of("build", "-o", Environment.windows() ? "NUL" : "/dev/null"),
                            true));
    List<CompileError> errors =
        failure
            .map(output -> CompileError.parse(inProject(output), project.root(), this::real))
            .orElse(List.of());
    if (failure.isPresent() && (errors.isEmpty() || trouble(failure.get()))) {
      throw new ChangeException("The build could not be run:\n" + shortened(failure.get()));
    }
    return errors;
  }

  /**
   * Whether a failure lies with the network or the computer, and so says nothing about the code.
   */
  public static boolean trouble(String output) {
    // The compiler quotes the code's strings, which may say anything.
    return output
        .replaceAll("\"[^\"\\n]*\"", "")
        .matches(
            "(?s).*(dial tcp|: reading (https?|file)://|module lookup disabled|no space"
                + " left|unsupported GOOS|Cannot reach the repository|Vendorscope is offline).*");
  }

  /**
   * Runs the project's tests, and so its code and its dependencies'. Returns what they said if they
   * failed.
   */
  public Optional<String> test() {
    progress.report("Running the project's tests");
    return attempt(List.of("test", "-vet=off"), false)
        .map(
            output ->
                shortened(
                    output
                        .lines()
                        .filter(line -> !line.matches("(ok|\\?) .*"))
                        .collect(Collectors.joining("\n"))));
  }

  /** With -trimpath the build cache serves every scratch folder; a test may need its real paths. */
  private Optional<String> attempt(List<String> command, boolean compileOnly) {
    List<String> arguments = new ArrayList<>(command);
    arguments.addAll(compileOnly ? List.of("-trimpath", "-gcflags=-e") : List.of());
    arguments.add("-tags=" + project.target().tagList());
    arguments.addAll(patterns);
    return go.attempt(dir, work, arguments);
  }

  private String shortened(String output) {
    return inProject(output)
        .lines()
        .filter(line -> !line.startsWith("go: downloading"))
        .limit(SHOWN_LINES)
        .collect(Collectors.joining("\n"));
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
