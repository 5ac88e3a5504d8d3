package vendorscope.app.project;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.PendingStore;
import vendorscope.internal.project.Failures;

/** Brings back the pending changes that a crash left, and keeps the present ones on disk. */
public final class PendingKeeper {
  private final PendingStore store;
  private final ProjectModel opened;

  private final AtomicReference<List<Change>> latest = new AtomicReference<>(List.of());

  public PendingKeeper(
      ProjectModel opened, PendingChanges pending, Messages messages, Executor background) {
    this.opened = opened;
    store = new PendingStore(opened.environment(), opened.project().root());
    try {
      List<Change> left = store.read();
      pending.putAll(left);
      latest.set(left);
    } catch (IOException e) {
      messages
          .news()
          .set(
              "The unsaved changes from your last run cannot be read: "
                  + Failures.describe(e)
                  + ".");
    }
    pending
        .changes()
        .addListener(
            (property, old, now) -> {
              latest.set(now.contains(new Change.Undo()) ? List.of() : now);
              background.execute(this::store);
            });
  }

  /** Closing a project gives up what is still pending. */
  public void close() {
    latest.set(List.of());
    store();
  }

  private synchronized void store() {
    try {
      store.write(requireNonNull(latest.get()));
    } catch (IOException e) {
      System.getLogger(PendingKeeper.class.getName())
          .log(
              System.Logger.Level.WARNING,
              "cannot keep the unsaved changes of "
                  + opened.project().name()
                  + ": "
                  + Failures.describe(e));
    }
  }
}
