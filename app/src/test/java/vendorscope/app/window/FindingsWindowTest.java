package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vendorscope.app.cli.Commands;
import vendorscope.app.project.Sample;
import vendorscope.internal.change.Change;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;

/** Findings and version choices in the real window. */
class FindingsWindowTest extends WindowTestCase {
  @Test
  void aPastedPanicLeadsToItsFindingAndItsLine() throws IOException {
    openGarage();
    awaitChecks();
    click("#tab-findings");
    click("#explain");
    fill("#pasted", "panic: sql: Register called twice for driver postgres");
    click("#find-cause");
    click(".details");
    awaitText("#inspector", "each register the driver \"postgres\"");
    click(".site");
    awaitText(".marked", "Register");
  }

  @Test
  void acceptsOneFindingAndCuresAnother() throws IOException {
    Path root = openGarage();
    pick("Unused");
    awaitText("#tab-findings", "Findings 6");
    assertEquals(6, robot.lookup("#findings").queryListView().getItems().size());
    click("#only-note");
    awaitText("#finding-summary", "The filters leave");
    assertFalse(textOf("#findings").contains("Panics at start"));
    click("#only-note");
    click("Unused");
    click("#fix");
    awaitText("#finding-summary", "with the unsaved changes, which remove 1.");
    assertFalse(textOf("#findings").contains("Unused"));
    click("2 major versions");
    click("Accept…");
    fill("#accept-reason", "store needs v2");
    click("#accept");
    awaitText("#preview", "After saving");
    awaitText("#finding-summary", "which remove 2.");
    awaitText("#tab-findings", "Findings 4");
    click("#review-and-save");
    save();
    awaitText("#finding-summary", "1 accepted");
    assertTrue(Files.readString(root.resolve("vendorscope.yaml")).contains("store needs v2"));
    assertFalse(Files.exists(root.resolve("vendor/example.test/acme/retry")));
  }

  @Test
  void aVersionSaysWhatItWouldBreakBeforeAnythingIsWritten() throws IOException {
    Needs.program("go");
    Path root = Sample.GARAGE.install(sandbox.environment());
    Files.writeString(
        root.resolve("cmd/garage/spanish.go"),
        "package main\nimport \"example.test/paint/colors\"\nvar _ = colors.Color{}.Spanish()\n");
    open(root);
    Map<String, String> before = Sandbox.snapshot(root);
    clickAt(() -> at("paint/colors"));
    click("#part-versions");
    click("#look-up");
    click("v2.0.0");
    awaitText("#versions", "breaks 1 use");
    click("#show-impact");
    awaitText("#impact", "used at cmd/garage/spanish.go:3");
    click("the name", () -> robot.lookup("#impact-sheet .name").lookup("Color"));
    awaitText("#impact-sheet #source-caption", "type Color");

    click("#impact-source");
    awaitText("#impact-sheet", "changed lines are in your build");
    awaitText("#source-diff", "@@ -");
    click("#impact-changelog");
    awaitText("#changelog", "Its source has no changelog.");
    click("#try-build");
    awaitText("#impact", "NEW ERRORS");
    click("#take");
    awaitText("#news", "v2.0.0");
    assertEquals(before, Sandbox.snapshot(root));
  }

  @Test
  void findsTheNewestThatWorkAndPinsWhatWasHeld() throws IOException {
    Needs.program("go");
    Path root =
        sandbox.install(
            LegacyRecipes.project("dep")
                .replace("const Version = \"log 1.1\"", "const Release = 1")
                .replace("const Version = \"log 1.0\"", "const Version = \"log\""));
    Sandbox.edit(
        root.resolve("main.go"),
        text ->
            text.replace("\"fmt\"", "\"fmt\"; \"" + LegacyRecipes.LOG + "\"")
                .replace("web.Version", "web.Version, log.Version"));
    Commands.output(sandbox, root, "install");
    open(root);
    command("Colour by outdated");
    click("#tab-table");
    awaitText("#dependencies", "v1.1.0");
    Change mine = new Change.Pin(LegacyRecipes.WEB, null, "mine");
    interact(() -> session().pending().put(mine));
    command("Find the newest that work");
    click("#verify-build");
    awaitText("#upgrade", "stay as they are");
    click("#close");
    assertEquals(List.of(mine), ask(() -> session().pending().changes().get()));
    interact(() -> session().pending().discardAll());

    command("Find the newest that work");
    awaitText("#dialog", "runs the project's tests");
    click("#verify-build");
    click("#pin-held");
    awaitText("#upgrade", "undefined: log.Version");
    click("#close");
    click("#review-and-save");
    save();
    assertEquals(
        "v1.1.0",
        session().opened().project().dependency(LegacyRecipes.WEB).orElseThrow().version());
    assertTrue(
        session()
            .opened()
            .project()
            .dependency(LegacyRecipes.LOG)
            .orElseThrow()
            .pin()
            .reason()
            .startsWith("v1.1.0 breaks"));
  }
}
