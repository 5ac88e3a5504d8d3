package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import vendorscope.app.project.Sample;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.PendingStore;
import vendorscope.internal.project.Dependency;
import vendorscope.testing.Sandbox;

/** What the window does after a crash, a bad merge or a save that was a mistake. */
class RecoveryWindowTest extends WindowTestCase {
  @Test
  void pendingChangesSurviveACrashAndTheirSaveCanBeUndone() throws IOException {
    Path root = openGarage();
    Map<String, String> before = Sandbox.snapshot(root);
    interact(() -> session().pending().put(new Change.Pin("example.test/term/cli", null, "why")));
    await("the draft", () -> !new PendingStore(sandbox.environment(), root).read().isEmpty());
    // A window that crashes closes nothing.
    interact(
        () -> {
          stage.setOnHidden(null);
          stage.hide();
        });
    open(root);
    awaitText("#news", "pin term/cli");
    click("#review-and-save");
    save();
    await("no draft", () -> new PendingStore(sandbox.environment(), root).read().isEmpty());
    command("Undo the last save");
    awaitText("#diff", "version: ^");
    push(KeyCode.ESCAPE);
    awaitText("#news", "No unsaved changes");
    command("Undo the last save");
    awaitText("#diff", "version: ^");
    click("#save");
    awaitText("#news", "Undid the last save, in glide.lock, glide.yaml");
    await(
        "the old pins",
        () -> session().opened().project().dependencies().stream().noneMatch(Dependency::pinned));
    assertEquals(before, Sandbox.snapshot(root));
  }

  @Test
  void aLaunchThatTakesLongSaysSoAndCanBeGivenUp() {
    launchReading(
        progress -> {
          while (true) {
            progress.checkCancelled();
            LockSupport.parkNanos(10_000_000);
          }
        });
    awaitText("#dialog", "Opening the project");
    click("#cancel");
    awaitText(".welcome", "Vendorscope");
    assertFalse(ask(() -> robot.lookup(".menu-bar").<MenuBar>query().getMenus().isEmpty()));
  }

  @Test
  void aConflictInGoModIsResolvedWithTheSideThatIsChosen() throws IOException {
    Path root =
        sandbox.write(
            "app",
            "-- go.mod --\n"
                + "module x.test/app\n\n"
                + "go 1.21\n\n"
                + "<<<<<<< HEAD\n"
                + "godebug panicnil=1\n"
                + "=======\n"
                + "godebug panicnil=0\n"
                + ">>>>>>> side\n"
                + "-- a.go --\n"
                + "package a\n");
    open(root);
    awaitText("#notices", "Only a part of go.mod");
    awaitText("#inspector", "Merge conflict");
    interact(
        () -> session().pending().put(session().findings().open().get(0).fixes().get(1).change()));
    click("#review-and-save");
    awaitText("#diff", "-<<<<<<< HEAD");
    click("#save");
    await("the notice to go", () -> !textOf("#notices").contains("go.mod"));
    assertEquals(
        "module x.test/app\n\ngo 1.21\n\ngodebug panicnil=0\n",
        Files.readString(root.resolve("go.mod")));
  }

  @Test
  void drawsWhatItCanOfAProjectWhoseManifestIsInConflict() throws IOException {
    Path root = Sample.GARAGE.install(sandbox.environment());
    String clean = Files.readString(root.resolve("glide.yaml"));
    Files.writeString(root.resolve("glide.yaml"), "<<<<<<< HEAD\n" + clean);
    open(root);
    awaitText("#notices", "glide.yaml:1: ");
    assertEquals("glide", textOf("#tool").strip());
    assertTrue(titles().contains("acme/store"), titles().toString());
    awaitText("#inspector", "The checks did not finish");
    assertFalse(textOf("#inspector").contains("No findings"));
    Files.writeString(root.resolve("glide.yaml"), clean);
    click("#reload-changed");
    await("the notice to go", () -> !textOf("#notices").contains("glide.yaml:1: "));
  }
}
