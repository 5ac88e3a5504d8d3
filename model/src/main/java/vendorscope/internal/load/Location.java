package vendorscope.internal.load;

import java.nio.file.Path;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;

/**
 * A project's root folder, and the tool to read it as.
 *
 * @param allModules whether it means every module in and below that folder
 */
public record Location(Path root, Tool tool, boolean allModules) {
  public Location(Path root, Tool tool) {
    this(root, tool, false);
  }

  public static Location of(Project project) {
    return new Location(project.root(), project.tool(), project.wholeRepository());
  }
}
