package vendorscope.internal.comparison;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.build.StagedProject;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.finding.rules.NewBreaches;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.history.Revision;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.proposal.PreparedPlan;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.save.Note;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.ScratchCopy;
import vendorscope.internal.tool.modules.Workspace;

/** A project, and what a proposal would make of it. */
final class ProposedSides implements Sides {
  private final Proposal proposal;
  private final PreparedPlan prepared;
  private final Delta delta;
  private final List<Workspace> builds;
  private @Nullable Project copied;

  /** It closes {@code prepared}. */
  ProposedSides(Proposal given, PreparedPlan prepared, Progress progress) {
    Project project = given.project();
    this.prepared = prepared;
    proposal = given.with(given.changes());
    try {
      // What a change of tool or an undo comes to cannot be read beforehand.
      delta = proposal.converts() ? Delta.between(project, project) : proposal.delta(progress);
      builds = proposal.converts() ? buildsBefore() : proposal.workspaces(progress);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  @Override
  public Environment environment() {
    return proposal.environment().forProject(proposal.project().root());
  }

  @Override
  public Delta delta() {
    return delta;
  }

  @Override
  public Project before(Progress progress) {
    return delta.before();
  }

  /** New vendored code lies nowhere yet, so that takes a copy. */
  @Override
  public synchronized Project after(Progress progress) {
    SavePlan plan = prepared.plan();
    if (proposal.converts() || plan.vendorEdits().isEmpty()) {
      return delta.after();
    }
    if (copied == null) {
      try {
        copied = StagedProject.copied(plan, proposal.environment(), progress.quiet()).project();
      } catch (IOException e) {
        throw ScratchCopy.failure(e, progress);
      }
    }
    return copied;
  }

  @Override
  public List<Workspace> buildsBefore() {
    Project project = proposal.project();
    return project.tool().resolvedByGo()
        ? Workspace.allOf(project, new GoSettings(environment()))
        : List.of();
  }

  @Override
  public List<Workspace> buildsAfter() {
    return builds;
  }

  @Override
  public Checker.Report findingsBefore(Progress progress) {
    return Checker.check(
        new ImportGraph(proposal.project()), proposal.environment(), progress, soFar -> {});
  }

  @Override
  public Checker.Report findingsAfter(Progress progress) {
    return proposal.converts() ? findingsBefore(progress) : proposal.findings(progress);
  }

  @Override
  public NewBreaches breaches() {
    return prepared.breaches();
  }

  @Override
  public Optional<Revision> revision() {
    return Optional.empty();
  }

  @Override
  public List<Change> changes() {
    return proposal.changes();
  }

  @Override
  public List<Note> notes() {
    return prepared.plan().notes();
  }

  @Override
  public void close() {
    prepared.close();
    proposal.close();
  }
}
