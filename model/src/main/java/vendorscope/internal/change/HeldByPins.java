package vendorscope.internal.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.SavePlan;

/** The words in which an update names the pins that it leaves alone. */
public final class HeldByPins {
  private HeldByPins() {}

  /** Names the pins that an update of one dependency, or with "" of all, has left alone. */
  public static void notePinned(SavePlan plan, String name, SortedEdits edits) {
    Set<String> moved = SortedEdits.names(edits.pins());
    List<String> held = new ArrayList<>();
    for (Dependency each : plan.project().dependencies()) {
      if (each.pinned()
          && (name.isEmpty() || each.name().equals(name))
          && !moved.contains(each.name())) {
        plan.project().pinning(each.name()).stream()
            .map(
                own -> own.name() + (own.shortVersion() == null ? "" : " at " + own.shortVersion()))
            .distinct()
            .forEach(held::add);
      }
    }
    if (!name.isEmpty()) {
      held.forEach(each -> plan.outcome("Keep " + each + ", because it is pinned"));
    } else if (!held.isEmpty()) {
      plan.note("Held by pins: " + Words.some(held) + ".");
    }
  }
}
