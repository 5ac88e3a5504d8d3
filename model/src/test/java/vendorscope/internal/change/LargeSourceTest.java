package vendorscope.internal.change;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Tool;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.ModuleFixture;
import vendorscope.testing.Sandbox;

/** The limit on the size of a manifest is no limit on generated code. */
class LargeSourceTest extends ModuleFixture {
  private static final String FILLER = ("// " + "x".repeat(1020) + "\n").repeat(16 * 1024 + 1);

  @Test
  void aSwitchRewritesItsImports() throws IOException {
    proxy.publish("log/v2 v2.0.0");
    module("", "app log@v1.0.0");
    write("data.go", "package code\n\nimport _ \"x.test/log\"\n\n" + FILLER);
    save(Change.Switch.to("x.test/log", "x.test/log/v2"));
    assertTrue(read("data.go").equals("package code\n\nimport _ \"x.test/log/v2\"\n\n" + FILLER));
  }

  @Test
  void aMigrationRewritesItsImports() throws IOException {
    start("rewritten");
    Sandbox.edit(root.resolve("main.go"), text -> text + FILLER);
    save(new Change.Migrate(Tool.GLIDE));
    assertTrue(read("main.go").contains("\"" + LegacyRecipes.WEB + "\"\n"));
    assertTrue(read("main.go").endsWith(FILLER));
  }

  @Test
  void aManifestOfThatSizeIsRefused() throws IOException {
    write("go.mod", "module x.test/app\n" + FILLER);
    assertHas(Failures.describe(assertThrows(InputException.class, this::open)), "16 MB");
  }
}
