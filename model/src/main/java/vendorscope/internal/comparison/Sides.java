package vendorscope.internal.comparison;

import java.util.List;
import java.util.Optional;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.finding.rules.NewBreaches;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.history.Revision;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.proposal.PreparedPlan;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.published.SourceChange;
import vendorscope.internal.save.Note;
import vendorscope.internal.tool.modules.Workspace;

/**
 * The two states that a comparison is of: a project and a proposal for it, or a git revision and
 * the project. Its methods block, and are safe for use from several threads.
 */
public sealed interface Sides extends AutoCloseable permits ProposedSides, RevisedSides {

  /** {@code prepared} is the proposal's own plan. The caller closes both, before or after this. */
  static Sides of(Proposal proposal, PreparedPlan prepared, Progress progress) {
    return new ProposedSides(proposal, prepared.another(), progress);
  }

  /** Plans the proposal, if that has not been done. */
  static Sides of(Proposal proposal, Progress progress) {
    return new ProposedSides(proposal, proposal.prepare(progress), progress);
  }

  /** Starts no program. */
  static Sides since(String revision, Project project, Environment environment, Progress progress) {
    return new RevisedSides(Revision.with(revision, project, environment, progress), environment);
  }

  /**
   * The same, even if the revision's module files do not parse. It is then good only for checking.
   */
  static Sides toCheckSince(
      String revision, Project project, Environment environment, Progress progress) {
    return new RevisedSides(
        Revision.with(revision, project, true, environment, progress), environment);
  }

  Environment environment();

  /** Both of its projects name their files as the real one does, whatever lies there. */
  Delta delta();

  /** The earlier state, with folders from which its code can be read. */
  Project before(Progress progress);

  /** The same for the later state. */
  Project after(Progress progress);

  /** How the source of a row differs. It can be read until this is closed. */
  default SourceChange source(Row row, Progress progress) {
    return SourceChange.between(
        row.in(before(progress)),
        row.formerName(),
        row.in(after(progress)),
        row.name(),
        environment());
  }

  /** The module files of each build; none in the older tools. */
  List<Workspace> buildsBefore();

  List<Workspace> buildsAfter();

  /** What reading finds. The files are named as in the real project. */
  Checker.Report findingsBefore(Progress progress);

  Checker.Report findingsAfter(Progress progress);

  /** How the later state newly breaks the team's rules. */
  NewBreaches breaches();

  /** Empty if the earlier state is the project itself. */
  Optional<Revision> revision();

  /** What was asked for; none beside a revision. */
  List<Change> changes();

  /** What planning had to say. */
  List<Note> notes();

  /** Deletes its temporary files. It may block. */
  @Override
  void close();
}
