package vendorscope.app.window;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** Looks into the menu bar. */
public final class MenuItems {
  private MenuItems() {}

  /** Every menu and submenu. */
  static List<Menu> menus(Scene scene) {
    return ((MenuBar) scene.lookup(".menu-bar"))
        .getMenus().stream().flatMap(MenuItems::withSubmenus).toList();
  }

  /** The items that do something. */
  static List<MenuItem> actions(Scene scene) {
    return menus(scene).stream()
        .flatMap(menu -> menu.getItems().stream())
        .filter(item -> !(item instanceof Menu || item instanceof SeparatorMenuItem))
        .toList();
  }

  public static MenuItem named(Scene scene, String name) {
    return actions(scene).stream()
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
