package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static vendorscope.testing.LegacyRecipes.LOG;
import static vendorscope.testing.LegacyRecipes.TEXT;
import static vendorscope.testing.LegacyRecipes.WEB;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vendorscope.internal.machine.FileTrees;
import vendorscope.testing.Sandbox;

/** The same life in a vendored module, where go does the choosing. */
class ModuleLifeTest extends ProjectTestCase {
  @BeforeEach
  void makeModule() throws IOException {
    start("glide");
    run("migrate", "--to", "modules");
  }

  private void assertGoChangesNothing() throws IOException {
    Map<String, String> before = Sandbox.snapshot(root);
    sandbox.go(root, "mod", "tidy");
    sandbox.go(root, "mod", "vendor");
    assertEquals(before, Sandbox.snapshot(root));
  }

  @Test
  void aPinHoldsThroughAnUpdateAndInstallRebuildsTheResult() throws IOException {
    run("pin", "web");
    assertHas(run("update"), "Move " + LOG + " from v1.0.0 to v1.1.0", "Held by pins: " + WEB);
    assertEquals("web 1.0, log 1.1", prints());
    refused("is pinned", "use", "web@v1.1.0");
    run("unpin", "web");
    assertEquals("web 1.0, log 1.1", prints());
    run("update", "web");
    assertEquals("web 1.1+, log 1.1", prints());
    Map<String, String> updated = Sandbox.snapshot(root);
    FileTrees.delete(root.resolve("vendor"));
    run("install");
    assertEquals(updated, Sandbox.snapshot(root));
    edit("vendor/" + LOG + "/log.go", "1.1", "mine");
    refused("vendor/" + LOG + "/log.go", "install");
  }

  @Test
  void useAndRepinMoveOneModule() throws IOException {
    run("use", "log@1.1.0");
    assertEquals("web 1.0, log 1.1", prints());
    assertGoChangesNothing();
    run("pin", "--all", "--reason", "release");
    run("repin", "web");
    assertEquals("web 1.1+, log 1.1", prints());
    assertEquals("release", dependency(WEB).pin().reason());
    assertGoChangesNothing();
  }

  @Test
  void addingAndRemovingLeaveNoTrace() throws IOException {
    String before = read("go.mod");
    assertHas(run("add", TEXT + "/sign"), "Add " + TEXT + " at v1.0.0", "Nothing imports");
    assertEquals("web 1.0, log 1.0", prints());
    run("remove", "text");
    assertEquals(before, read("go.mod"));
    assertGoChangesNothing();
    refused("it is imported by", "remove", "log");
    edit("main.go", "\"fmt\"", "\"fmt\"; _ \"" + TEXT + "/sign\"");
    run("add", "+missing");
    assertEquals("web 1.0, log 1.0", prints());
  }
}
