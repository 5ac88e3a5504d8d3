package vendorscope.internal.repair;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.save.Note;

/**
 * Changes that have been tried and that remove some findings, and the findings that stay. Nothing
 * has been written yet.
 *
 * @param proposal has the changes, which may be none
 * @param preliminary whether the other findings can be seen only once this is saved
 * @param downloaded whether the module cache was filled first
 * @param builds whether the project was built with the changes, and had no error
 * @param stop why go did not get as far as judging the code, if no finding tells
 * @param notes what could not be looked at
 */
public record Repair(
    Proposal proposal,
    List<Unfixed> unfixed,
    boolean preliminary,
    boolean downloaded,
    boolean builds,
    @Nullable ChangeException stop,
    List<Note> notes)
    implements AutoCloseable {

  /**
   * Finds and tries the fixes. It blocks, and may fetch and build.
   *
   * @param reread reads the project again, after a download
   */
  public static Repair of(
      Project project,
      Supplier<Project> reread,
      FixRequest request,
      Environment environment,
      Progress progress) {
    return Repairer.repair(project, reread, request, environment, progress);
  }

  /**
   * Searches for further changes with which a proposal builds. {@code subject} is that of a build
   * error, or "" for all.
   */
  public static Repair ofBuild(Proposal start, String subject, Progress progress) {
    try (Attempts attempts = new Attempts(start.project(), start.environment(), progress)) {
      FixRequest request = FixRequest.of(Rules.BUILD_ERROR, subject.isEmpty() ? null : subject);
      BuildMender.Outcome outcome =
          new BuildMender(attempts, request, Set.of()).mend(start.changes());
      return new Repair(
          attempts.handOver(outcome.changes()),
          outcome.unfixed(),
          false,
          false,
          outcome.builds(),
          null,
          List.of());
    }
  }

  public List<Change> changes() {
    return proposal.changes();
  }

  /** Whether an error stays, or a finding that was named. */
  public boolean fails() {
    return stop != null || unfixed.stream().anyMatch(Unfixed::fails);
  }

  @Override
  public void close() {
    proposal.close();
  }
}
