package vendorscope.app.state;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.plan.BulkSelection;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Status;

/** Makes changes pending for many dependencies at once. */
public final class BulkChanges {
  private final Session session;

  public BulkChanges(Session session) {
    this.session = session;
  }

  public void pinAll() {
    put(
        BulkSelection.pinAll(session.project(), null),
        "Everything that has a version is pinned already.");
  }

  public void eachPin(Function<String, Change> change) {
    put(BulkSelection.eachPin(session.project(), change), "Nothing is pinned.");
  }

  /**
   * Reads every build, then makes the changes that some selectors stand for.
   *
   * @param none what to say if there are none
   */
  public void select(
      String selectors,
      BiFunction<BulkSelection, Predicate<Set<Status>>, List<Change>> kind,
      String none) {
    Project project = session.project();
    session
        .loading()
        .start(
            "Reading every build",
            progress -> {
              Predicate<Set<Status>> test =
                  Status.selecting(List.of(selectors.strip().split("\\s+")));
              return kind.apply(new BulkSelection(project, session.environment(), progress), test);
            },
            changes -> put(changes, none),
            session.error()::set);
  }

  private void put(List<Change> changes, String none) {
    session.pending().putAll(changes);
    if (changes.isEmpty()) {
      session.news().set(none);
    }
  }
}
