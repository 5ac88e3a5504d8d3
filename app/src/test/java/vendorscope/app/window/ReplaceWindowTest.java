package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vendorscope.testing.ModuleProxy;
import vendorscope.testing.ModuleText;
import vendorscope.testing.Sandbox;

/** Working on a local copy of a dependency, and going back. */
class ReplaceWindowTest extends WindowTestCase {
  @Test
  void aCopyIsMadeEditedComparedAndDropped() throws IOException {
    try (ModuleProxy proxy = new ModuleProxy(sandbox)) {
      proxy.publish("kit v1.0.0");
      Path root = ModuleText.write(sandbox.dir().resolve("app"), "app kit@v1.0.0");
      Path copy = root.resolveSibling("kit");
      sandbox.go(root, "mod", "tidy");
      Map<String, String> before = Sandbox.snapshot(root);
      open(root);
      clickAt(() -> at("kit"));
      click("#choose-replacement");
      fill("#replace-copy-name", "../app");
      click("#replace");
      awaitText("#dialog", "is the folder of go.mod itself");
      fill("#replace-copy-name", "../kit");
      click("#replace");
      await("the change", () -> session().pending().any().getValue());
      assertFalse(Files.exists(copy));
      saveByKeyboard();
      awaitText("#inspector", "Replaced by ../kit");
      await("the mark", () -> card("kit").replaced());

      Files.writeString(copy.resolve("more.go"), "package code\n\nimport _ \"os\"\n");
      click("#reload-changed");
      await("the new import", () -> session().opened().project().packages().containsKey("os"));
      click("#compare-replaced");
      awaitText("#dialog", "more.go");
      click("#close");

      menu("Drop the replace");
      saveByKeyboard();
      awaitText("#inspector", "Use a local copy or a fork");
      assertEquals(before, Sandbox.snapshot(root));
      assertTrue(Files.exists(copy.resolve("more.go")));
    }
  }
}
