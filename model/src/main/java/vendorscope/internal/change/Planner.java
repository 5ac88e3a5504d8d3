package vendorscope.internal.change;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.save.SavePlan;

/** Turns changes into file edits for one tool. An instance serves one request. */
public interface Planner {

  /** Fails with a {@link ChangeException} unless upstream has that version. */
  void verify(String dependency, String version) throws IOException;

  /**
   * The versions to which an update within some terms could move a dependency, the newest first.
   */
  List<String> newer(String dependency, Terms terms) throws IOException;

  /**
   * Fills the plan.
   *
   * @param vendor whether vendor/ is to be kept in step
   */
  void plan(SortedEdits edits, boolean vendor) throws IOException;

  /**
   * What a planner works with.
   *
   * @param chosen the versions that updates take, if that has been decided; others stay if they can
   */
  record Context(
      SavePlan plan,
      Environment environment,
      Progress progress,
      Optional<Map<String, String>> chosen) {
    public Project project() {
      return plan.project();
    }

    public Dependency dependency(String name) {
      return project().dependency(name).orElseThrow();
    }
  }
}
