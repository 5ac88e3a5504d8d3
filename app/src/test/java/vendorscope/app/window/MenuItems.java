package vendorscope.app.window;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.Stage;

/** Looks into the menu bar. */
final class MenuItems {
  private MenuItems() {}

  /** Every menu and submenu. */
  static List<Menu> menus(Stage stage) {
    return ((MenuBar) stage.getScene().lookup(".menu-bar"))
        .getMenus().stream().flatMap(MenuItems::withSubmenus).toList();
  }

  /** The items that do something. */
  static List<MenuItem> actions(Stage stage) {
    return menus(stage).stream()
        .flatMap(menu -> menu.getItems().stream())
        .filter(item -> !(item instanceof Menu || item instanceof SeparatorMenuItem))
        .toList();
  }

  static MenuItem named(Stage stage, String name) {
    return actions(stage).stream()
        .filter(item -> item.getText().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no menu has " + name));
  }

  private static Stream<Menu> withSubmenus(Menu menu) {
    return Stream.concat(
        Stream.of(menu),
        menu.getItems().stream()
            .flatMap(item -> item instanceof Menu below ? withSubmenus(below) : Stream.empty()));
  }
}
