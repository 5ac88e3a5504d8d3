package vendorscope.internal.size;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import vendorscope.internal.change.build.ScratchBuild;
import vendorscope.internal.change.build.StagedProject;
import vendorscope.internal.graph.Extent;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Names;
import vendorscope.internal.graph.OwnCode;
import vendorscope.internal.graph.Role;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.ScratchCopy;

/** Finds a program of the project, and measures it by building it in scratch. Nothing is run. */
public final class Programs {
  private Programs() {}

  /**
   * The program in a folder, or with a name that ends as typed.
   *
   * @throws InputException unless there is exactly one
   */
  public static GoPackage named(ImportGraph graph, Path base, String typed) {
    OwnCode code = graph.ownCode();
    Path dir = PathText.place(base, typed).normalize();
    Map<String, GoPackage> byName = new HashMap<>();
    for (GoPackage each : code.programs()) {
      if (dir.equals(each.dir())) {
        return each;
      }
      byName.put(code.name(each), each);
      byName.put(each.path(), each);
    }
    List<GoPackage> found =
        Names.matching(
                typed,
                List.of(
                    code.programs().stream().map(code::name).toList(),
                    code.programs().stream().map(GoPackage::path).toList()))
            .stream()
            .map(byName::get)
            .toList();
    if (found.size() != 1) {
      throw new InputException(
          found.isEmpty()
              ? typed + " is not a program of " + graph.project().name() + "." + list(code)
              : Names.ambiguous(typed, found.stream().map(code::name).toList()));
    }
    return found.get(0);
  }

  /** The programs, one to a line, to end a message with. */
  public static String list(OwnCode code) {
    return code.programs().isEmpty()
        ? ""
        : code.programs().stream()
            .map(each -> "\n  " + label(code, each))
            .collect(Collectors.joining("", " Choose one of:", ""));
  }

  /** Its name, with what it is for unless it ships. */
  public static String label(OwnCode code, GoPackage program) {
    return code.name(program)
        + (code.role(program) == Role.SHIPS ? "" : " (" + code.role(program).words() + ")");
  }

  /**
   * The bytes of a program as it is saved. Blocks, and may fetch.
   *
   * @throws ChangeException if it does not build
   */
  public static Sizes measure(
      ImportGraph graph, GoPackage program, Environment environment, Progress progress) {
    try (SavePlan none = new SavePlan(graph.project())) {
      return measure(graph, program, none, environment, progress);
    } catch (IOException e) {
      throw ScratchCopy.failure(e, progress);
    }
  }

  /** The same as a plan would leave it. */
  public static Sizes measure(
      ImportGraph graph,
      GoPackage program,
      SavePlan plan,
      Environment environment,
      Progress progress)
      throws IOException {
    Project project = graph.project();
    Weighing weighed =
        Weighing.of(
            new ScratchBuild(plan, project.name(), environment, progress),
            program,
            project.target().goos(),
            progress);
    // The build may have downloaded what the project was read without.
    ImportGraph built =
        plan.empty() && !project.needsDownload()
            ? graph
            : new ImportGraph(StagedProject.copied(plan, environment, progress.quiet()).atHome());
    Map<GoPackage, Long> sizes = new HashMap<>();
    weighed
        .byPackage()
        .forEach(
            (path, size) -> {
              GoPackage owner =
                  path.equals("main") ? program : built.project().packages().get(path);
              if (owner != null) {
                sizes.merge(owner, size, Long::sum);
              }
            });
    return new Sizes(
        built,
        Sizes.Unit.BYTES,
        Extent.of(built, built.project().packages().getOrDefault(program.id(), program)),
        sizes,
        weighed.total() - sizes.values().stream().mapToLong(size -> size).sum(),
        weighed.debug());
  }

  /** The size of a program's file alone, which takes less work than to {@link #measure} it. */
  public static long fileSize(
      Project project, GoPackage program, Environment environment, Progress progress) {
    try (SavePlan none = new SavePlan(project)) {
      return Files.size(
          new ScratchBuild(none, project.name(), environment, progress)
              .link(program, "", line -> false));
    } catch (IOException e) {
      throw ScratchCopy.failure(e, progress);
    }
  }
}
