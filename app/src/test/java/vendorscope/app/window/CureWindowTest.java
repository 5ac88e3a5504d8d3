package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vendorscope.internal.change.Change;
import vendorscope.testing.ModuleProxy;
import vendorscope.testing.ModuleText;

/** From a build that fails to versions that build. */
class CureWindowTest extends WindowTestCase {
  private ModuleProxy proxy;
  private Path root;

  @BeforeEach
  void writeModule() throws IOException {
    proxy = new ModuleProxy(sandbox);
    proxy.publish("kit v1.0.0", Map.of("old.go", "package code\nvar _ [-1]int\n"));
    root = ModuleText.write(sandbox.dir().resolve("app"), "app kit@v1.0.0");
    sandbox.go(root, "mod", "tidy");
  }

  @AfterEach
  void stopProxy() {
    proxy.close();
  }

  @Test
  void theSearchSaysWhatItTriedOrMakesItsCurePending() throws IOException {
    open(root);
    command("Check build");
    await("the build", () -> session().findings().verdict().get().isPresent());
    pick("Build error");
    picture("build-error");
    click("Find versions that build…");
    awaitText("#cure", "x.test/kit has no release after v1.0.0");
    picture("no-cure");
    click("#close");

    proxy.publish("kit v1.1.0", "kit v1.2.0");
    click("Find versions that build…");
    awaitText("#cure", "The project builds with these");
    picture("cure");
    click("#close");
    assertEquals(
        List.of(new Change.Use("x.test/kit", "v1.1.0")),
        ask(() -> session().pending().changes().get()));
    saveByKeyboard();
    sandbox.go(root, "build", "./...");
  }

  @Test
  void aDownloadThatMeetsADeletedVersionLeadsToOneThatExists() throws IOException {
    proxy.withdraw("kit", sandbox);
    proxy.publish("kit v1.1.0");
    open(root);
    interact(() -> session().opened().download());
    click("Find versions that build…");
    awaitText("#cure", "The project builds with these");
  }
}
