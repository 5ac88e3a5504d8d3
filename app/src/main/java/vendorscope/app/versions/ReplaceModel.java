package vendorscope.app.versions;

import vendorscope.app.jobs.AwaitingGo;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.jobs.Problem;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.source.SourceChangeModel;
import vendorscope.internal.change.Replace;
import vendorscope.internal.change.plan.ProjectEditor;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Project;
import vendorscope.internal.published.SourceChange;

/** Choosing a folder or a fork for a module. */
public final class ReplaceModel {
  /** What is to supply the code. */
  enum Kind {
    COPY,
    FOLDER,
    FORK
  }

  private final ProjectModel opened;
  private final PendingChanges pending;
  private final JobSlot job;
  private final Problem problem = new Problem();
  private final SourceChangeModel diff;

  public ReplaceModel(ProjectModel opened, PendingChanges pending, Jobs jobs) {
    this.opened = opened;
    this.pending = pending;
    job = jobs.slot();
    diff = new SourceChangeModel(jobs);
  }

  JobSlot job() {
    return job;
  }

  Problem problem() {
    return problem;
  }

  Dependency dependency(String name) {
    return opened.project().dependency(name).orElseThrow();
  }

  /** Starts to compare a replaced module with its original. */
  SourceChangeModel compare(Dependency dependency) {
    Project project = opened.project();
    Environment environment = opened.environment();
    diff.show(progress -> SourceChange.ofReplaced(project, dependency, environment));
    return diff;
  }

  /**
   * Makes the replace pending and runs {@code done}, once it is sure that the folder or fork can be
   * used.
   */
  void replace(String name, Kind kind, String typed, Runnable done) {
    Project project = opened.project();
    ProjectEditor editor = opened.editor();
    // No shell has expanded it.
    String folder =
        typed.startsWith("~/") ? opened.environment().home() + typed.substring(1) : typed;
    problem.clear();
    job.start(
        kind == Kind.FORK ? "Looking for the fork" : "Checking the folder",
        progress -> {
          Replace replace =
              kind == Kind.FORK
                  ? Replace.withFork(name, typed.replaceFirst("^https://", ""))
                  : Replace.withFolder(name, folder, kind == Kind.COPY, project.root(), project);
          editor.verify(replace, progress);
          return replace;
        },
        replace -> {
          pending.put(replace);
          done.run();
        },
        AwaitingGo.resumable(problem::set, () -> replace(name, kind, typed, done)));
  }
}
