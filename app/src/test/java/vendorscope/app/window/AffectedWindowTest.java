package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;
import vendorscope.internal.view.map.MapEmphasis;
import vendorscope.testing.Recipes;

/** What a change affects, on the code map. */
class AffectedWindowTest extends WindowTestCase {
  @Test
  void aSelectionAndARevisionTintWhatTheyReach() throws IOException {
    Path root = sandbox.write("shop", Recipes.LAYERED);
    sandbox.git(root, "init", "-q");
    sandbox.git(root, "add", "-A");
    sandbox.git(root, "commit", "-qm", "Start");
    Files.writeString(root.resolve("cmd/admin/more.go"), "package main\n");
    open(root);
    click("#tab-code");
    settle();
    clickAt(() -> on("#code-map", "store"));
    awaitText("#inspector", "A CHANGE HERE AFFECTS");
    assertEquals(
        Set.of("cmd/admin", "cmd/shop", "tools/seed", "web", "store"),
        standingOut("#code-map", MapEmphasis::affected));
    click("#copy-go-test");
    assertTrue(
        ask(() -> Clipboard.getSystemClipboard().getString())
            .startsWith("go test ./cmd/admin ./cmd/shop ./"));

    interact(() -> session().selection().select(null));
    command("Compare with a git revision");
    fill("#revision", "HEAD");
    click("#start-comparing");
    awaitText("#changes", "HEAD");
    click("#tab-code");
    awaitText("#affected", "The changes since HEAD affect 1 package, 1 of them a program.");
    assertEquals(Set.of("cmd/admin"), standingOut("#code-map", MapEmphasis::affected));
  }
}
