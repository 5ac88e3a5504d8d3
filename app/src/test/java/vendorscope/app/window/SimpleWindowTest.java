package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import javafx.event.Event;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import vendorscope.app.project.View;
import vendorscope.internal.change.Change;
import vendorscope.internal.graph.Subject;

/** What is on show and what the keys do, whichever way the user came. */
class SimpleWindowTest extends WindowTestCase {
  private static final String VEHICLES = "example.test/acme/vehicles";

  @Test
  void theSaveBarTakesRoomOnlyWhileSomethingIsUnsaved() {
    openGarage();
    double whole = height("#panes");
    await("no bar", () -> !visible("#save-bar"));

    interact(() -> session().pending().put(new Change.Remove("example.test/acme/retry")));
    await("the bar", () -> visible("#review-and-save"));
    assertTrue(height("#panes") < whole);

    click("#undo");
    await("the room", () -> !visible("#review-and-save") && bounds("#panes").getHeight() == whole);
    click("#redo");
    awaitText("#unsaved", "1 unsaved change");

    menu("Discard all changes");
    awaitText("#news", "No unsaved changes.");
    await(
        "the news to give way to a key",
        () -> {
          Event.fireEvent(
              robot.lookup("#panes").query(),
              new KeyEvent(
                  KeyEvent.KEY_PRESSED, "", "", KeyCode.SHIFT, false, false, false, false));
          return !visible("#save-bar");
        });
    menu("Undo");
    awaitText("#unsaved", "1 unsaved change");
  }

  @Test
  void changesThatCannotBeMadeOfferNoSave() {
    openGarage();
    interact(() -> session().pending().put(new Change.Remove("example.test/no/such")));
    awaitText("#review-and-save", "Review…");
    click("#review-and-save");
    awaitText("#changes", "cannot be made");
    assertTrue(ask(() -> robot.lookup("#save").query().isDisabled()));
  }

  @Test
  void keysActOnWhatWasFound() {
    openGarage();
    click("#tab-map");
    settle();
    click("#find");
    fill("#query", VEHICLES);
    push(KeyCode.ENTER);
    press(KeyCode.W);
    assertEquals(View.GRAPH, ask(() -> session().navigation().view().get()));
    assertTrue(titles().contains("acme/vehicles"), titles().toString());
    assertNotNull(ask(() -> session().navigation().scope().get().focus()));
  }

  @Test
  void plusZoomsWithOrWithoutShift() {
    openGarage();
    click("#tab-graph");
    settle();
    double first = zoom();
    shortcut(KeyCode.SHIFT, KeyCode.EQUALS);
    double second = zoom();
    shortcut(KeyCode.EQUALS);
    assertTrue(second > first);
    assertEquals(second / first, zoom() / second, 0.001);
  }

  @Test
  void theTourMovesByArrowsAndItsButtonsStay() {
    openGarage();
    awaitChecks();
    click("#tab-tour");
    awaitText("#tour", "Step 1 of");
    Bounds back = ask(() -> bounds("#tour-back"));
    int steps = ask(() -> session().tour().steps().get().size());
    for (int step = 2; step <= steps; step++) {
      press(KeyCode.RIGHT);
      awaitText("#tour", "Step " + step + " of");
    }
    interact(
        () -> session().tour().show(Subject.dependency(session().opened().project(), VEHICLES)));
    awaitText("#inspector", VEHICLES);
    assertEquals(back, ask(() -> bounds("#tour-back")));
    press(KeyCode.LEFT);
    awaitText("#tour", "Step " + (steps - 1) + " of");
  }

  private double zoom() {
    settle();
    return ask(() -> canvas().viewport().get().zoom());
  }

  private double height(String id) {
    return ask(() -> bounds(id).getHeight());
  }

  private Bounds bounds(String id) {
    Node node = robot.lookup(id).query();
    return node.localToScene(node.getLayoutBounds());
  }

  private boolean visible(String id) {
    return robot.lookup(id).query().isVisible();
  }
}
