package vendorscope.app.cli;

import java.io.File;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Replace;
import vendorscope.internal.graph.Names;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Project;

@Command(
    name = "replace",
    sortOptions = false,
    description =
        "Takes a module's code from a local folder or a fork, or as it was published again.",
    footer = {
      "",
      "Examples:",
      "  vendorscope replace cobra ../cobra --copy",
      "  vendorscope replace cobra github.com/me/cobra@fix-help",
      "  vendorscope replace cobra --drop"
    })
final class ReplaceCommand extends ChangeCommand {
  @Parameters(
      index = "0",
      paramLabel = "DEP",
      description = "The dependency, or the end of its name.")
  private String name = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FOLDER|PATH@VERSION",
      description = "A folder with a go.mod, or a fork at a version, branch or commit.")
  private @Nullable String target;

  @Option(
      names = "--copy",
      description = "First fill a new folder with a writable copy of the version in use.")
  private boolean copy;

  @Option(names = "--drop", description = "Remove the replace. Its folder stays.")
  private boolean drop;

  @Override
  List<Change> changes(OpenProject opened) {
    if (drop ? target != null || copy : target == null) {
      throw new InputException(
          drop
              ? "--drop takes no folder, no fork and no --copy."
              : "Name a folder or PATH@VERSION, or give --drop.");
    }
    Project project = opened.model();
    if (!project.tool().resolvedByGo()) {
      throw Replace.onlyForModules();
    }
    if (target == null) {
      return List.of(Replace.drop(Names.dependency(replacing(project), name).name()));
    }
    String dependency = Names.dependency(project, name).name();
    return List.of(
        namesFork(target)
            ? new Replace(dependency, Replace.withFork(dependency, target).to(), copy)
            : Replace.withFolder(dependency, target, copy, cli().base(), project));
  }

  /**
   * A whole repository takes a copy inside it for one of its own modules, so only its parts know
   * that as a dependency.
   */
  private Project replacing(Project project) {
    Predicate<Project> knows =
        some ->
            some.dependencies().stream().anyMatch(each -> ("/" + each.name()).endsWith("/" + name));
    return Stream.concat(Stream.of(project), project.parts().stream())
        .filter(knows)
        .findFirst()
        .orElse(project);
  }

  /** A folder needs no ./ unless it looks like a module's path. */
  private boolean namesFork(String typed) {
    String path = typed.split("@", 2)[0];
    if (path.isEmpty() || path.startsWith(".") || new File(path).isAbsolute()) {
      return false;
    }
    return typed.contains("@")
        || (path.contains("/")
            && ImportPaths.hasHost(path)
            && !new File(cli().base().toFile(), path).isDirectory());
  }
}
