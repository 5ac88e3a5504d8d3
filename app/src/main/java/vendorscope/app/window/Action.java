package vendorscope.app.window;

import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ObservableValue;

/**
 * Something that the user can ask for by name: in a menu, by its shortcut or through Find.
 *
 * @param shortcut as JavaFX writes it, or ""
 */
record Action(
    String menu, String name, String shortcut, ObservableValue<Boolean> enabled, Runnable run) {

  static Action of(String menu, String name, String shortcut, Runnable run) {
    return new Action(menu, name, shortcut, new ReadOnlyBooleanWrapper(true), run);
  }

  /** A line between groups in a menu. */
  static Action separator(String menu) {
    return of(menu, "", "", () -> {});
  }
}
