package vendorscope.internal.change;

import java.util.List;
import java.util.regex.Pattern;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.SavePlan;

/** What an update says in every kind of project. */
public final class HeldByPins {
  private HeldByPins() {}

  /** Names the pins that an update of one dependency, or with "" of all, has left alone. */
  public static void notePinned(SavePlan plan, String name) {
    List<String> held =
        plan.project().dependencies().stream()
            .filter(each -> each.pinned() && (name.isEmpty() || each.name().equals(name)))
            .filter(
                each ->
                    plan.outcomes().stream()
                        .noneMatch(
                            outcome ->
                                outcome.matches(
                                    "(Unpin|Repin|Pin) "
                                        + Pattern.quote(each.name())
                                        + "([ ,].*)?")))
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
