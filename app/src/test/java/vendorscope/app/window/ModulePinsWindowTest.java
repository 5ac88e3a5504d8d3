package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vendorscope.internal.change.Change;
import vendorscope.testing.ModuleProxy;
import vendorscope.testing.ModuleText;

/** Pins in a module, from the foot of the inspector. */
class ModulePinsWindowTest extends WindowTestCase {
  private ModuleProxy proxy;
  private Path root;

  @BeforeEach
  void openModule() throws IOException {
    proxy =
        new ModuleProxy(sandbox)
            .publish("log v1.0.0", "log v1.1.0", "log v1.2.0", "web v1.0.0 log@v1.1.0");
    root = ModuleText.write(sandbox.dir().resolve("app"), "app log@v1.1.0 web@v1.0.0");
    sandbox.go(root, "mod", "tidy");
    open(root);
    clickAt(() -> at("x.test/log"));
  }

  @AfterEach
  void stopProxy() {
    proxy.close();
  }

  private String saved() throws IOException {
    shortcut(KeyCode.S);
    save();
    return Files.readString(root.resolve("go.mod"));
  }

  @Test
  void aReasonNeedsNoEnterAndThePinIsTriedAndLifted() throws IOException {
    assertTrue(robot.lookup("#version").tryQuery().isEmpty());
    click("#pin");
    awaitText("#inspector", "A pin is a comment in go.mod.");
    type("slow");
    assertTrue(saved().contains("x.test/log v1.1.0 // pinned at v1.1.0: slow\n"));

    click("#tab-graph");
    click("#try-pin");
    click("#verify-build");
    awaitText("#pin-trial", "The project builds with x.test/log v1.2.0.");
    awaitEquals(
        List.of(new Change.Pin("x.test/log", "v1.2.0", null)),
        () -> session().pending().changes().get());
    click("#advice");
    awaitText("#news", "unpin x.test/log and use v1.2.0");
    assertTrue(saved().contains("x.test/log v1.2.0\n"));
  }

  @Test
  void enterUsesAVersionAndOnlyAReplaceGoesBelowWhatIsRequired() throws IOException {
    click("#change-version");
    type("v1.2.0\n");
    awaitEquals(
        List.of(new Change.Use("x.test/log", "v1.2.0")), () -> session().pending().changes().get());

    click("#change-version");
    fill("#version", "v1.0.0");
    click("#pin-version");
    await("the refusal", () -> session().preview().problem().get().isPresent());

    click("#force");
    awaitText("#inspector", "A replace overrides");
    assertTrue(saved().contains("replace x.test/log => x.test/log v1.0.0\n"));

    click("#tab-graph");
    click("#unpin-update");
    String lifted = saved();
    assertTrue(lifted.contains("x.test/log v1.2.0\n") && !lifted.contains("replace"), lifted);
  }
}
