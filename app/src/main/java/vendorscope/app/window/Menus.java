package vendorscope.app.window;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import vendorscope.app.controls.Controls;

/** Builds the menu bar from actions. A submenu stands where its first action does. */
final class Menus {
  private static final List<String> ORDER =
      List.of("File", "Edit", "View", "Go", "Dependencies", "Help");

  private Menus() {}

  /** While {@code blocked} holds, as it does under a sheet, a shortcut does nothing. */
  static List<Menu> of(List<Action> actions, Predicate<Action> blocked) {
    Map<String, Menu> byPath = new HashMap<>();
    ORDER.forEach(name -> byPath.put(name, new Menu("_" + name)));
    for (Action action : actions) {
      List<MenuItem> items = menu(action.menu(), byPath).getItems();
      if (!action.name().isEmpty()) {
        items.add(item(action, blocked));
      } else if (!items.isEmpty() && !endsInLine(items)) {
        items.add(new SeparatorMenuItem());
      }
    }
    byPath.values().stream()
        .map(Menu::getItems)
        .filter(Menus::endsInLine)
        .forEach(items -> items.remove(items.size() - 1));
    return ORDER.stream()
        .map(name -> menu(name, byPath))
        .filter(menu -> !menu.getItems().isEmpty())
        .toList();
  }

  private static Menu menu(String path, Map<String, Menu> byPath) {
    Menu menu = byPath.get(path);
    if (menu == null) {
      int slash = path.lastIndexOf('/');
      menu = new Menu(path.substring(slash + 1));
      menu(path.substring(0, slash), byPath).getItems().add(menu);
      byPath.put(path, menu);
    }
    return menu;
  }

  private static boolean endsInLine(List<MenuItem> items) {
    return !items.isEmpty() && items.get(items.size() - 1) instanceof SeparatorMenuItem;
  }

  private static MenuItem item(Action action, Predicate<Action> blocked) {
    Runnable run =
        () -> {
          if (!blocked.test(action)) {
            action.run().run();
          }
        };
    ObservableValue<Boolean> ticked = action.ticked();
    MenuItem item =
        ticked == null ? Controls.item(action.name(), run) : tickedItem(action.name(), ticked, run);
    item.disableProperty().bind(action.enabled().map(enabled -> !enabled));
    if (!action.shortcut().isEmpty()) {
      item.setAccelerator(KeyCombination.valueOf(action.shortcut()));
    }
    return item;
  }

  /** The tick follows the value, and not the click. */
  private static MenuItem tickedItem(String name, ObservableValue<Boolean> ticked, Runnable run) {
    CheckMenuItem item = new CheckMenuItem(name);
    Runnable update = () -> item.setSelected(ticked.getValue());
    Controls.follow(update, ticked);
    item.setOnAction(
        event -> {
          run.run();
          update.run();
        });
    return item;
  }
}
