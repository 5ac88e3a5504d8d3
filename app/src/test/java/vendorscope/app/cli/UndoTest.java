package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

/** Undoing the last save. */
class UndoTest extends ProjectTestCase {
  @ParameterizedTest
  @ValueSource(strings = {"update", "pin web@v1.1.0 --reason why", "migrate --to glide"})
  void putsEveryByteBackAndThenRedoes(String command) throws IOException {
    start("dep");
    Map<String, String> before = Sandbox.snapshot(root);
    run(command.split(" "));
    Map<String, String> after = Sandbox.snapshot(root);
    run("undo");
    assertEquals(before, Sandbox.snapshot(root));
    run("undo");
    assertEquals(after, Sandbox.snapshot(root));
  }

  @Test
  void asksBeforeItReplacesALaterEdit() throws IOException {
    root = sandbox.install(Recipes.GLIDE);
    refused("no save", "undo");
    run("pin", "web");
    edit("glide.yaml", "custom: kept", "custom: mine");
    refused("glide.yaml changed after that save", "undo");
    run("undo", "--force");
    assertHas(read("glide.yaml"), "custom: kept", "^1.0.0");
  }
}
