package vendorscope.app.findings;

import java.util.List;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.jobs.Loadable;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.Proposals;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Project;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.repair.Repair;
import vendorscope.internal.repair.Unfixed;

/** One search for the cure of a build error, whose result becomes pending. */
public final class CureModel {
  private final Proposals proposals;
  private final Loadable<Found> result;

  /**
   * How a search ended.
   *
   * @param added the changes that it has made pending
   */
  record Found(Project project, List<Change> added, List<Unfixed> unfixed, boolean builds) {}

  public CureModel(Proposals proposals, PendingChanges pending, Jobs jobs) {
    this.proposals = proposals;
    result = jobs.loadable();
    result.onResult(found -> pending.putAll(found.added()));
  }

  /** {@code subject} is that of a build error, or "" for all. */
  Loadable<Found> search(String subject) {
    Proposal start = proposals.current().get();
    return result.load(
        "Building the project",
        progress -> {
          try (Repair repair = Repair.ofBuild(start, subject, progress)) {
            List<Change> added =
                repair.changes().stream()
                    .filter(change -> !start.changes().contains(change))
                    .toList();
            return new Found(start.project(), added, repair.unfixed(), repair.builds());
          }
        });
  }
}
