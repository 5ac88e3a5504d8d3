package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.SplitPane;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.input.ZoomEvent;
import org.junit.jupiter.api.Test;
import vendorscope.app.project.Sample;
import vendorscope.app.project.View;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.view.layout.Link;
import vendorscope.testing.Needs;
import vendorscope.testing.Recipes;

class BrowsingWindowTest extends WindowTestCase {

  private double zoom() {
    return canvas().viewport().get().zoom();
  }

  @Test
  void aFindingLeadsToItsPathsAndHistoryLeadsBack() {
    openGarage();
    assertEquals(Tone.DUPLICATE, card("vehicles/vendor, copy 2 of 2").tone());
    pick("Exposed type");
    click("Show paths");
    settle();
    click("#part-why");
    assertEquals(List.of("acme/garage", "acme/vehicles", "paint/colors", "paint/colors"), titles());
    assertTrue(
        textOf("#inspector")
            .contains(
                "copy 2 of 2 · v1.0.0\n"
                    + "vendor/example.test/acme/vehicles/vendor/example.test/paint/colors\n"
                    + "garage/cmd/garage\n"
                    + "→\n"
                    + "acme/vehicles\n"
                    + "→\n"
                    + "paint/colors"),
        textOf("#inspector"));
    click("#back");
    awaitText("#findings", "Exposed type");
    click("#back");
    settle();
    assertEquals(11, titles().size());
    click("#forward");
    click("#forward");
    settle();
    assertEquals(4, titles().size());
  }

  @Test
  void pansZoomsAtThePointerAndFits() {
    openGarage();
    Point2D start = at("acme/store");
    double fitted = zoom();
    robot.moveTo(start).scroll(16, VerticalDirection.DOWN);
    assertTrue(zoom() > fitted);
    assertEquals(0, start.distance(at("acme/store")), 3);
    robot.drag(start).dropBy(60, -40);
    assertEquals(0, start.add(60, -40).distance(at("acme/store")), 3);

    double before = zoom();
    interact(
        () ->
            canvas()
                .fireEvent(
                    new ZoomEvent(
                        ZoomEvent.ZOOM,
                        0,
                        0,
                        0,
                        0,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        1.1,
                        1.1,
                        null)));
    assertEquals(before * 1.1, zoom(), 1e-9);
    Point2D zoomed = at("acme/store");
    click("#minimap");
    assertNotEquals(zoomed, at("acme/store"));
    click("#fit");
    settle();
    assertEquals(start, at("acme/store"));
    assertFalse(robot.lookup("#minimap").query().isVisible());
  }

  @Test
  void aCardOpensInPlaceAndFoldsAgain() {
    openGarage();
    clickAt(() -> at("acme/garage"), Input.Click.DOUBLE);
    await("the folders", () -> canvas().drawing().orElseThrow().boxes().size() == 12);
    settle();
    clickAt(() -> at("garage/cmd/…"));
    press(KeyCode.ENTER);
    assertTrue(
        titles().containsAll(List.of("cmd/garage", "cmd/inventory", "garage/internal/…")),
        titles().toString());
    press(KeyCode.BACK_SPACE);
    press(KeyCode.BACK_SPACE);
    assertEquals(11, titles().size());
  }

  @Test
  void focusHasADepthAndHiddenCardsComeBack() {
    openGarage();
    // The headless toolkit does not turn a right click into this event.
    Point2D screen = at("term/flags");
    Point2D scene = ask(() -> canvas().localToScene(canvas().screenToLocal(screen)));
    interact(
        () ->
            canvas()
                .fireEvent(
                    new ContextMenuEvent(
                        ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                        scene.getX(),
                        scene.getY(),
                        screen.getX(),
                        screen.getY(),
                        false,
                        null)));
    click("Focus on it");
    settle();
    assertEquals(List.of("term/cli", "term/flags"), titles());
    choose("#depth-importers", "all");
    assertEquals(List.of("acme/garage", "term/cli", "term/flags"), titles());
    click("Whole project");
    settle();
    clickAt(() -> at("term/cli"));
    press(KeyCode.H);
    assertEquals(8, titles().size());
    choose("#hidden", "Show term/cli");
    assertEquals(11, titles().size());
    clickAt(() -> at("acme/garage"));
    clickAt(() -> at("yaml.v2"), Input.Click.WITH_SHIFT);
    settle();
    assertEquals(List.of("acme/garage", "acme/store", "yaml.v2"), titles());
  }

  @Test
  void theKeyboardAloneFindsSelectsAndActs() {
    openGarage();
    press(KeyCode.RIGHT);
    assertTrue(canvas().getAccessibleText().startsWith("example.test/acme/garage, your code"));
    press(KeyCode.RIGHT);
    assertFalse(session().selection().subject().get().orElseThrow().own());
    shortcut(KeyCode.K);
    type("flgs");
    push(KeyCode.ENTER);
    awaitText("#inspector", "term/flags");
    awaitText("#inspector", "Without it, what ships would lose 2 packages, 14 lines.");
    press(KeyCode.W);
    awaitText("#breadcrumb", "paths to term/flags");
    shortcut(KeyCode.K);
    type("by weight");
    push(KeyCode.ENTER);
    awaitText("#legend", "50 or more");
    choose("#lens", "Colour by duplicates");
    awaitText("#legend", "in the build once");
  }

  @Test
  void aLineLeadsToItsSourceAndTheEditor() throws IOException {
    Path log = sandbox.dir().resolve("opened");
    sandbox.set(
        "VENDORSCOPE_EDITOR", Needs.program("sh") + " -c \"echo $0 >" + log + "\" {file}:{line}");
    Path root = openGarage();
    Link link =
        drawing().view().links().stream()
            .filter(each -> each.to().title().equals("yaml.v2"))
            .findFirst()
            .orElseThrow();
    clickAt(() -> onScreen(drawing().route(link).labelPlaces().get(0)));
    awaitText("#inspector", "Without these imports, what ships would lose 1 package");
    click("store.go:6");
    awaitText(".marked", "\"example.test/yaml.v2\"");
    assertEquals("package\n", textOf(".keyword"));
    click("#open-in-editor");
    await("the editor", () -> Files.exists(log) && Files.size(log) > 0);
    assertEquals(
        root.resolve("vendor/example.test/acme/store/store.go") + ":6\n", Files.readString(log));
  }

  @Test
  void filtersChooseTheBuild() throws IOException {
    open(sandbox.set("PATH", "").set("GOOS", "linux").write("p", Recipes.BUILDS));
    assertEquals(List.of("x.test/always", "x.test/p", "x.test/posix"), titles());
    choose("#build", "windows/amd64");
    assertEquals(List.of("x.test/always", "x.test/p", "x.test/win"), titles());
    choose("#build", "All platforms");
    assertTrue(card("windows only").occasional() && !card("always").occasional());
    choose("#build", "Include tests");
    choose("#build", "Include tools");
    assertTrue(card("tests only").occasional() && card("tools only").occasional());
    click("#build");
    click("Build tags…");
    fill("#answer", "extra");
    click("#apply");
    settle();
    click("#standard");
    settle();
    assertTrue(
        titles().containsAll(List.of("x.test/tagged", "standard library")), titles().toString());
  }

  @Test
  void oneProgramCanBeShownAlone() {
    openGarage();
    click("#build");
    click("Program");
    click("cmd/inventory in the menu", () -> robot.lookup(".menu-item").lookup("cmd/inventory"));
    settle();
    assertTrue(
        titles().contains("acme/store") && !titles().contains("acme/vehicles"),
        titles().toString());
  }

  @Test
  void exportsTheView() throws IOException {
    openGarage();
    pick("Panics at start");
    press(KeyCode.ENTER);
    picked = sandbox.dir().resolve("view.svg");
    menu("Export as SVG…");
    awaitText("#news", "Exported");
    assertTrue(
        Files.readString(picked).contains(">acme/store<")
            && !Files.readString(picked).contains("vehicles"));
  }

  @Test
  void themeSizeAndPanesAreRemembered() {
    Path root = openGarage();
    shortcut(KeyCode.SHIFT, KeyCode.D);
    interact(() -> stage.setWidth(1300));
    interact(() -> robot.lookup("#panes").queryAs(SplitPane.class).setDividerPosition(0, 0.7));
    shortcut(KeyCode.Q);
    open(root);
    assertTrue(stage.getScene().getRoot().getStyleClass().contains("dark"));
    assertEquals(1300, stage.getWidth());
    assertEquals(
        0.7, robot.lookup("#panes").queryAs(SplitPane.class).getDividerPositions()[0], 0.01);
  }

  @Test
  void everyControlHasAName() {
    openGarage();
    clickAt(() -> at("paint/colors"));
    for (View view : View.values()) {
      click("#tab-" + view.name().toLowerCase(Locale.ROOT));
      assertEquals(
          List.of(),
          ask(
              () ->
                  robot
                      .lookup((Node node) -> node instanceof Control && node.isFocusTraversable())
                      .queryAll()
                      .stream()
                      .filter(
                          node ->
                              node.getAccessibleText() == null
                                  && !(node instanceof Labeled labeled
                                      && labeled.getText().matches(".*\\p{L}.*")))
                      .toList()));
    }
  }

  @Test
  void twoFingersPanRatherThanZoom() {
    openGarage();
    Point2D start = at("acme/store");
    interact(
        () ->
            canvas()
                .fireEvent(
                    new ScrollEvent(
                        ScrollEvent.SCROLL,
                        0,
                        0,
                        0,
                        0,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        30,
                        20,
                        30,
                        20,
                        ScrollEvent.HorizontalTextScrollUnits.NONE,
                        0,
                        ScrollEvent.VerticalTextScrollUnits.NONE,
                        0,
                        0,
                        null)));
    assertEquals(0, start.add(30, 20).distance(at("acme/store")), 1);
  }

  @Test
  void aTooltipNamesTheCardInFull() {
    openGarage();
    robot.moveTo(at("acme/store")).moveBy(3, 3);
    awaitText(".tooltip", "example.test/acme/store, v2.1.3");
  }

  @Test
  void aDroppedFolderOpens() {
    Path root = Sample.WEATHER.install(sandbox.set("PATH", "").environment());
    launch(null);
    awaitText(".welcome", "Vendorscope");
    // The headless toolkit has no other program to drag from, so the heading stands in for one.
    Node source = robot.lookup(".large").query();
    interact(
        () ->
            source.setOnDragDetected(
                event ->
                    source
                        .startDragAndDrop(TransferMode.ANY)
                        .setContent(Map.of(DataFormat.FILES, List.of(root.toFile())))));
    robot.drag(source).moveBy(20, 20).dropBy(100, 100);
    settle();
    assertEquals(root, session().opened().project().root());
  }
}
