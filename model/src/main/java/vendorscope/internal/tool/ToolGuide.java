package vendorscope.internal.tool;

import java.nio.file.Files;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import vendorscope.internal.project.Project;

/**
 * A dependency tool as its own users know it. In the recipes DEP stands for a dependency and
 * VERSION for its version.
 *
 * @param manifest "" if the project has none
 * @param lock "" if the project has none; the manifest, where that holds the commits
 */
public record ToolGuide(
    String title, String manifest, String lock, Recipe add, Recipe update, Recipe pin) {
  /** What to do by hand, if anything, and then what to run. */
  public record Recipe(String first, String command) {
    public static Recipe run(String command) {
      return new Recipe("", command);
    }

    public Recipe with(String dependency, String version) {
      UnaryOperator<String> fill =
          text -> text.replace("VERSION", version).replace("DEP", dependency);
      return new Recipe(fill.apply(first), fill.apply(command));
    }
  }

  /** The first of some files that a project has, or "". */
  public static String present(Project project, String... names) {
    return Stream.of(names)
        .filter(name -> Files.isRegularFile(project.root().resolve(name)))
        .findFirst()
        .orElse("");
  }
}
