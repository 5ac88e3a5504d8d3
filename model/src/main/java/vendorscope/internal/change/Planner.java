package vendorscope.internal.change;

import java.io.IOException;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.save.SavePlan;

/** Turns changes into file edits for one tool. An instance serves one request. */
public interface Planner {

  /** Fails with a {@link ChangeException} unless upstream has that version. */
  void verify(String dependency, String version) throws IOException;

  /**
   * Fills the plan.
   *
   * @param vendor whether vendor/ is to be kept in step
   */
  void plan(SortedEdits edits, boolean vendor) throws IOException;

  /** What a planner works with. */
  record Context(SavePlan plan, Environment environment, Progress progress) {
    public Project project() {
      return plan.project();
    }

    public Dependency dependency(String name) {
      return project().dependency(name).orElseThrow();
    }
  }
}
