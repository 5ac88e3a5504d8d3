package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.LegacyRecipes.APP;
import static vendorscope.testing.LegacyRecipes.WEB;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import vendorscope.testing.LegacyRecipes;

/** The options of init and migrate. */
class MigrateCommandTest extends ProjectTestCase {

  @Test
  void initTakesVersionsFromAnotherToolAndLeavesItsFiles() throws IOException {
    start("godep");
    assertHas(
        run("init", "--no-ranges", "--dry-run"),
        "+package: " + APP,
        "+  version: " + revision(WEB, "v1.0.0"));
    run("init");
    assertEquals(
        List.of("^1.0.0", revision(WEB, "v1.0.0")),
        List.of(dependency(WEB).constraint(), dependency(WEB).revision()));
    assertEquals(List.of(), sandbox.open(root).notices());
    assertTrue(exists("Godeps/Godeps.json"));
  }

  @Test
  void initCanMakeAModule() throws IOException {
    root = sandbox.install(LegacyRecipes.project("gpm"));
    Files.delete(root.resolve("Godeps"));
    run("init", "--tool", "modules");
    assertEquals("web 1.1+, log 1.1", prints());
  }

  @Test
  void migrateTakesTheToolByName() throws IOException {
    start("dep");
    assertHas(run("migrate", "--to", "glide"), "The result builds", "Gopkg.toml: removed");
    assertTrue(exists("glide.yaml"));
  }
}
