package vendorscope.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ImportPaths;

/**
 * A vendored module of any size, the same for each size: 20 packages to a dependency, and 4 files
 * to a package.
 */
final class GeneratedProject {
  private static final int PACKAGES = 20;
  private static final int FILES = 4;
  private static final List<String> STANDARD =
      List.of("fmt", "strings", "os", "sync", "time", "errors", "net/http", "encoding/json");
  private static final String BODY =
      IntStream.range(0, 40)
          .mapToObj(
              i ->
                  "\n// Step "
                      + i
                      + " of the work.\nfunc _(n int) int {\n\treturn n + "
                      + i
                      + "\n}\n")
          .collect(Collectors.joining());

  private GeneratedProject() {}

  /** Makes it below a folder, unless it is there. */
  static Path in(Path folder, int packages) throws IOException {
    Path root = folder.resolve("generated-" + packages);
    if (Files.exists(root.resolve("go.mod"))) {
      return root;
    }
    Random random = new Random(packages);
    StringBuilder requires = new StringBuilder();
    StringBuilder listed = new StringBuilder();
    StringBuilder imports = new StringBuilder();
    for (int i = 0; i < packages; i++) {
      if (i % PACKAGES == 0) {
        requires.append("require " + ImportPaths.parent(path(i)) + " v1.0.0\n");
        listed.append("# " + ImportPaths.parent(path(i)) + " v1.0.0\n## explicit; go 1.21\n");
        imports.append("import _ \"" + path(i + PACKAGES - 1) + "\"\n");
      }
      listed.append(path(i) + "\n");
      for (int file = 0; file < FILES; file++) {
        String other =
            i == 0 ? "io" : path(file == 0 && i % PACKAGES > 0 ? i - 1 : random.nextInt(i));
        FileTrees.write(
            root.resolve("vendor/" + path(i) + "/f" + file + ".go"),
            "// Generated for the benchmark.\n\npackage p"
                + i
                + "\n\nimport (\n\t_ \""
                + STANDARD.get(random.nextInt(STANDARD.size()))
                + "\"\n\t_ \""
                + other
                + "\"\n)\n"
                + BODY);
      }
    }
    FileTrees.write(root.resolve("main.go"), "package main\n" + imports + "func main() {}\n");
    FileTrees.write(root.resolve("vendor/modules.txt"), listed.toString());
    FileTrees.write(root.resolve("go.mod"), "module bench.test/app\ngo 1.21\n" + requires);
    return root;
  }

  private static String path(int number) {
    return "bench.test/owner" + number / PACKAGES % 30 + "/lib" + number / PACKAGES + "/p" + number;
  }
}
