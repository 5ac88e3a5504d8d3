package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.TextArea;
import org.junit.jupiter.api.Test;
import vendorscope.internal.change.Change;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.machine.FileTrees;
import vendorscope.testing.ModuleProxy;
import vendorscope.testing.ModuleText;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;

/** The colours of unsaved changes, and a commit that a hook refuses at first. */
class CommitWindowTest extends WindowTestCase {
  @Test
  void aRefusedCommitKeepsTheSaveAndTheMessage() throws IOException {
    Needs.program("git");
    try (ModuleProxy proxy = new ModuleProxy(sandbox)) {
      proxy.publish("web v1.0.0", "web v1.1.0", "log v1.0.0", "log v1.1.0", "api v1.0.0");
      Path root =
          ModuleText.write(sandbox.dir().resolve("app"), "app api@v1.0.0 log@v1.1.0 web@v1.0.0");
      sandbox.go(root, "mod", "tidy");
      sandbox.git(root, "init", "-q", "-b", "main");
      sandbox.git(root, "config", "user.name", "test");
      sandbox.git(root, "config", "user.email", "test@example.test");
      sandbox.git(root, "add", "-A");
      sandbox.git(root, "commit", "-qm", "Start");
      Sandbox.edit(root.resolve("go.mod"), text -> "// Mine.\n" + text);
      Path hook = root.resolve(".git/hooks/commit-msg");
      FileTrees.write(
          hook, "#!/bin/sh\ngrep -q ABC-1 \"$1\" || { echo 'Name a ticket.'; exit 1; }\n");
      assertTrue(hook.toFile().setExecutable(true));
      open(root);
      interact(
          () ->
              session()
                  .pending()
                  .putAll(
                      List.of(
                          new Change.Use("x.test/web", "v1.1.0"),
                          new Change.Use("x.test/log", "v1.0.0"),
                          new Change.Pin("x.test/api", "v1.0.0", "stable"))));
      awaitEquals(
          List.of(Tone.PINNED, Tone.WARNING, Tone.PENDING),
          () -> Stream.of("api", "log", "web").map(this::toneOf).toList());
      awaitText("#legend", "unsaved\nworth a look");

      click("#show-changes");
      click("#save-and-commit");
      awaitText(
          "#commit-sheet",
          "already have uncommitted changes, which go into the commit too: go.mod.");
      picture("commit");
      fill("#commit-message", "Move log and web");
      click("#commit");
      awaitText("#commit-sheet", "Saved, but not committed\nName a ticket.");
      picture("commit-refused");
      assertTrue(Files.readString(root.resolve("go.mod")).contains("web v1.1.0"));

      interact(
          () -> robot.lookup("#commit-message").queryAs(TextArea.class).appendText(" for ABC-1"));
      click("#commit");
      awaitText("#news", "Saved, and committed");
      assertEquals("Move log and web for ABC-1", sandbox.git(root, "log", "-1", "--format=%B"));
      assertEquals("", sandbox.git(root, "status", "--porcelain"));
    }
  }

  private Tone toneOf(String name) {
    return session().findings().marks().getValue().changes().get("x.test/" + name).tone();
  }
}
