package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.app.search.SearchIndex;
import vendorscope.testing.LegacyRecipes;

/** The menu bar stays short, whatever the project. */
class MenusWindowTest extends WindowTestCase {
  @ParameterizedTest
  @CsvSource({
    "modules, Download modules, Mirrors…",
    "glide, Migrate to modules…, Migrate to glide…",
    "dep, Migrate to glide…, Open all modules of the repository",
    "gopath, Create a manifest…, Update all"
  })
  void everyActionHasOnePlaceAndFindKnowsIt(String tool, String present, String absent)
      throws IOException {
    open(project(tool));
    for (Menu menu : ask(() -> MenuItems.menus(stage.getScene()))) {
      List<MenuItem> items = menu.getItems();
      long count = items.stream().filter(item -> !(item instanceof SeparatorMenuItem)).count();
      assertTrue(count > 0 && count <= 12, menu.getText() + " has " + count);
      assertFalse(items.get(0) instanceof SeparatorMenuItem, menu.getText());
      assertFalse(items.get(items.size() - 1) instanceof SeparatorMenuItem, menu.getText());
    }
    List<MenuItem> actions = ask(() -> MenuItems.actions(stage.getScene()));
    List<String> names = actions.stream().map(MenuItem::getText).toList();
    assertEquals(names.stream().distinct().toList(), names);
    assertTrue(names.contains(present), present);
    assertFalse(names.contains(absent), absent);

    List<String> possible =
        ask(
            () ->
                actions.stream().filter(item -> !item.isDisable()).map(MenuItem::getText).toList());
    shortcut(KeyCode.K);
    for (String name : possible) {
      assertTrue(ask(() -> finds(name)), name);
    }
    assertFalse(ask(() -> finds(absent)), absent);
  }

  @Test
  void aTickFollowsItsChoice() {
    openGarage();
    choose("#lens", "Colour by weight");
    assertEquals(List.of("Colour by weight"), ticked());
    menu("Colour by weight");
    menu("Include tests");
    awaitEquals(List.of("Colour by weight", "Include tests"), this::tickedNow);
  }

  private List<String> ticked() {
    return ask(this::tickedNow);
  }

  private List<String> tickedNow() {
    return MenuItems.actions(stage.getScene()).stream()
        .filter(item -> item instanceof CheckMenuItem choice && choice.isSelected())
        .map(MenuItem::getText)
        .toList();
  }

  private boolean finds(String name) {
    robot.lookup("#query").queryTextInputControl().setText(name);
    return robot.lookup("#results").<SearchIndex.Entry>queryListView().getItems().stream()
        .anyMatch(entry -> entry.name().equals(name));
  }

  private Path project(String tool) throws IOException {
    if (tool.equals("modules")) {
      return sandbox.write("p", "-- go.mod --\nmodule x.test/app\n-- a.go --\npackage app\n");
    }
    Path root = sandbox.install(LegacyRecipes.project(tool.equals("gopath") ? "gpm" : tool));
    Files.deleteIfExists(root.resolve("Godeps"));
    return root;
  }
}
