package vendorscope.app.common;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.load.Location;
import vendorscope.internal.load.ProjectFinder;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Tool;
import vendorscope.internal.save.Saver;

/**
 * What the user asks to open.
 *
 * @param folder null for the welcome screen
 * @param tool the tool to insist on, if any
 */
public record OpenRequest(Environment environment, @Nullable Path folder, @Nullable Tool tool) {

  /** The project meant, or several to choose from, once any interrupted save has been undone. */
  public List<Location> locate() {
    Path dir = requireNonNull(folder);
    new Saver(environment).recover(dir);
    return new ProjectFinder(environment).find(dir, tool);
  }

  /** Whether the user has to choose: the folder holds several projects, or none at its root. */
  public static boolean isChoice(Path folder, List<Location> found) {
    Path dir = folder.toAbsolutePath().normalize();
    return found.size() > 1
        || (found.get(0).root().startsWith(dir) && !found.get(0).root().equals(dir));
  }
}
