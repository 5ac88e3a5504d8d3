package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.TreeTableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import vendorscope.app.project.View;
import vendorscope.internal.change.Change;
import vendorscope.internal.comparison.Row;
import vendorscope.testing.CountedGo;
import vendorscope.testing.ModuleProxy;
import vendorscope.testing.ModuleText;
import vendorscope.testing.Needs;

/**
 * The Changes view, from unsaved changes to their commit, and from there to the revision before.
 */
class ChangesWindowTest extends WindowTestCase {
  @Test
  void showsTheRiskAndItsCauseThenCommitsAndComparesWithTheLastRevision() throws IOException {
    Needs.program("git");
    try (ModuleProxy proxy = new ModuleProxy(sandbox)) {
      proxy.publish(
          "web v1.0.0",
          "web v1.1.0 shell@v1.0.0",
          "log v1.0.0",
          "log v1.1.0",
          "api v1.0.0",
          "api v1.1.0");
      proxy.publish("shell v1.0.0", Map.of("run.go", "package code\n\nimport _ \"os/exec\"\n"));
      Path root =
          ModuleText.write(sandbox.dir().resolve("app"), "app api@v1.0.0 log@v1.0.0 web@v1.0.0");
      sandbox.go(root, "mod", "tidy");
      sandbox.git(root, "init", "-q", "-b", "main");
      sandbox.git(root, "config", "user.name", "test");
      sandbox.git(root, "config", "user.email", "test@example.test");
      sandbox.git(root, "add", "-A");
      sandbox.git(root, "commit", "-qm", "Start");
      CountedGo go = new CountedGo(sandbox);
      open(root);
      interact(
          () ->
              session()
                  .pending()
                  .putAll(
                      Stream.of("api", "log", "web")
                          .<Change>map(name -> new Change.Use("x.test/" + name, "v1.1.0"))
                          .toList()));
      awaitText("#preview", "through x.test/web");

      click("#show-changes");
      awaitEquals(List.of("x.test/web", "x.test/shell", "x.test/api", "x.test/log"), this::rows);
      awaitText("#card-vulnerabilities", "not looked up");
      awaitText("#diff", "x.test/web v1.1.0");
      click("1 gains os/exec");
      awaitText("#source-diff", "os/exec");
      assertEquals(
          "x.test/shell", ask(() -> session().selection().subject().get().orElseThrow().owner()));
      push(KeyCode.UP);
      push(KeyCode.LEFT);
      assertEquals(List.of("x.test/web", "x.test/api", "x.test/log"), ask(this::rows));
      await(
          "the warning of the closed row",
          () -> robot.lookup("shell: os/exec").tryQuery().isPresent());
      click("Your change, and what it brings");
      awaitEquals(List.of("x.test/api", "x.test/log", "x.test/web"), this::rows);
      click("x.test/api");
      push(KeyCode.DELETE);
      awaitEquals(List.of("x.test/log", "x.test/web"), this::rows);
      click("#copy-markdown");
      assertTrue(ask(() -> Clipboard.getSystemClipboard().getString()).contains("os/exec"));

      click("#save-and-commit");
      click("#commit");
      awaitText("#news", "committed 2 files");
      settle();
      assertEquals(View.GRAPH, ask(() -> session().navigation().view().get()));
      assertEquals("", sandbox.git(root, "status", "--porcelain"));
      assertTrue(Files.readString(root.resolve("go.mod")).contains("api v1.0.0"));

      go.takeRuns();
      command("Compare with a git revision");
      fill("#revision", "HEAD~1");
      click("#start-comparing");
      awaitText("#cards", "1 gains os/exec");
      await("every look", () -> session().preview().changes().looking().get().isEmpty());
      assertEquals(List.of(), go.takeRuns());
      click("#card-online");
      await("the APIs", () -> robot.lookup("#card-online").tryQuery().isEmpty());
    }
  }

  private List<String> rows() {
    TreeTableView<Optional<Row>> table = robot.lookup("#change-rows").query();
    return IntStream.range(0, table.getExpandedItemCount())
        .mapToObj(i -> table.getTreeItem(i).getValue().orElseThrow().name())
        .toList();
  }
}
