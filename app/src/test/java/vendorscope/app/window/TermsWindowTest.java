package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import vendorscope.internal.change.Change;
import vendorscope.testing.ModuleProxy;
import vendorscope.testing.ModuleText;

/** Terms, families and switching in the real window. */
class TermsWindowTest extends WindowTestCase {
  @Test
  void aFamilyIsOneRowAndUpdatesOnTheChosenTerms() throws IOException {
    try (ModuleProxy proxy =
        new ModuleProxy(sandbox)
            .publish(
                "k/api v0.1.0",
                "k/api v0.1.1",
                "k/api v0.2.0",
                "k/client v0.1.0 k/api@v0.1.0",
                "k/client v0.1.1 k/api@v0.1.1",
                "k/client v0.2.0 k/api@v0.2.0")) {
      Path root = ModuleText.write(sandbox.dir().resolve("app"), "app k/client@v0.1.0");
      sandbox.go(root, "mod", "tidy");
      proxy.takeRequests();
      open(root);
      click("#tab-table");
      awaitText("#dependencies", "family of 2");
      assertFalse(textOf("#dependencies").contains("x.test/k/api"));
      click(".opener");
      awaitText("#dependencies", "x.test/k/api");
      assertEquals("", proxy.takeRequests());
      choose("#terms", "Only patch releases");
      click("family of 2");
      click("#update-rows");

      choose("#terms", "Store in vendorscope.yaml");
      click("#review-and-save");
      awaitText("#change-rows", "v0.2.0 is not a patch release");
      save();
      assertTrue(
          Files.readString(root.resolve("go.mod")).matches("(?s).*client v0.1.1.*api v0.1.1.*"));
      assertTrue(Files.readString(root.resolve("vendorscope.yaml")).contains("patch: true"));
      interact(() -> session().pending().put(new Change.Use("x.test/k/api", "v0.2.0")));
      click("#review-and-save");
      click("#move-family");
      awaitText("#diff", "x.test/k/client v0.2.0");
    }
  }

  @Test
  void theMembersOfAnOpenedFamilyStayTogether() throws IOException {
    try (ModuleProxy proxy = new ModuleProxy(sandbox)) {
      proxy.publish("k/api v0.1.0", "k/other v0.7.0", "k/client v0.1.0 k/api@v0.1.0");
      Path root =
          ModuleText.write(sandbox.dir().resolve("app"), "app k/other@v0.7.0 k/client@v0.1.0");
      sandbox.go(root, "mod", "tidy");
      open(root);
      click("#tab-table");
      awaitText("#dependencies", "family of 2");
      click(".opener");
      awaitText("#dependencies", "x.test/k/api");

      assertTrue(top("x.test/k/client") < top("x.test/k/api"));
      assertTrue(top("x.test/k/api") < top("x.test/k/other"));
    }
  }

  private double top(String name) {
    return robot.from(robot.lookup("#dependencies")).lookup(name).query().localToScene(0, 0).getY();
  }

  @Test
  void switchesToANewerMajorAfterShowingWhatThatDoes() throws IOException {
    try (ModuleProxy proxy = new ModuleProxy(sandbox).publish("log v1.0.0", "log/v2 v2.0.0")) {
      proxy.publish("web v1.0.0 log/v2@v2.0.0");
      Path root = ModuleText.write(sandbox.dir().resolve("app"), "app log@v1.0.0 web@v1.0.0");
      sandbox.go(root, "mod", "tidy");
      open(root);
      pick("2 major versions");
      click("Switch to x.test/log/v2…");
      awaitText("#impact-sheet", "Use Check build to be sure");
      click("#take");
      awaitText("#preview", "After saving");
      click("#review-and-save");
      awaitText("#changes", "code.go");
      save();
      assertTrue(Files.readString(root.resolve("code.go")).contains("\"x.test/log/v2\""));
    }
  }
}
