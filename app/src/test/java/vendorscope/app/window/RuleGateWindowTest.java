package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.Button;
import org.junit.jupiter.api.Test;
import vendorscope.internal.change.Change;
import vendorscope.testing.ModuleProxy;
import vendorscope.testing.ModuleText;

/** A pending change that breaks a rule. */
class RuleGateWindowTest extends WindowTestCase {
  @Test
  void itIsShownFirstAndSavedOnlyWithConsent() throws IOException {
    try (ModuleProxy proxy = new ModuleProxy(sandbox)) {
      proxy.publish("db v1.0.0", "web v1.0.0", "web v1.1.0 db@v1.0.0");
      Path root = ModuleText.write(sandbox.dir().resolve("app"), "app web@v1.0.0");
      sandbox.go(root, "mod", "tidy");
      Files.writeString(
          root.resolve("vendorscope.yaml"),
          "format: 1\nrules:\n  - deny: x.test/db\n    reason: it links C code\n");
      open(root);
      interact(() -> session().pending().put(new Change.Use("x.test/web", "v1.1.0")));
      awaitText("#preview", "Breaks a rule");
      click("#review-and-save");
      awaitText("#plan-notes", "it links C code");
      Button first = (Button) robot.lookup("#cards").queryParent().getChildrenUnmodifiable().get(0);
      assertTrue(first.getAccessibleText().startsWith("Breaks a rule"));
      assertTrue(robot.lookup("#save").query().isDisabled());
      click("#consent");
      save();
      assertTrue(Files.readString(root.resolve("go.mod")).contains("web v1.1.0"));
    }
  }
}
