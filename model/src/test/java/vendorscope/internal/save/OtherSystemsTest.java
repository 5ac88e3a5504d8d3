package vendorscope.internal.save;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.project.MainModules;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Rereading;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.Tool;

/** Saving and undoing on file systems that behave like those of Windows and macOS. */
class OtherSystemsTest {
  @ParameterizedTest
  @ValueSource(strings = {"windows", "macos"})
  void aFolderThatChangesOnlyInCaseIsSavedAndUndone(String system) throws IOException {
    try (FileSystem disk =
        Jimfs.newFileSystem(
            system.equals("windows") ? Configuration.windows() : Configuration.osX())) {
      Path home = disk.getPath("home").toAbsolutePath();
      Path root = home.resolve("My Projects/app");
      FileTrees.write(root.resolve("glide.yaml"), "old\r\n");
      FileTrees.write(root.resolve("vendor/Sirupsen/logrus/a.go"), "one");
      FileTrees.write(home.resolve("a.go"), "two");
      Environment environment = new Environment(Map.of(), home, List.of(), true, false);
      Project project =
          new Project(
              root,
              "app",
              Tool.GLIDE,
              Target.of("linux", "amd64"),
              Map.of(),
              Map.of(),
              List.of(),
              List.of(),
              new FileSet(),
              false,
              root.resolve("vendor"),
              Set.of(),
              KnownRoots.BY_CUSTOM,
              MainModules.NONE,
              Rereading.NONE);
      try (SavePlan plan = new SavePlan(project)) {
        plan.write(root.resolve("glide.yaml"), "new\r\n");
        plan.vendor(
            VendorEdit.between(
                "vendor",
                root.resolve("vendor"),
                FileTrees.files(root.resolve("vendor")),
                Map.of()));
        plan.vendor(
            new VendorEdit(
                "vendor",
                List.of(
                    new VendorEdit.FileChange(
                        root.resolve("vendor/sirupsen/logrus/b.go"),
                        Fingerprints.ABSENT,
                        home.resolve("a.go")))));
        assertEquals(
            "vendor/Sirupsen", project.display(root.resolve("vendor").resolve("Sirupsen")));
        new Saver(environment).save(plan, false);
      }
      assertEquals(
          Set.of("glide.yaml", "vendor/sirupsen/logrus/b.go"), FileTrees.files(root).keySet());
      try (SavePlan plan =
          Backup.undoing(
              new Project(
                  root,
                  "app",
                  Tool.GLIDE,
                  project.target(),
                  Map.of(),
                  Map.of(),
                  List.of(),
                  List.of(),
                  new FileSet(),
                  false,
                  project.vendorFolder(),
                  Set.of(),
                  project.roots(),
                  MainModules.NONE,
                  Rereading.NONE),
              environment)) {
        new Saver(environment).save(plan, false);
      }
      assertEquals(
          Set.of("glide.yaml", "vendor/Sirupsen/logrus/a.go"), FileTrees.files(root).keySet());
      assertEquals("old\r\n", Files.readString(root.resolve("glide.yaml")));
    }
  }
}
