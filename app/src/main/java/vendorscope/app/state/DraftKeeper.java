package vendorscope.app.state;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Drafts;
import vendorscope.internal.project.Failures;

/** Brings back the pending changes that a crash left, and keeps the present ones on disk. */
final class DraftKeeper {
  private final Drafts drafts;
  private final Session session;
  private final AtomicReference<List<Change>> latest = new AtomicReference<>(List.of());

  DraftKeeper(Session session, Executor background) {
    this.session = session;
    drafts = new Drafts(session.environment(), session.project().root());
    try {
      List<Change> left = drafts.read();
      session.pending().putAll(left);
      latest.set(left);
    } catch (IOException e) {
      session
          .news()
          .set("The unsaved changes of last time cannot be read: " + Failures.describe(e) + ".");
    }
    session
        .pending()
        .changes()
        .addListener(
            (property, old, now) -> {
              latest.set(now.stream().filter(change -> !(change instanceof Change.Undo)).toList());
              background.execute(this::store);
            });
  }

  /** Closing a project gives up what is still pending. */
  void close() {
    latest.set(List.of());
    store();
  }

  private synchronized void store() {
    try {
      drafts.write(requireNonNull(latest.get()));
    } catch (IOException e) {
      System.getLogger(DraftKeeper.class.getName())
          .log(
              System.Logger.Level.WARNING,
              "cannot keep the pending changes of "
                  + session.project().name()
                  + ": "
                  + Failures.describe(e));
    }
  }
}
