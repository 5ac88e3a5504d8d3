package vendorscope.internal.change.plan;

import java.io.IOException;
import java.util.List;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.build.CompileError;
import vendorscope.internal.change.build.ScratchBuild;
import vendorscope.internal.change.build.StagedProject;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Target;
import vendorscope.internal.save.Note;
import vendorscope.internal.save.SavePlan;

/**
 * What some changes would come to, tried in scratch.
 *
 * @param errors the compiler's; empty if it was not asked, or found none
 */
public record Trial(Delta delta, List<Note> notes, List<CompileError> errors) {

  /** How far to go. */
  public enum Depth {
    /** Read the result, and run no compiler. */
    READ,
    BUILD,
    /** Compile the project's tests too. */
    BUILD_WITH_TESTS;

    /** The build that a target stands for. */
    public static Depth building(Target target) {
      return target.tests() ? BUILD_WITH_TESTS : BUILD;
    }
  }

  /** Tries a plan that has been made. */
  public static Trial of(SavePlan plan, Environment environment, Depth depth, Progress progress)
      throws IOException {
    progress.report("Reading the result");
    Project project = plan.project();
    Delta delta = Delta.between(project, StagedProject.after(plan, environment, progress));
    return new Trial(
        delta,
        plan.notes(),
        depth == Depth.READ
            ? List.of()
            : new ScratchBuild(plan, project.name(), environment, progress)
                .compile(depth == Depth.BUILD_WITH_TESTS));
  }

  /** Blocks, and may fetch. With no changes it tries the project as it is. */
  public static Trial of(
      Project project,
      Environment environment,
      List<Change> changes,
      Depth depth,
      Progress progress) {
    if (changes.stream().anyMatch(Change::converts)) {
      throw new ChangeException(
          "A change of tool cannot be tried by itself. It is built when it is reviewed for"
              + " saving.");
    }
    try (SavePlan plan = new ProjectEditor(project, environment).plan(changes, true, progress)) {
      return of(plan, environment, depth, progress);
    } catch (IOException e) {
      progress.checkCancelled();
      throw new ChangeException(
          "The project could not be copied to a temporary folder: " + Failures.describe(e), e);
    }
  }
}
