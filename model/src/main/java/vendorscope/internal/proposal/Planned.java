package vendorscope.internal.proposal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.build.StagedProject;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.ScratchCopy;

/**
 * The slow answers about some changes, each worked out once. Proposals that differ only in the
 * project's settings share one. It counts who holds it, and deletes its temporary files when the
 * last lets go.
 */
final class Planned {
  private final Project project;
  private final Environment environment;
  private final Once<SavePlan> plan;
  private final Once<Delta> delta = new Once<>(this::read);
  private final Once<Checker.Report> findings = new Once<>(this::check);
  private int holders = 1;

  /** Work on the project as the changes would leave it. */
  interface OnPlan<T> {
    T apply(SavePlan plan) throws IOException;
  }

  Planned(Project project, Environment environment, List<Change> changes, boolean vendor) {
    this.project = project;
    this.environment = environment;
    plan =
        new Once<>(progress -> RuledUpdates.plan(project, environment, changes, vendor, progress));
  }

  /** Work that comes too late has been given up by whoever closed the last proposal. */
  synchronized void hold() {
    if (holders == 0) {
      throw new CancellationException();
    }
    holders++;
  }

  void letGo() {
    boolean last;
    synchronized (this) {
      last = --holders == 0;
    }
    if (last) {
      plan.ifKnown().ifPresent(SavePlan::close);
    }
  }

  Optional<SavePlan> planIfKnown() {
    return plan.ifKnown();
  }

  /** A copy of the plan to add to. It needs this to be held for as long as it is used. */
  SavePlan copyOfPlan(Progress progress) throws IOException {
    return plan.get(progress).copy();
  }

  /** Runs work on a copy of the plan, whose temporary files go as soon as that is done. */
  <T> T onPlan(Progress progress, OnPlan<T> work) {
    hold();
    try (SavePlan copy = copyOfPlan(progress)) {
      return work.apply(copy);
    } catch (IOException | UncheckedIOException e) {
      throw ScratchCopy.failure(e, progress);
    } finally {
      letGo();
    }
  }

  Delta delta(Progress progress) {
    return delta.get(progress);
  }

  Checker.Report findings(Progress progress) {
    return findings.get(progress);
  }

  private Delta read(Progress progress) {
    return onPlan(
        progress,
        copy -> {
          progress.report("Reading the result");
          return Delta.between(project, StagedProject.after(copy, environment, progress));
        });
  }

  /**
   * The rules read files as they please, so they run on a changed copy. None needs to know about
   * changes.
   */
  private Checker.Report check(Progress progress) {
    Project after = delta(progress).after();
    return onPlan(
        progress,
        copy ->
            copy.empty()
                ? check(project, environment, progress)
                : checkCopy(copy, after, progress));
  }

  private Checker.Report checkCopy(SavePlan changed, Project after, Progress progress)
      throws IOException {
    StagedProject staged = StagedProject.copied(changed, environment, progress);
    // What git ignores and tracks is the same for the copy.
    Path records = staged.project().root().resolve(".git");
    if (Files.isDirectory(project.root().resolve(".git"))
        && !Files.exists(records)
        && !Environment.windows()) {
      Files.createSymbolicLink(records, project.root().resolve(".git"));
    }
    return check(staged.project(), staged.environment(), progress).placed(staged, after);
  }

  private static Checker.Report check(Project read, Environment environment, Progress progress) {
    return Checker.check(new ImportGraph(read), environment, progress, soFar -> {});
  }
}
