package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import vendorscope.app.project.View;
import vendorscope.internal.change.Change;
import vendorscope.internal.graph.Tone;
import vendorscope.testing.Sandbox;

class PinningWindowTest extends WindowTestCase {
  private static final String VEHICLES = "example.test/acme/vehicles";

  @Test
  void openSelectPinReviewSaveReopenUnpin() throws IOException {
    sandbox.set("PATH", "");
    launch(null);
    click("#sample-garage");
    settle();
    awaitChecks();
    assertEquals("acme/garage – Vendorscope", stage.getTitle());
    Path root = session().opened().project().root();
    Map<String, String> before = Sandbox.snapshot(root);

    clickAt(() -> at("acme/vehicles"));
    click("#part-about");
    awaitText("#inspector", "Manifest requires\n^1.4.0\nLock has\nv1.4.0");
    awaitText("#inspector", "LOCATION\nvendor/" + VEHICLES);
    click("#part-why");
    awaitText("#inspector", "WHY IT IS HERE\ngarage/cmd/garage\n→\nacme/vehicles");
    click("#part-versions");
    click("#look-up");
    click("v1.5.0");
    click("#reason");
    type("fix");
    click("#use");
    awaitText("#news", "pin acme/vehicles at v1.5.0 (was ^1.4.0)");
    click("#undo");
    await("no change", () -> !session().pending().any().getValue());
    shortcut(KeyCode.SHIFT, KeyCode.Z);
    click("#review-and-save");
    awaitText("#changes", "-  version: ^1.4.0");
    assertEquals(
        "glide.yaml\n"
            + "+1 −1\n"
            + "glide.lock\n"
            + "+3 −3\n"
            + "vendorscope.yaml\n"
            + "new file\n"
            + "vendor/…/acme/vehicles\n"
            + "3 files removed\n",
        textOf("#files"));
    assertEquals(before, Sandbox.snapshot(root));
    save();
    assertFalse(card("paint/colors").has(Tone.DUPLICATE));

    shortcut(KeyCode.W);
    click("#recent");
    settle();
    awaitChecks();
    assertTrue(card("acme/vehicles").has(Tone.PINNED));
    clickAt(() -> at("acme/vehicles"));
    awaitText("#inspector", "Pinned\nfix");
    click("#unpin");
    shortcut(KeyCode.S);
    save();
    assertEquals(before.get("glide.yaml"), Files.readString(root.resolve("glide.yaml")));
    assertFalse(card("acme/vehicles").has(Tone.PINNED));
  }

  @Test
  void anUnknownVersionIsRefusedAndHandEditsNeedConsent() throws IOException {
    Path root = openGarage();
    Files.writeString(root.resolve("vendor/" + VEHICLES + "/NOTES"), "mine");
    clickAt(() -> at("acme/vehicles"));
    click("#change-version");
    fill("#version", "v7");
    click("#pin-version");
    awaitText("#inspector", "has no tag, branch or commit");
    assertFalse(session().pending().any().getValue());
    fill("#version", "master");
    click("#pin-version");
    click("#review-and-save");
    awaitText("#changes", "edited by hand");
    assertTrue(robot.lookup("#save").query().isDisabled());
    click("#consent");
    save();
    assertFalse(Files.exists(root.resolve("vendor/" + VEHICLES + "/NOTES")));
  }

  @Test
  void closingWithPendingChangesAsksFirst() throws IOException {
    Map<String, String> before = Sandbox.snapshot(openGarage());
    Path root = session().opened().project().root();
    clickAt(() -> at("term/cli"));
    click("#pin");
    awaitText("#unsaved", "1 unsaved change");
    interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
    click("#cancel");
    assertTrue(stage.isShowing());
    shortcut(KeyCode.Q);
    click("#discard");
    assertFalse(stage.isShowing());
    assertEquals(before, Sandbox.snapshot(root));
  }

  @Test
  void aSaveOnClosingClosesUnlessTheUserHasLeftTheChanges() throws IOException {
    Path root = openGarage();
    interact(() -> session().pending().put(new Change.Pin("example.test/term/cli", null, "first")));
    shortcut(KeyCode.W);
    click("#review-first");
    click("#tab-graph");
    click("#review-and-save");
    save();
    assertEquals(View.GRAPH, ask(() -> session().navigation().view().get()));

    interact(
        () -> session().pending().put(new Change.Pin("example.test/acme/store", null, "second")));
    shortcut(KeyCode.W);
    click("#review-first");
    click("#save");
    await("the project to close", () -> window.model().session().get().isEmpty());
    assertTrue(Files.readString(root.resolve("vendorscope.yaml")).contains("second"));
  }

  @Test
  void aChangeOnDiskOffersAReloadThatKeepsViewAndChanges() throws IOException {
    Path root = openGarage();
    clickAt(() -> at("term/cli"));
    click("#pin");
    awaitText("#news", "pin term/cli");
    click("#level-packages");
    settle();
    Sandbox.edit(
        root.resolve("internal/prices/prices.go"),
        text -> text.replace("import ", "import _ \"example.test/acme/retry\"\nimport "));
    click("#reload-changed");
    settle();
    assertTrue(titles().containsAll(List.of("acme/retry", "internal/prices")));
    assertTrue(textOf("#news").startsWith("pin term/cli"));
    assertEquals("", textOf("#notices"));
  }

  @Test
  void aFolderOfProjectsOffersAChoiceAndABadOneSaysWhy() throws IOException {
    picked =
        sandbox.write(
            "all",
            "-- bad/go.mod --\n"
                + "module\n"
                + "-- good/go.mod --\n"
                + "module x.test/fine\n"
                + "-- good/a.go --\n"
                + "package a\n");
    launch(null);
    click("#open-folder");
    click("bad");
    awaitText("#notices", "Only a part of go.mod");
    awaitText("#inspector", "does not parse");
    settle();
    shortcut(KeyCode.O);
    click("good");
    settle();
    assertEquals(List.of("x.test/fine"), titles());
  }
}
