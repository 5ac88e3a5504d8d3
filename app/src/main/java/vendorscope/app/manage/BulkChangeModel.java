package vendorscope.app.manage;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import vendorscope.app.project.Messages;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.plan.BulkSelection;
import vendorscope.internal.project.PinForm;
import vendorscope.internal.project.Status;

/** Makes changes pending for many dependencies at once. */
public final class BulkChangeModel {
  private final ProjectModel opened;
  private final PendingChanges pending;
  private final Messages messages;

  public BulkChangeModel(ProjectModel opened, PendingChanges pending, Messages messages) {
    this.opened = opened;
    this.pending = pending;
    this.messages = messages;
  }

  public void pinAll() {
    put(
        BulkSelection.pinAll(
            opened.project(),
            null,
            opened.project().tool().resolvedByGo() ? PinForm.COMMENT : null),
        "Everything that has a version is pinned already.");
  }

  public void addExternal() {
    select("+external", BulkSelection::add, "Nothing comes from GOPATH.");
  }

  public void removeUnused() {
    select("+unused", BulkSelection::remove, "Nothing is unused.");
  }

  public void eachPin(Function<String, Change> change) {
    put(BulkSelection.eachPin(opened.project(), change), "Nothing is pinned.");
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
    Predicate<Set<Status>> test = Status.selecting(List.of(selectors.strip().split("\\s+")));
    opened.examine(
        "Reading every build",
        (project, progress) ->
            kind.apply(new BulkSelection(project.model(), opened.environment(), progress), test),
        changes -> put(changes, none));
  }

  private void put(List<Change> changes, String none) {
    pending.putAll(changes);
    if (changes.isEmpty()) {
      messages.news().set(none);
    }
  }
}
