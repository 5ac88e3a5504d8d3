package vendorscope.internal.save;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;

/** Saving and undoing on file systems that behave like those of Windows and macOS. */
class OtherSystemsTest {
  @ParameterizedTest
  @CsvSource({
    "windows, Sirupsen/logrus/a.go, sirupsen/logrus/b.go",
    "macos,   Sirupsen/logrus/a.go, sirupsen/logrus/b.go",
    "windows, Sirupsen/logrus/a.go, sirupsen/logrus/a.go",
    "macos,   Sirupsen/logrus/a.go, sirupsen/logrus/a.go",
    "macos,   Sirupsen/logrus/a.go, sirupsen/other/a.go",
    "windows, lib/README.md,        lib/Readme.md",
    "macos,   lib/README.md,        lib/Readme.md"
  })
  void aNameThatChangesOnlyInCaseIsRolledBackSavedAndUndone(String system, String old, String next)
      throws IOException {
    try (FileSystem disk =
        Jimfs.newFileSystem(
            system.equals("windows") ? Configuration.windows() : Configuration.osX())) {
      SmallProject project = new SmallProject(disk.getPath("home").toAbsolutePath());
      Path root = project.root();
      project.write(Map.of("glide.yaml", "old\r\n", "vendor/" + old, "same"));
      assertEquals(
          "vendor/Sirupsen", project.read().display(root.resolve("vendor").resolve("Sirupsen")));
      try (SavePlan plan = project.plan(Map.of("glide.yaml", "new\r\n"), Map.of(next, "same"))) {
        assertThrows(
            ChangeException.class,
            () -> new Saver(project.environment(), new NoCommit()).save(plan, false));
        assertEquals(Set.of("glide.yaml", "vendor/" + old), FileTrees.files(root).keySet());
        new Saver(project.environment()).save(plan, false);
      }
      assertEquals(Set.of("glide.yaml", "vendor/" + next), FileTrees.files(root).keySet());
      project.undo();
      assertEquals(Set.of("glide.yaml", "vendor/" + old), FileTrees.files(root).keySet());
      assertEquals("old\r\n", Files.readString(root.resolve("glide.yaml")));
    }
  }

  /** Fails once every file is in place. */
  private static final class NoCommit extends Disk {
    private int indexes;

    @Override
    void before(String operation, Path path) throws IOException {
      if (operation.equals("rename") && path.endsWith("index") && ++indexes == 2) {
        throw new IOException("no commit");
      }
    }
  }
}
