package vendorscope.internal.change.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static vendorscope.testing.LegacyRecipes.LOG;
import static vendorscope.testing.LegacyRecipes.TEXT;
import static vendorscope.testing.LegacyRecipes.WEB;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vendorscope.internal.change.Change.Add;
import vendorscope.internal.change.Change.Install;
import vendorscope.internal.change.Change.Migrate;
import vendorscope.internal.change.Change.Pin;
import vendorscope.internal.change.Change.Remove;
import vendorscope.internal.change.Change.Repin;
import vendorscope.internal.change.Change.Unpin;
import vendorscope.internal.change.Change.Update;
import vendorscope.internal.change.Change.Use;
import vendorscope.internal.change.plan.BulkSelection;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Status;
import vendorscope.internal.project.Tool;
import vendorscope.testing.ProjectFixture;
import vendorscope.testing.Sandbox;

/** The same life in a vendored module, where go does the choosing. */
class ModuleLifeTest extends ProjectFixture {
  @BeforeEach
  void makeModule() throws IOException {
    start("glide");
    save(new Migrate(Tool.MODULES));
  }

  private void assertGoChangesNothing() throws IOException {
    Map<String, String> before = Sandbox.snapshot(root);
    sandbox.go(root, "mod", "tidy");
    sandbox.go(root, "mod", "vendor");
    assertEquals(before, Sandbox.snapshot(root));
  }

  @Test
  void aPinHoldsThroughAnUpdateAndInstallRebuildsTheResult() throws IOException {
    save(new Pin(WEB, null, null));
    assertHas(
        said(save(Update.ALL)), "Move " + LOG + " from v1.0.0 to v1.1.0", "Held by pins: " + WEB);
    assertEquals("web 1.0, log 1.1", prints());
    refused("is pinned", new Use(WEB, "v1.1.0"));
    save(new Unpin(WEB));
    assertEquals("web 1.0, log 1.1", prints());
    save(new Update(WEB));
    assertEquals("web 1.1+, log 1.1", prints());
    Map<String, String> updated = Sandbox.snapshot(root);
    FileTrees.delete(root.resolve("vendor"));
    save(new Install(false));
    assertEquals(updated, Sandbox.snapshot(root));
    edit("vendor/" + LOG + "/log.go", "1.1", "mine");
    refused("vendor/" + LOG + "/log.go", new Install(false));
  }

  @Test
  void useAndRepinMoveOneModule() throws IOException {
    save(new Use(LOG, "1.1.0"));
    assertEquals("web 1.0, log 1.1", prints());
    assertGoChangesNothing();
    save(BulkSelection.pinAll(open().model(), "release", null));
    save(new Repin(WEB));
    assertEquals("web 1.1+, log 1.1", prints());
    assertEquals("release", dependency(WEB).pin().reason());
    assertGoChangesNothing();
  }

  @Test
  void addingAndRemovingLeaveNoTrace() throws IOException {
    String before = read("go.mod");
    assertHas(
        said(save(new Add(TEXT + "/sign", "", ""))),
        "Add " + TEXT + " at v1.0.0",
        "Nothing imports");
    assertEquals("web 1.0, log 1.0", prints());
    save(new Remove(TEXT));
    assertEquals(before, read("go.mod"));
    assertGoChangesNothing();
    refused("it is imported by", new Remove(LOG));
    edit("main.go", "\"fmt\"", "\"fmt\"; _ \"" + TEXT + "/sign\"");
    save(
        new BulkSelection(open().model(), sandbox.environment(), Progress.NONE)
            .add(statuses -> statuses.contains(Status.MISSING)));
    assertEquals("web 1.0, log 1.0", prints());
  }
}
