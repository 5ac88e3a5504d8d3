package vendorscope.internal.save;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.ChangeException;
import vendorscope.testing.Needs;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

class SaverTest {
  private Sandbox sandbox;
  private Path root;

  @BeforeEach
  void setUp(@TempDir Path temporary) throws IOException {
    sandbox = new Sandbox(temporary);
    root = sandbox.install(Recipes.GLIDE);
  }

  private SavePlan plan() {
    return sandbox.plan(root, new Change.Pin("x.test/web", "v2.0.0", "why"));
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
    Needs.unix("file modes");
    Path real = Files.move(root.resolve("glide.yaml"), root.resolve("real.yaml"));
    Needs.link(root.resolve("glide.yaml"), Path.of("real.yaml"));
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-rw----"));
    sandbox.save(root, new Change.Pin("x.test/web", null, null));
    assertTrue(Files.isSymbolicLink(root.resolve("glide.yaml")));
    assertFalse(Files.readString(real).contains("^1.0.0"));
    assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));
  }
}
