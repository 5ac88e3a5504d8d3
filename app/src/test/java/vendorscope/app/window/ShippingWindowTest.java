package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.Recipes;

/** What ships, in the real window. */
class ShippingWindowTest extends WindowTestCase {
  @Test
  void saysWhatWasSetAsideAndFollowsACorrection() throws IOException {
    open(sandbox.write("shop", Recipes.PARTLY_SHIPPED));
    awaitText("#inspector", "What ships: 4 packages and 2 dependencies");
    awaitChecks();
    click("#set-aside");
    awaitText("#inspector", "Because its folder's name suggests tooling:\nhelpers/release");
    click("#tab-map");
    settle();
    clickAt(() -> on("#map", "x.test/mock"));
    click("#part-why");
    awaitText("#inspector", "It does not ship. It is needed only for tests.");

    sandbox.write("shop", "-- vendorscope.yaml --\nformat: 1\nroles:\n  ships: [shoptest]\n");
    shortcut(KeyCode.R);
    await("the correction", () -> !textOf("#inspector").contains("It does not ship"));

    sandbox.write("shop", "-- vendorscope.yaml --\nformat: 1\nroles:\n  ship: [shoptest]\n");
    shortcut(KeyCode.R);
    awaitText("#notices", "vendorscope.yaml:3: roles has no key \"ship\"");
  }

  @Test
  void aboutAndWhyCountTheSameImporters() throws IOException {
    open(sandbox.write("shop", Recipes.LAYERED));
    click("#tab-code");
    settle();
    clickAt(() -> on("#code-map", "store"));
    awaitText("#inspector", "USED BY 3");
    click("#part-why");
    awaitText("#inspector", "IMPORTED BY 3 PACKAGES");
  }

  @Test
  void sizeStartsFromWhatShips() throws IOException {
    open(sandbox.write("shop", Recipes.PARTLY_SHIPPED));
    click("#tab-size");
    settle();
    assertFalse(
        ask(() -> session().size().shown().get().orElseThrow().parts().containsKey("x.test/mock")));
    click("#size-program");
    click("The whole build");
    await(
        "the rest",
        () -> session().size().shown().get().orElseThrow().parts().containsKey("x.test/mock"));
  }

  @Test
  void aGvtProjectIsCalledGvt() throws IOException {
    open(sandbox.install(LegacyRecipes.project("gvt")));
    awaitText("#tool", "gvt");
  }
}
