package vendorscope.app.window;

import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * Something that the user can ask for by name: in a menu, by its shortcut or through Find.
 *
 * @param menu its one place in the menu bar, such as "File" or "File/Export"
 * @param shortcut as JavaFX writes it, or ""
 * @param enabled whether it can be done just now
 * @param ticked for a choice that stays on, whether it is
 * @param applies whether this kind of project has it at all
 */
record Action(
    String menu,
    String name,
    String shortcut,
    ObservableValue<Boolean> enabled,
    Runnable run,
    @Nullable ObservableValue<Boolean> ticked,
    boolean applies) {

  Action(
      String menu, String name, String shortcut, ObservableValue<Boolean> enabled, Runnable run) {
    this(menu, name, shortcut, enabled, run, null, true);
  }

  static Action of(String menu, String name, String shortcut, Runnable run) {
    return new Action(menu, name, shortcut, new ReadOnlyBooleanWrapper(true), run);
  }

  /** A line between groups in a menu. */
  static Action separator(String menu) {
    return of(menu, "", "", () -> {});
  }

  Action tickedWhen(ObservableValue<Boolean> on) {
    return new Action(menu, name, shortcut, enabled, run, on, applies);
  }

  Action onlyIf(boolean condition) {
    return new Action(menu, name, shortcut, enabled, run, ticked, applies && condition);
  }
}
