package vendorscope.buildtools;

import java.io.IOException;
import java.nio.file.Path;
import vendorscope.internal.machine.FileTrees;

/** A module with what the samples lack: build constraints, pins, and a map that has to fold. */
final class CrowdedProject {
  private static final int DEPENDENCIES = 600;
  private static final int DIRECT = 40;
  private static final int OWNERS = 12;

  private CrowdedProject() {}

  static Path write(Path root) throws IOException {
    StringBuilder goMod = new StringBuilder("module example.test/crowd\n\ngo 1.21\n");
    StringBuilder vendored = new StringBuilder();
    StringBuilder main = new StringBuilder("package main\n");
    for (int i = 0; i < DEPENDENCIES; i++) {
      String module = path(i) + " v1.0.0";
      String pin = i % DIRECT == 0 ? " => " + module : "";
      goMod.append(
          "require " + module + (pin.isEmpty() ? "" : "\nreplace " + path(i) + pin) + "\n");
      vendored.append("# " + module + pin + "\n## explicit\n" + path(i) + "\n");
      main.append(i < DIRECT ? importOf(i) : "");
      FileTrees.write(
          root.resolve("vendor").resolve(path(i)).resolve("code.go"),
          (i % 2 == 0 ? "//go:build go1.21 && !ignore" : "// +build go1.21,!ignore")
              + "\n\npackage code\n"
              + (i + DIRECT < DEPENDENCIES ? importOf(i + DIRECT) : "")
              + (i < DIRECT ? importOf(DEPENDENCIES - 1) : ""));
    }
    FileTrees.write(root.resolve("go.mod"), goMod.toString());
    FileTrees.write(root.resolve("vendor/modules.txt"), vendored.toString());
    FileTrees.write(root.resolve("main.go"), main.toString());
    return root;
  }

  private static String path(int number) {
    return "example.test/owner" + number % OWNERS + "/library" + number;
  }

  private static String importOf(int number) {
    return "import _ \"" + path(number) + "\"\n";
  }
}
