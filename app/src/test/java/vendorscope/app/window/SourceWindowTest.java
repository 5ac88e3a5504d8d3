package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vendorscope.app.controls.Keys;
import vendorscope.app.search.SearchIndex;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.TextFile;
import vendorscope.testing.Sandbox;

/** From a search, a list or a menu to the source, and on to the editor. */
class SourceWindowTest extends WindowTestCase {
  private static final String PROJECT =
      """
      -- go.mod --
      module x.test/app
      go 1.22
      require x.test/dep v0.0.0
      replace x.test/dep => ./dep
      -- main.go --
      package main

      import ("x.test/app/car"; "x.test/dep")

      func main() {
        car.NewCar(dep.Oil)
        car.NewCar(car.Gone)
      }
      -- car/car.go --
      package car

      type Car struct{}

      func (Car) Paint() {}

      func NewCar(int) {}
      -- dep/go.mod --
      module x.test/dep
      -- dep/dep.go --
      package dep

      var Oil = 1
      """;

  private Path root;

  @BeforeEach
  void write() throws IOException {
    root = sandbox.set("PATH", sandbox.dir().resolve("bin").toString()).write("p", PROJECT);
  }

  @Test
  void findRanksFilesAndDeclarationsBesidePackages() {
    open(root);
    shortcut(KeyCode.K);
    Map.of(
            "car",
            "x.test/app/car",
            "Car",
            "car.Car",
            "newc",
            "car.NewCar",
            "car.paint",
            "car.Car.Paint",
            "car.go",
            "car/car.go",
            "dep",
            "x.test/dep",
            "quit",
            "Quit")
        .forEach(
            (query, first) -> {
              fill("#query", query);
              awaitEquals(first, this::firstFound);
            });
  }

  @Test
  void aNameLeadsToItsDeclarationAndBackReturns() {
    open(root);
    find("main.main");
    awaitAt("main.go", 5);
    push(KeyCode.RIGHT);
    push(KeyCode.RIGHT);
    push(KeyCode.ENTER);
    awaitAt("dep/dep.go", 3);
    push(Keys.MAC ? KeyCode.META : KeyCode.ALT, Keys.MAC ? KeyCode.OPEN_BRACKET : KeyCode.LEFT);
    awaitAt("main.go", 6);
    assertEquals("Oil\n", textOf(".chosen"));
    click("NewCar", () -> robot.lookup("#source .name").lookup("NewCar"));
    awaitAt("car/car.go", 7);
    click("#source-back");
    click("Gone");
    awaitText("#source-pane", "No file of x.test/app/car declares Gone.");
    push(KeyCode.ESCAPE);
    await("no source", () -> robot.lookup("#source").tryQuery().isEmpty());
  }

  @Test
  void thePaneFollowsEditsOnDisk() throws IOException {
    open(root);
    find("car.NewCar");
    awaitAt("car/car.go", 7);
    Sandbox.edit(root.resolve("car/car.go"), text -> "// Cars.\n" + text);
    awaitAt("car/car.go", 8);
    Files.delete(root.resolve("car/car.go"));
    awaitText("#source-pane", "The file is not there now.");
  }

  @Test
  void theInspectorLeadsToFilesNamesAndPlaces() {
    open(root);
    find("x.test/app/car");
    click("#part-files");
    awaitText("#inspector", "3 EXPORTED NAMES");
    click("Car.Paint");
    awaitAt("car/car.go", 5);
    push(KeyCode.DOWN);
    awaitAt("car/car.go", 6);
    click("Car.Paint");
    awaitAt("car/car.go", 5);
    click("#part-uses");
    click("NewCar", () -> robot.lookup(".used-name").lookup("NewCar"));
    click("main.go:6");
    click("#source-next");
    awaitAt("main.go", 7);
    assertEquals("2 of 2  car.NewCar\n", textOf("#source-caption"));
    find("x.test/dep");
    click("#part-files");
    click("dep.go");
    awaitAt("dep/dep.go", 1);
  }

  @Test
  void theMenusOpenTheEditorThatIsInstalled() throws IOException {
    open(root);
    find("car.NewCar");
    click("#open-in-editor");
    awaitText("#source-pane", "No editor with a window was found.");

    Path editor = sandbox.dir().resolve("bin/code");
    FileTrees.write(editor, "#!/bin/sh\necho \"$@\" >" + sandbox.dir().resolve("opened") + "\n");
    assertTrue(editor.toFile().setExecutable(true));
    openFromMenu("#source", "car/car.go:7");
    click("#source-close");
    click("#tab-code");
    settle();
    openFromMenu("#code-map", "car/car.go:1");
    find("x.test/dep");
    for (String view : List.of("map", "graph", "table")) {
      click("#tab-" + view);
      settle();
      openFromMenu(view.equals("table") ? "#dependencies" : "#" + view, "dep/dep.go:1");
    }
  }

  private void openFromMenu(String query, String place) throws IOException {
    Path log = sandbox.dir().resolve("opened");
    Files.deleteIfExists(log);
    interact(
        () ->
            robot
                .lookup(query)
                .<Node>query()
                .fireEvent(
                    new ContextMenuEvent(
                        ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 0, 0, true, null)));
    click("the item", () -> robot.lookup(".menu-item").lookup("Open in editor"));
    awaitEquals("-g " + root + "/" + place + "\n", () -> TextFile.read(log).text());
  }

  private void find(String name) {
    shortcut(KeyCode.K);
    fill("#query", name);
    awaitEquals(name, this::firstFound);
    push(KeyCode.ENTER);
    settle();
  }

  private String firstFound() {
    return robot.lookup("#results").<SearchIndex.Entry>queryListView().getItems().stream()
        .findFirst()
        .map(SearchIndex.Entry::name)
        .orElse("");
  }

  private void awaitAt(String file, int line) {
    awaitText("#source-path", file);
    awaitText(".marked", " " + line + "  ");
  }
}
