package vendorscope.app.window;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import vendorscope.app.controls.Controls;

/** Builds the menu bar from actions. */
final class Menus {
  private static final List<String> ORDER =
      List.of("File", "Edit", "View", "Go", "Dependencies", "Help");

  private Menus() {}

  /** While {@code blocked} holds, as it does under a sheet, the shortcuts do nothing. */
  static List<Menu> of(List<Action> actions, BooleanSupplier blocked) {
    List<Menu> menus = new ArrayList<>();
    for (String name : ORDER) {
      Menu menu = new Menu("_" + name);
      actions.stream()
          .filter(action -> action.menu().equals(name))
          .forEach(action -> menu.getItems().add(item(action, blocked)));
      if (!menu.getItems().isEmpty()) {
        menus.add(menu);
      }
    }
    return menus;
  }

  static MenuItem item(Action action, BooleanSupplier blocked) {
    if (action.name().isEmpty()) {
      return new SeparatorMenuItem();
    }
    MenuItem item =
        Controls.item(
            action.name(),
            () -> {
              if (!blocked.getAsBoolean()) {
                action.run().run();
              }
            });
    item.disableProperty().bind(action.enabled().map(enabled -> !enabled));
    if (!action.shortcut().isEmpty()) {
      item.setAccelerator(KeyCombination.valueOf(action.shortcut()));
    }
    return item;
  }
}
