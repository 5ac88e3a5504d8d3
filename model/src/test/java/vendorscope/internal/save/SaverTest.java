package vendorscope.internal.save;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

class SaverTest {
  private Sandbox sandbox;
  private Path root;

  /** Stands for the process being killed: nothing catches it. */
  private static final class Killed extends Error {
    private static final long serialVersionUID = 1L;
  }

  @BeforeEach
  void setUp(@TempDir Path temporary) throws IOException {
    sandbox = new Sandbox(temporary);
    root = sandbox.install(Recipes.GLIDE);
  }

  private SavePlan plan() {
    return sandbox.plan(root, new Change.Pin("x.test/web", "v2.0.0", "why"));
  }

  private Saver failingAt(int rename, boolean killed) {
    AtomicInteger count = new AtomicInteger();
    return new Saver(
        sandbox.environment(),
        (from, to) -> {
          if (count.incrementAndGet() == rename) {
            if (killed) {
              throw new Killed();
            }
            throw new IOException("disk full");
          }
          Files.move(from, to);
        });
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFailureAtAnyRenameLeavesEverythingAsItWas(boolean killed) throws IOException {
    Map<String, String> before = Sandbox.snapshot(root);
    // Two edited files, one new, one changed in vendor/ and one removed from it.
    int renames = 8;
    try (SavePlan plan = plan()) {
      for (int rename = 1; rename <= renames; rename++) {
        Saver saver = failingAt(rename, killed);
        if (killed) {
          assertThrows(Killed.class, () -> saver.save(plan, false));
          new Saver(sandbox.environment()).recover(root.resolve("vendor"));
        } else {
          assertEquals(
              "The save failed: disk full. Nothing was changed.",
              assertThrows(ChangeException.class, () -> saver.save(plan, false)).getMessage());
        }
        assertEquals(before, Sandbox.snapshot(root), "rename " + rename);
      }
      failingAt(renames + 1, killed).save(plan, false);
    }
    assertTrue(sandbox.open(root).dependency("x.test/web").orElseThrow().pinned());
    assertEquals(List.of(), FileTrees.children(root, ".*"));
  }

  @Test
  void recoveryCanItselfBeInterrupted() throws IOException {
    Map<String, String> before = Sandbox.snapshot(root);
    try (SavePlan plan = plan()) {
      for (int rename = 1; rename <= 7; rename++) {
        Saver recovering = failingAt(rename, true);
        assertThrows(Killed.class, () -> failingAt(8, true).save(plan, false));
        assertThrows(Killed.class, () -> recovering.recover(root));
        new Saver(sandbox.environment()).recover(root);
        assertEquals(before, Sandbox.snapshot(root));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"glide.yaml", "vendor/x.test/web/web.go"})
  void aFileChangedSinceItWasReadStopsTheSave(String file) throws IOException {
    try (SavePlan plan = plan()) {
      Sandbox.edit(root.resolve(file), text -> text + "\n");
      Map<String, String> before = Sandbox.snapshot(root);
      assertTrue(
          assertThrows(
                  ChangeException.class, () -> new Saver(sandbox.environment()).save(plan, true))
              .getMessage()
              .startsWith(file + " changed on disk"));
      assertEquals(before, Sandbox.snapshot(root));
    }
  }

  @Test
  void permissionsAndALinkedManifestSurvive() throws IOException {
    Path real = Files.move(root.resolve("glide.yaml"), root.resolve("real.yaml"));
    Files.createSymbolicLink(root.resolve("glide.yaml"), Path.of("real.yaml"));
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-rw----"));
    sandbox.save(root, new Change.Pin("x.test/web", null, null));
    assertTrue(Files.isSymbolicLink(root.resolve("glide.yaml")));
    assertFalse(Files.readString(real).contains("^1.0.0"));
    assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));
  }
}
