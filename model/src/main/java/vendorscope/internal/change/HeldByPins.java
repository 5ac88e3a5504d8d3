package vendorscope.internal.change;

import java.util.List;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.SavePlan;

/** The words in which an update names the pins that it leaves alone. */
public final class HeldByPins {
  private HeldByPins() {}

  /** Names the pins that an update of one dependency, or with "" of all, has left alone. */
  public static void notePinned(SavePlan plan, String name, List<? extends Change> changes) {
    List<String> held =
        plan.project().dependencies().stream()
            .filter(each -> each.pinned() && (name.isEmpty() || each.name().equals(name)))
            .filter(
                each ->
                    changes.stream()
                        .noneMatch(
                            change ->
                                change.dependency().equals(each.name())
                                    && (change instanceof Change.Pin
                                        || change instanceof Change.Unpin
                                        || change instanceof Change.Repin)))
            .map(
                each ->
                    each.name() + (each.shortVersion() == null ? "" : " at " + each.shortVersion()))
            .toList();
    if (!name.isEmpty()) {
      held.forEach(each -> plan.outcome("Keep " + each + ", because it is pinned"));
    } else if (!held.isEmpty()) {
      plan.note("Held by pins: " + Words.some(held) + ".");
    }
  }
}
