package vendorscope.internal.change.modules;

import java.io.IOException;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.Workspace;

/**
 * What {@code go mod why} tells. Unlike {@code go list}, it reads the files of every platform and
 * tag.
 */
record ImportChains(StagedGo go) {

  /**
   * The shortest chain of imports to a module on any platform, or none. {@code vendored} leaves out
   * the tests of dependencies.
   */
  List<String> toModule(Stage stage, ModFile module, String name, boolean vendored)
      throws IOException {
    return go.alone(stage, module, List.of("mod", "why", "-m", "-vendor=" + vendored, name))
        .out()
        .lines()
        .filter(line -> !line.isBlank() && !line.matches("[#(].*"))
        .toList();
  }

  /**
   * Every package outside the standard library that any platform, tag, test or tool needs, as
   * {@code go mod tidy} and {@code go mod vendor} see them; {@code go list} sees only one build.
   * Those that no module provides are among them, and are not looked up.
   *
   * @return for each, a package that imports it; "" for the build's own packages and its tools
   */
  SortedMap<String, String> importersInEveryBuild(Stage stage, Workspace build) throws IOException {
    SortedMap<String, String> importers = new TreeMap<>();
    // Each paragraph is "# PATH", and then a chain of imports that ends in that path.
    for (String paragraph :
        go.in(stage, build, List.of("mod", "why", "-vendor", "all")).out().split("\\R\\R")) {
      List<String> lines = paragraph.lines().toList();
      int last = lines.size() - 1;
      if (last > 0 && ImportPaths.hasHost(lines.get(last))) {
        importers.put(
            lines.get(last), last > 1 ? lines.get(last - 1).replaceFirst("\\.test$", "") : "");
      }
    }
    return importers;
  }
}
