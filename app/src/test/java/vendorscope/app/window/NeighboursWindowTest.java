package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.view.layout.Drawing;

/** The graph of a project that is too large to be drawn whole. */
class NeighboursWindowTest extends WindowTestCase {
  /** A program, and a package that imports forty dependencies. */
  private void openLarge() throws IOException {
    StringBuilder mod = new StringBuilder("-- go.mod --\nmodule x.test/p\ngo 1.22\n");
    StringBuilder hub =
        new StringBuilder("-- hub/hub.go --\npackage hub\nimport _ \"x.test/p/util\"\n");
    StringBuilder rest =
        new StringBuilder(
            "-- main.go --\n"
                + "package main\n"
                + "import _ \"x.test/p/hub\"\n"
                + "-- util/util.go --\n"
                + "package util\n");
    for (int i = 10; i < 50; i++) {
      mod.append(
          "require x.test/lib%1$d v1.0.0\nreplace x.test/lib%1$d => ./_libs/%1$d\n".formatted(i));
      hub.append("import _ \"x.test/lib%d\"\n".formatted(i));
      rest.append(
          "-- _libs/%1$d/go.mod --\nmodule x.test/lib%1$d\n-- _libs/%1$d/lib.go --\npackage lib\n"
              .formatted(i));
    }
    open(sandbox.set("PATH", "").write("p", mod.toString() + hub + rest));
    click("#tab-graph");
    awaitAround("x.test/p");
  }

  private void awaitAround(String name) {
    await(
        "the graph around " + name,
        () ->
            canvas()
                .drawing()
                .filter(drawing -> drawing.view().cards().get(0).subject().name().equals(name))
                .isPresent());
    settle();
  }

  @Test
  void itOpensWhereTheProgramStartsAndAClickMovesOn() throws IOException {
    openLarge();
    assertEquals(List.of("hub", "p"), titles());
    clickAt(() -> at("p/hub"));
    awaitAround("x.test/p/hub");
    awaitText("#rule", "1 importer, 41 imports.");
    clickAt(() -> at("more from outside"));
    await("every import", () -> canvas().drawing().orElseThrow().boxes().size() == 43);
    assertTrue(canvas().viewport().get().zoom() >= Drawing.LEGIBLE);
    click("#own-only");
    settle();
    assertEquals(List.of("hub", "p", "util"), titles());
    click("#back");
    click("#back");
    click("#back");
    awaitAround("x.test/p");
  }

  @Test
  void theKeysMoveOnAndBackAndTheGraphFollowsTheSelection() throws IOException {
    openLarge();
    interact(canvas()::requestFocus);
    press(KeyCode.RIGHT);
    press(KeyCode.RIGHT);
    press(KeyCode.ENTER);
    awaitAround("x.test/p/hub");
    press(KeyCode.BACK_SPACE);
    awaitAround("x.test/p");
    click("#tab-table");
    interact(
        () ->
            session()
                .selection()
                .select(Subject.dependency(session().opened().project(), "x.test/lib33")));
    click("#tab-graph");
    awaitAround("x.test/lib33");
    assertEquals(List.of("hub", "x.test/lib33"), titles());
  }

  @Test
  void anExportNamesWhatACountHolds() throws IOException {
    openLarge();
    clickAt(() -> at("p/hub"));
    awaitAround("x.test/p/hub");
    picked = sandbox.dir().resolve("view.svg");
    menu("Export as SVG…");
    awaitText("#news", "Exported");
    assertTrue(
        Files.readString(picked).contains("lib49<")
            && !Files.readString(picked).contains("more from"));
  }
}
