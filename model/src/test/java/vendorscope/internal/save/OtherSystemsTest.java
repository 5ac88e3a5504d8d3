package vendorscope.internal.save;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.DosFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Progress;
import vendorscope.testing.Sandbox;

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

  @Test
  void readOnlyFilesEndNeitherSaveNorUndoNorCleaningUp(@TempDir Path home) throws IOException {
    SmallProject project = new SmallProject(home.toRealPath());
    Path root = project.root();
    project.write(Map.of("glide.yaml", "old", "vendor/a/gone.go", "gone", "vendor/a/a.go", "old"));
    for (Path file : FileTrees.files(root).values()) {
      assertTrue(file.toFile().setReadOnly());
    }
    Map<String, String> before = Sandbox.snapshot(root);
    for (int round = 0; round < 2; round++) {
      project.save(Map.of("glide.yaml", "new"), Map.of("a/a.go", "new"));
      assertEquals(Set.of("glide.yaml", "vendor/a/a.go"), FileTrees.files(root).keySet());
      assertTrue(readOnly(root.resolve("glide.yaml")));
      project.undo();
      assertEquals(before, Sandbox.snapshot(root));
      assertTrue(readOnly(root.resolve("vendor/a/gone.go")));
    }
    FileTrees.delete(root);
    assertFalse(Files.exists(root));
  }

  @Test
  @EnabledOnOs(OS.WINDOWS)
  void aFileThatIsHeldOpenIsNamedAndNothingIsLost(@TempDir Path home) throws IOException {
    SmallProject project = new SmallProject(home.toRealPath());
    project.write(Map.of("glide.yaml", "old", "vendor/a/gone.go", "gone", "vendor/a/a.go", "old"));
    Map<String, String> before = Sandbox.snapshot(project.root());
    for (Path file : FileTrees.files(project.root()).values()) {
      try (InputStream held = new FileInputStream(file.toFile())) {
        ChangeException refusal =
            assertThrows(
                ChangeException.class,
                () -> project.save(Map.of("glide.yaml", "new"), Map.of("a/a.go", "new")));
        assertEquals(
            "The save failed: "
                + file
                + " is open in another program, or you may not change it. Nothing was changed.",
            refusal.getMessage());
        assertEquals(Files.readString(file), new String(held.readAllBytes(), UTF_8));
      }
      assertEquals(before, Sandbox.snapshot(project.root()));
    }
  }

  @Test
  void aFileOnAnotherDriveIsSavedAndUndone() throws IOException {
    try (FileSystem disk =
        Jimfs.newFileSystem(Configuration.windows().toBuilder().setRoots("C:\\", "D:\\").build())) {
      SmallProject project = new SmallProject(disk.getPath("C:\\home"));
      Path far = disk.getPath("D:\\lib\\go.mod");
      project.write(Map.of("glide.yaml", "old"));
      FileTrees.write(far, "old");
      try (SavePlan plan = new SavePlan(project.read())) {
        plan.allow(disk.getPath("D:\\lib"));
        plan.write(far, "new");
        assertEquals("D:/lib/go.mod", plan.display(far));
        new Saver(project.environment()).save(plan, false);
      }
      assertEquals("new", Files.readString(far));
      project.undo();
      assertEquals("old", Files.readString(far));
    }
  }

  @Test
  void withoutLinksACopyHasOnlyTheModulesThatTheBuildTakes() throws IOException {
    try (FileSystem disk =
        Jimfs.newFileSystem(Configuration.windows().toBuilder().setSupportedFeatures().build())) {
      SmallProject project = new SmallProject(disk.getPath("C:\\home"));
      project.write(
          Map.of(
              "go.mod",
              "",
              "../lib/go.mod",
              "",
              "../lib/sub/a.go",
              "",
              "../Pictures/a.png",
              "",
              "../film.mp4",
              ""));
      Path top = requireNonNull(project.root().getParent());
      ScratchCopy.Extent extent =
          new ScratchCopy.Extent(top, Set.of(project.root()), Set.of(top.resolve("lib")));
      for (ScratchCopy.Mode mode : ScratchCopy.Mode.values()) {
        Path copy = disk.getPath("C:\\" + mode);
        try (SavePlan plan = new SavePlan(project.read())) {
          ScratchCopy.write(plan, extent, top, copy, mode, Progress.NONE);
        }
        assertEquals(
            mode == ScratchCopy.Mode.SURROUNDINGS
                ? Set.of("lib/go.mod", "lib/sub/a.go")
                : Set.of("app/go.mod", "lib/go.mod", "lib/sub/a.go"),
            FileTrees.files(copy).keySet());
      }
    }
  }

  /** Root may write to any file, so it is the file that is asked. */
  private static boolean readOnly(Path file) throws IOException {
    return Environment.windows()
        ? Files.readAttributes(file, DosFileAttributes.class).isReadOnly()
        : !Files.getPosixFilePermissions(file).contains(PosixFilePermission.OWNER_WRITE);
  }
}
