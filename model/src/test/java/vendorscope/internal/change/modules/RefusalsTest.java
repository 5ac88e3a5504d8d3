package vendorscope.internal.change.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.Saver;
import vendorscope.testing.ModuleFixture;
import vendorscope.testing.Sandbox;

/** A refusal or a note gives the true cause, and a save holds only for what was checked. */
class RefusalsTest extends ModuleFixture {
  private static final String LOG = "x.test/log";
  private static final Change RAISE = new Change.Use(LOG, "v1.1.0");

  @Test
  void twoVersionsOfOneDependencyAreRefused() throws IOException {
    module(".", "app log@v1.0.0");
    refused(
        "Two versions of x.test/log are asked for, v1.1.0 and v1.2.0",
        RAISE,
        new Change.Use(LOG, "v1.2.0"));
    refused(
        "Two versions", new Change.Pin(LOG, "v1.0.1", null), new Change.Pin(LOG, "v1.2.0", null));
    refused("Two versions", new Change.Add(LOG, "v1.2.0", ""), RAISE);
    save(RAISE, new Change.Use(LOG, "1.1.0"));
    assertSound("log", "v1.1.0", ".");
  }

  @Test
  void anUnpinSaysEitherThatTheModuleMovesOrThatItStays() throws IOException {
    proxy.publish("web v1.0.0 log@v1.1.0");
    module(".", "app log@v1.1.0");
    save(new Change.Pin(LOG, "v1.0.0", null));
    String stays = said(plan(new Change.Unpin(LOG)));
    assertHas(stays, "is set to v1.0.0, the version in use");
    assertFalse(stays.contains("Without its pin"), stays);

    module(".", "app log@v1.1.0 web@v1.0.0");
    save(new Change.Pin(LOG, "v1.0.0", null));
    String moves = said(save(new Change.Unpin(LOG)));
    assertHas(moves, "Without its pin x.test/log moves from v1.0.0 to v1.1.0");
    assertFalse(moves.contains("is set to"), moves);
  }

  @Test
  void aLineThatCatchesUpWithALiftedPinIsNamed() throws IOException {
    proxy.publish("web v1.0.0 log@v1.2.0");
    module(".", "app log@v1.2.0 web@v1.0.0");
    save(new Change.Pin(LOG, null, null));
    Sandbox.edit(
        root.resolve("go.mod"),
        text -> text.replaceFirst("x.test/log v1.2.0", "x.test/log v1.0.0"));
    assertHas(
        said(save(new Change.Unpin(LOG), new Change.Relock())),
        "The require line of x.test/log moves from v1.0.0 to v1.2.0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"code.go", "svc_freebsd.go", "code_test.go", "new/new.go", "lib/code.go"})
  void aChangeToTheImportsAfterTheCheckStopsTheSave(String file) throws IOException {
    module("lib", "lib");
    module(".", "app log@v1.0.0 lib=./lib");
    try (SavePlan plan = sandbox.plan(root, RAISE)) {
      write(file, "package code\n\nimport _ \"x.test/log/old\"\n");
      assertStale(plan);
    }
  }

  @Test
  void soDoesADeletedFile() throws IOException {
    write("sub/sub.go", "package sub\n\nimport _ \"x.test/log\"\n");
    module(".", "app log@v1.0.0");
    try (SavePlan plan = sandbox.plan(root, RAISE)) {
      FileTrees.delete(root.resolve("sub"));
      assertStale(plan);
    }
  }

  @Test
  void soDoesOneInAnOlderProject() throws IOException {
    start("glide");
    try (SavePlan plan =
        sandbox.plan(
            root, new Change.Pin(open().model().dependencies().get(0).name(), null, null))) {
      FileTrees.write(root.resolve("more/more.go"), "package more\n\nimport _ \"x.test/other\"\n");
      assertStale(plan);
    }
  }

  @Test
  void anEditThatKeepsTheImportsDoesNot() throws IOException {
    module(".", "app log@v1.0.0");
    try (SavePlan plan = sandbox.plan(root, RAISE)) {
      Sandbox.edit(root.resolve("code.go"), text -> text + "func More() {}\n");
      write("notes/todo.txt", "");
      new Saver(sandbox.environment()).save(plan, false);
    }
    assertSound("log", "v1.1.0", ".");
  }

  private void assertStale(SavePlan plan) throws IOException {
    Map<String, String> before = Sandbox.snapshot(root);
    ChangeException refusal =
        assertThrows(
            ChangeException.class, () -> new Saver(sandbox.environment()).save(plan, false));
    assertEquals(ChangeException.Kind.STALE, refusal.kind(), refusal.getMessage());
    assertEquals(before, Sandbox.snapshot(root));
  }
}
