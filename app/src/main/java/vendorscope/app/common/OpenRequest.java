package vendorscope.app.common;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Tool;

/**
 * What the user asks to open.
 *
 * @param folder null for the welcome screen
 * @param tool the tool to insist on, if any
 * @param allModules whether it means every module of the folder's repository
 */
public record OpenRequest(
    Environment environment, @Nullable Path folder, @Nullable Tool tool, boolean allModules) {
  public OpenRequest(Environment environment, @Nullable Path folder, @Nullable Tool tool) {
    this(environment, folder, tool, false);
  }
}
