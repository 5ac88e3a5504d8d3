package vendorscope.app.window;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import vendorscope.app.table.DependencyTableModel;
import vendorscope.internal.change.Change;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Project;
import vendorscope.internal.version.Outlook;
import vendorscope.internal.version.VersionList;
import vendorscope.testing.ModuleProxy;
import vendorscope.testing.ModuleText;

/** The table in the real window. */
class TableWindowTest extends WindowTestCase {
  private static final String CLI = "example.test/term/cli";
  private static final String STORE = "example.test/acme/store";
  private static final String VEHICLES = "example.test/acme/vehicles";

  private TableView<DependencyTableModel.Row> table() {
    return robot.lookup("#dependencies").queryTableView();
  }

  private List<String> rows() {
    return ask(
        () ->
            table().getItems().stream()
                .map(row -> row.name().replace("example.test/", ""))
                .toList());
  }

  private void assertSaved() {
    Project project = session().opened().project();
    assertEquals("v1.5.0", project.dependency(VEHICLES).orElseThrow().version());
    assertEquals(
        List.of(STORE, CLI),
        project.dependencies().stream()
            .filter(Dependency::pinned)
            .map(Dependency::name)
            .sorted()
            .toList());
  }

  @Test
  void threeRowsAreChangedAndSaved() throws IOException {
    openGarage();
    click("#tab-table");
    settle();
    clickInRow(".pin-switch", CLI);
    awaitText("#news", "pin term/cli");
    clickInRow(".change-to", VEHICLES);
    awaitText("#row-versions", "API");
    click("v1.5.0", () -> robot.lookup("#row-versions").lookup("v1.5.0"));
    awaitText("#news", "use acme/vehicles at v1.5.0");
    awaitText("#preview", "After saving: 1 dependency raised");
    clickInRow(".pin-switch", VEHICLES);
    awaitText("#news", "pin acme/vehicles at v1.5.0");
    clickInRow(".pin-switch", VEHICLES);
    awaitText("#news", "use acme/vehicles at v1.5.0");
    clickInRow(".row-box", STORE);
    clickInRow(".row-box", CLI);
    click("#pin-rows");
    awaitText("#unsaved", "3 unsaved changes");
    awaitText("#only-pinned", "Pinned 2");
    awaitText("#preview", "gone");
    picture("table");
    click("#review-and-save");
    save();
    assertSaved();
    click("#only-pinned");
    assertEquals(List.of("acme/store", "term/cli"), rows());
    click("#all-rows");
    click("#unpin-rows");
    awaitText("#news", "unpin acme/store;  unpin term/cli");
    click("#undo");
    awaitText("#only-pinned", "Pinned 2");
    assertFalse(session().pending().any().getValue());
  }

  @Test
  void theSameByKeyboard() {
    openGarage();
    shortcut(KeyCode.DIGIT4);
    settle();
    for (String name : List.of(STORE, VEHICLES, CLI)) {
      while (!ask(() -> session().selection().subject().get().map(Subject::name).orElse(""))
          .equals(name)) {
        assertNotEquals(rows().size() - 1, table().getSelectionModel().getSelectedIndex());
        push(KeyCode.DOWN);
      }
      if (name.equals(VEHICLES)) {
        push(KeyCode.ENTER);
        awaitText("#row-versions", "v1.5.0");
        push(KeyCode.HOME);
        ListView<VersionList.Row> versions = robot.lookup("#row-versions").queryListView();
        for (int i = 0;
            i < 5
                && !ask(() -> versions.getSelectionModel().getSelectedItem().name())
                    .equals("v1.5.0");
            i++) {
          push(KeyCode.DOWN);
        }
        push(KeyCode.ENTER);
        awaitText("#news", "use acme/vehicles at v1.5.0");
      } else {
        push(KeyCode.P);
      }
    }
    awaitText("#unsaved", "3 unsaved changes");
    saveByKeyboard();
    assertSaved();
  }

  @Test
  void sortsFiltersUpdatesAndSharesTheSelection() {
    openGarage();
    clickAt(() -> at("yaml.v3"));
    click("#tab-table");
    settle();
    assertEquals("example.test/yaml.v3", table().getSelectionModel().getSelectedItem().name());
    awaitText("#tally", "9 rows: 8 dependencies in this build, in 10 copies; 1 more outside it.");
    click("In use");
    assertEquals("term/cli", rows().get(0));
    click(STORE);
    click("#tab-graph");
    settle();
    assertEquals(Set.of(card("acme/store")), canvas().emphasis().cards());
    click("#tab-table");
    settle();
    click("#only-duplicated");
    click("#only-direct");
    assertEquals(Set.of("db/pq", "paint/colors"), Set.copyOf(rows()));
    click("#only-duplicated");
    click("#only-outdated");
    await(
        "the outdated",
        () -> table().getItems().stream().anyMatch(row -> row.name().equals(VEHICLES)));
    click(VEHICLES);
    click("#update-rows");
    await(
        "the new version in its row",
        () ->
            robot.lookup(".change-to").queryAllAs(Button.class).stream()
                .anyMatch(each -> each.getText().equals("v1.5.0")));
    click("#only-outdated");
    click("#only-direct");
    fill("#filter", "+unused");
    awaitEquals(List.of("acme/retry"), this::rows);
    fill("#filter", "+vendor,^unused acme");
    assertEquals(2, rows().size());
  }

  @Test
  void theTableShowsWhatAnUpdateTakesAndCountsOnlyWhatMoves() throws IOException {
    try (ModuleProxy proxy = new ModuleProxy(sandbox)) {
      openThree(proxy);
      choose("#terms", "Only patch releases");
      click("#look-up-all");
      awaitText("#dependencies", "v1.1.0 is not a patch release");
      awaitText("#dependencies", "v1.0.1");
      click("#all-rows");
      click("#update-rows");
      assertOnlyLogMoves();
    }
  }

  @Test
  void anUpdateThatTurnsOutToMoveNothingIsWithdrawn() throws IOException {
    try (ModuleProxy proxy = new ModuleProxy(sandbox)) {
      openThree(proxy);
      choose("#terms", "Only patch releases");
      click("#all-rows");
      click("#update-rows");
      assertOnlyLogMoves();
      shortcut(KeyCode.Z);
      awaitEquals(List.of(), () -> session().pending().changes().get());
    }
  }

  @Test
  void aTypedVersionIsUsedAndATypedReasonIsKeptWithoutEnter() throws IOException {
    try (ModuleProxy proxy = new ModuleProxy(sandbox)) {
      Path root = openThree(proxy);
      clickInRow(".change-to", "x.test/web");
      fill("#row-version", "v1.1.0");
      push(KeyCode.ENTER);
      awaitEquals(
          List.of(new Change.Use("x.test/web", "v1.1.0")),
          () -> session().pending().changes().get());
      clickInRow(".pin-switch", "x.test/log");
      await(
          "the keyboard in the reason",
          () ->
              robot.lookup(".pin-reason").queryAll().stream()
                  .anyMatch(field -> field.equals(field.getScene().getFocusOwner())));
      type("put up with");
      shortcut(KeyCode.S);
      save();
      assertEquals(
          "put up with",
          requireNonNull(session().opened().project().dependency("x.test/log").orElseThrow().pin())
              .reason());
      assertTrue(Files.readString(root.resolve("go.mod")).contains("x.test/web v1.1.0\n"));
    }
  }

  @Test
  void anUnsavedPinHoldsBackWhatWouldRaiseIt() throws IOException {
    try (ModuleProxy proxy = new ModuleProxy(sandbox)) {
      openThree(proxy);
      proxy.publish("db v1.1.0 log@v1.0.1");
      click("#look-up-all");
      awaitText("#dependencies", "Update to");
      clickInRow(".pin-switch", "x.test/log");
      awaitText("#dependencies", "v1.1.0 requires x.test/log v1.0.1");

      shortcut(KeyCode.S);
      save();
      click("#tab-table");
      clickInRow(".pin-switch", "x.test/log");
      await(
          "an update for the row",
          () -> session().versions().outlook("x.test/log").flatMap(Outlook::update).isPresent());
    }
  }

  @Test
  void aRowHasTheMenuOfItsCard() throws IOException {
    try (ModuleProxy proxy = new ModuleProxy(sandbox)) {
      openThree(proxy);
      click("x.test/log");
      interact(
          () ->
              table()
                  .fireEvent(
                      new ContextMenuEvent(
                          ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 0, 0, true, null)));
      click("Update", () -> robot.lookup(".menu-item").lookup("Update"));
      awaitText("#unsaved", "1 unsaved change");
    }
  }

  @Test
  void directRowsComeFirstAndTheNameStaysInView() {
    openGarage();
    click("#tab-table");
    click("#look-up-all");
    awaitText("#dependencies", "Update to");
    settle();
    assertEquals(
        List.of("term/cli", "term/flags", "yaml.v2", "yaml.v3", "acme/retry"),
        rows().subList(4, 9));
    Supplier<List<Long>> left =
        () ->
            Stream.of(STORE, "Dependency")
                .map(
                    text ->
                        Math.round(
                            robot.from(table()).lookup(text).query().localToScene(0, 0).getX()))
                .toList();
    List<Long> before = ask(left::get);
    Node pin = robot.lookup(".pin-switch").query();
    double pinBefore = ask(() -> pin.localToScene(0, 0).getX());
    interact(() -> table().scrollToColumnIndex(table().getVisibleLeafColumns().size() - 1));
    await("the table to scroll", () -> pin.localToScene(0, 0).getX() < pinBefore);
    assertEquals(before, ask(left::get));
  }

  private Path openThree(ModuleProxy proxy) throws IOException {
    proxy.publish("db v1.0.0", "log v1.0.0", "log v1.0.1", "web v1.0.0", "web v1.1.0");
    Path root =
        ModuleText.write(sandbox.dir().resolve("app"), "app db@v1.0.0 log@v1.0.0 web@v1.0.0");
    sandbox.go(root, "mod", "tidy");
    open(root);
    click("#tab-table");
    awaitText("#dependencies", "x.test/web");
    return root;
  }

  private void assertOnlyLogMoves() {
    awaitText("#batch", "1 of 3 will be updated");
    awaitText("#batch", "x.test/web: v1.1.0 is not a patch release");
    awaitText("#batch", "x.test/db: no newer version");
    awaitText("#unsaved", "1 unsaved change");
    awaitText("#tab-changes", "Changes 1");
  }

  private void clickInRow(String control, String name) {
    click(
        control + " of " + name,
        () -> robot.lookup(control).match(each -> name.equals(each.getUserData())));
  }
}
