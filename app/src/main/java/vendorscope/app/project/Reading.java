package vendorscope.app.project;

import java.time.Instant;
import java.util.function.Supplier;
import vendorscope.internal.change.plan.ProjectEditor;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.open.OpenProject;

/**
 * A project as it was read, with all else that the window's thread would need the disk for.
 *
 * @param began a file that changed after this may have been read as it was before
 */
public record Reading(
    OpenProject project, Instant began, ProjectEditor editor, GoSettings goSettings) {
  /** Blocks. */
  public static Reading of(Environment environment, Supplier<OpenProject> read) {
    Instant began = Instant.now();
    OpenProject project = read.get();
    project.graph().bringers();
    project.graph().shipping();
    return new Reading(
        project, began, project.editor(), new GoSettings(environment.forProject(project.root())));
  }
}
