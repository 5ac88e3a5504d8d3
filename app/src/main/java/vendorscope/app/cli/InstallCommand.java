package vendorscope.app.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.ProjectEditor;
import vendorscope.internal.project.Project;

@Command(
    name = "install",
    sortOptions = false,
    description = "Rebuilds vendor/ from the lock. With no lock, updates first.",
    footer = {"", "Example:", "  vendorscope install --strip-vendor"})
final class InstallCommand extends ChangeCommand {
  @Option(names = "--strip-vendor", description = "Leave out the dependencies' own vendor folders.")
  private boolean strip;

  @Override
  List<Change> changes(Project project, ProjectEditor editor) {
    return List.of(new Change.Install(strip));
  }
}
