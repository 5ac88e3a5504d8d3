package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import vendorscope.app.graph.CanvasSurface;
import vendorscope.app.map.MapCanvas;
import vendorscope.app.project.View;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.map.Chart;
import vendorscope.internal.view.map.MapEmphasis;
import vendorscope.internal.view.paint.Palette;

/** The map in the real window. */
class MapWindowTest extends WindowTestCase {
  private static final String PQ = "example.test/db/pq";

  /** A GOPATH-style project with so many vendored dependencies, of which it imports a third. */
  private void openGenerated(int count) throws IOException {
    IntFunction<String> name = i -> "github.com/owner" + i % 12 + "/library" + i;
    StringBuilder files =
        new StringBuilder("-- glide.yaml --\npackage: x.test/big\n-- main.go --\npackage main\n");
    IntStream.range(0, count / 3)
        .forEach(i -> files.append("import _ \"" + name.apply(i) + "\"\n"));
    for (int i = 0; i < count; i++) {
      files.append("-- vendor/" + name.apply(i) + "/a.go --\npackage a\n");
      if (i + count / 3 < count) {
        files.append("import _ \"" + name.apply(i + count / 3) + "\"\n");
      }
    }
    open(sandbox.set("PATH", "").write("big", files.toString()));
  }

  private void assertOneCopyIsLeft(Path root) {
    awaitChecks();
    settle();
    assertFalse(onMap(PQ).has(Tone.DUPLICATE));
    assertFalse(Files.exists(root.resolve("vendor/example.test/acme/store/vendor/" + PQ)));
    assertTrue(
        session().findings().open().stream()
            .noneMatch(each -> each.kind() == Rules.DOUBLE_REGISTRATION));
  }

  @Test
  void fromTheMapToACopyItsFixAndASave() throws IOException {
    Path root = openGarage();
    click("#tab-map");
    awaitChecks();
    settle();
    clickAt(() -> atName("store/vendor"));
    awaitText("#rule", "how each copy of db/pq gets into the build");
    MapEmphasis emphasis = ask(() -> mapCanvas().emphasis().get());
    assertEquals(2, emphasis.chosen().size());
    assertEquals(Set.of(onMap("acme/store,")), emphasis.importers());
    awaitText("#inspector", "Panics at start");
    picture("map");
    click("#flatten");
    click("#keep");
    awaitText("#preview", "The copies of " + PQ + " differ");
    awaitText("#inspector", "The unsaved changes leave no findings about it.");
    settle();
    assertEquals(
        List.of("flatten"),
        map().chips().get(onMap(PQ)).chip().badges().stream().map(Card.Badge::text).toList());
    click("#review-and-save");
    awaitText("#cards", "1 duplicate gone");
    save();
    assertOneCopyIsLeft(root);
  }

  @Test
  void theSameByKeyboard() {
    Path root = openGarage();
    awaitChecks();
    shortcut(KeyCode.DIGIT1);
    settle();
    press(KeyCode.RIGHT, KeyCode.RIGHT);
    assertFalse(session().selection().subject().get().orElseThrow().own());
    shortcut(KeyCode.K);
    type("db/pq");
    push(KeyCode.ENTER);
    awaitText("#inspector", "Panics at start");
    shortcut(KeyCode.I);
    tabTo("#flatten");
    push(KeyCode.SPACE);
    awaitText("#dialog", "Keep one copy of db/pq");
    push(KeyCode.ENTER);
    awaitText("#preview", "After saving");
    saveByKeyboard();
    assertOneCopyIsLeft(root);
  }

  @Test
  void aLargeProjectOpensOnTheMapAndADoubleClickLeadsToTheGraphAndBack() throws IOException {
    openGenerated(150);
    assertEquals(View.MAP, session().navigation().view().get());
    assertEquals(151, map().chips().size());
    assertTrue(
        map().bounds().height() <= mapCanvas().getHeight() + 0.5
            && map().bounds().width() <= mapCanvas().getWidth());
    awaitText("#inspector", "150 dependencies in this build");
    robot.moveTo(atName("library60,")).moveBy(2, 1);
    awaitText("#legend", "imports it\nit imports");
    assertEquals(Set.of(onMap("library110,")), mapCanvas().emphasis().get().imports());
    clickAt(() -> atName("library60,"), Input.Click.DOUBLE);
    awaitText("#breadcrumb", "around owner0/library60");
    settle();
    assertTrue(
        at("library10,").getX() < at("library60,").getX()
            && at("library60,").getX() < at("library110,").getX());
    click("#back");
    settle();
    choose("#lens", "Colour by weight");
    awaitText("#legend", "50 or more");
    picked = sandbox.dir().resolve("map.svg");
    menu("Export as SVG…");
    awaitText("#news", "Exported");
    assertTrue(Files.readString(picked).contains("YOUR CODE IMPORTS 50"));
  }

  @Test
  void repaintingWhatChangedGivesThePixelsOfPaintingEverything() throws IOException {
    openGenerated(150);
    awaitChecks();
    for (double zoom : new double[] {1, 1.3}) {
      interact(() -> mapCanvas().zoom(zoom));
      settle();
      for (String name : List.of("library60,", "library3,", "library12,", "library0,")) {
        Card card = onMap(name);
        interact(() -> session().selection().select(card.subject()));
        await("the whole picture of " + name, this::paintedAsFromScratch);
      }
    }
  }

  private boolean paintedAsFromScratch() {
    MapCanvas pane = mapCanvas();
    Canvas shown = (Canvas) pane.getChildren().get(0);
    Canvas fresh = new Canvas(shown.getWidth(), shown.getHeight());
    Point corner = pane.toScreen(new Point(0, 0));
    double zoom = pane.toScreen(new Point(1024, 0)).x() / 1024 - corner.x() / 1024;
    fresh
        .getGraphicsContext2D()
        .setTransform(zoom, 0, 0, zoom, Math.round(corner.x()) + 0.5, Math.round(corner.y()) + 0.5);
    Chart chart = pane.map().orElseThrow();
    chart.paint(
        new CanvasSurface(fresh.getGraphicsContext2D()),
        Palette.LIGHT,
        model().colouring(),
        pane.emphasis().get(),
        chart.bounds());
    return alike(pixels(fresh), pixels(shown));
  }

  /**
   * A clipped curve is smoothed a little differently, so a few pixels may differ, by a little. A
   * name that was not repainted makes more differ, and a line makes them differ by more.
   */
  private static boolean alike(IntBuffer one, IntBuffer other) {
    int[] differences =
        IntStream.range(0, one.limit())
            .filter(i -> one.get(i) != other.get(i))
            .map(i -> Math.abs((one.get(i) & 0xff00) - (other.get(i) & 0xff00)) >> 8)
            .toArray();
    return differences.length < 500 && IntStream.of(differences).allMatch(green -> green < 80);
  }

  private static IntBuffer pixels(Canvas canvas) {
    Image image = canvas.snapshot(null, null);
    int width = (int) image.getWidth();
    int height = (int) image.getHeight();
    IntBuffer all = IntBuffer.allocate(width * height);
    image
        .getPixelReader()
        .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), all, width);
    return all;
  }

  @Test
  void aFoldedOwnerOpensInPlaceByClickOrBySearch() throws IOException {
    openGenerated(600);
    int before = map().chips().size();
    clickAt(() -> atName("/*"));
    await("more names", () -> session().map().chart().get().orElseThrow().chips().size() > before);
    click("Collapse all");
    settle();
    assertEquals(before, map().chips().size());
    String hidden = onMap("/*").packages().get(0).path();
    shortcut(KeyCode.K);
    fill("#query", hidden);
    awaitText("#results", "dependency");
    push(KeyCode.ENTER);
    await("its name", () -> mapCanvas().getAccessibleText().startsWith(hidden));
    shortcut(KeyCode.G);
    press(KeyCode.BACK_SPACE);
    assertEquals(before, map().chips().size());
  }
}
