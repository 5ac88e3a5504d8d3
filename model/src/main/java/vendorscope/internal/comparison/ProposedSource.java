package vendorscope.internal.comparison;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.published.SourceChange;

/**
 * The source diff of a version that has not been chosen. It plans the move once, when first asked,
 * and builds nothing. Thread-safe.
 */
public final class ProposedSource implements AutoCloseable {
  private final Proposal proposal;
  private final String oldName;
  private final String newName;
  private @Nullable Sides sides;
  private @Nullable SourceChange change;
  private boolean closed;

  /** {@code move} sets the version of one dependency, or switches it to another module. */
  public ProposedSource(Project project, Environment environment, Change move) {
    proposal = new Proposal(project, environment, List.of(move));
    oldName = move.dependency();
    newName = move instanceof Change.Switch other ? other.path() : oldName;
  }

  /** Blocks, and may fetch the version. What it gives can be read until this is closed. */
  public synchronized SourceChange get(Progress progress) {
    if (closed) {
      throw new CancellationException();
    }
    if (sides == null) {
      sides = Sides.of(proposal, progress);
    }
    if (change == null) {
      change =
          SourceChange.between(
              sides.before(progress), oldName, sides.after(progress), newName, sides.environment());
    }
    return change;
  }

  /** Deletes its temporary files. It may block. */
  @Override
  public synchronized void close() {
    if (!closed && sides != null) {
      sides.close();
    }
    closed = true;
    proposal.close();
  }
}
