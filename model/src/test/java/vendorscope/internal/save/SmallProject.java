package vendorscope.internal.save;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.project.MainModules;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Rereading;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.Tool;

/** A project whose plans are written by the test, on any file system. */
record SmallProject(Path home) {
  Path root() {
    return home.resolve("My Projects/app");
  }

  Environment environment() {
    return new Environment(Map.of(), home, List.of(), true, false);
  }

  Project read() {
    return new Project(
        root(),
        "app",
        Tool.GLIDE,
        Target.of("linux", "amd64"),
        Map.of(),
        Map.of(),
        List.of(),
        List.of(),
        new FileSet(),
        false,
        root().resolve("vendor"),
        Set.of(),
        KnownRoots.BY_CUSTOM,
        MainModules.NONE,
        Rereading.NONE);
  }

  void write(Map<String, String> files) throws IOException {
    write(root(), files);
  }

  /** A plan that gives some files other text, and makes vendor/ hold exactly some others. */
  SavePlan plan(Map<String, String> texts, Map<String, String> vendored) throws IOException {
    SavePlan plan = new SavePlan(read());
    texts.forEach((name, text) -> plan.write(root().resolve(name), text));
    Path next = Files.createTempDirectory(home, "next");
    write(next, vendored);
    Path vendor = root().resolve("vendor");
    plan.vendor(
        VendorEdit.between("vendor", vendor, FileTrees.files(vendor), FileTrees.files(next)));
    return plan;
  }

  void save(Map<String, String> texts, Map<String, String> vendored) throws IOException {
    try (SavePlan plan = plan(texts, vendored)) {
      new Saver(environment()).save(plan, false);
    }
  }

  void undo() {
    try (SavePlan plan = Backup.undoing(read(), environment())) {
      new Saver(environment()).save(plan, false);
    }
  }

  private static void write(Path folder, Map<String, String> files) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      FileTrees.write(folder.resolve(file.getKey()), file.getValue());
    }
  }
}
