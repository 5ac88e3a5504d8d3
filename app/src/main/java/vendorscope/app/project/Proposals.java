package vendorscope.app.project;

import java.util.List;
import java.util.concurrent.Executor;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import vendorscope.internal.change.Change;
import vendorscope.internal.proposal.Proposal;

/**
 * The one proposal that the pending changes make of the open project. The preview, the review,
 * Check build and size all ask it.
 */
public final class Proposals {
  private final ProjectModel opened;
  private final PendingChanges pending;
  private final Executor background;
  private final ReadOnlyObjectWrapper<Proposal> current;

  public Proposals(ProjectModel opened, PendingChanges pending, Executor background) {
    this.opened = opened;
    this.pending = pending;
    this.background = background;
    current = new ReadOnlyObjectWrapper<>(create());
    pending.changes().addListener((property, old, now) -> follow(now));
    opened.graph().addListener((property, old, now) -> renew());
  }

  /** Whoever works on it cancels that work when it is replaced. */
  public ReadOnlyObjectProperty<Proposal> current() {
    return current.getReadOnlyProperty();
  }

  /** Forgets all that has been worked out. */
  public void renew() {
    replace(create());
  }

  public void close() {
    background.execute(current.get()::close);
  }

  private void follow(List<Change> changes) {
    replace(changes.isEmpty() ? create() : current.get().with(changes));
  }

  private Proposal create() {
    return new Proposal(opened.project(), opened.environment(), pending.changes().get());
  }

  private void replace(Proposal next) {
    Proposal old = current.get();
    current.set(next);
    background.execute(old::close);
  }
}
