package vendorscope.app.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.plan.ProjectEditor;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Project;

@Command(
    name = "install",
    sortOptions = false,
    description = "Rebuilds vendor/ from the lock. With no lock, updates first.",
    footer = {"", "Example:", "  vendorscope install --strip-vendor"})
final class InstallCommand extends ChangeCommand {
  @Option(names = "--strip-vendor", description = "Leave out the dependencies' own vendor folders.")
  private boolean strip;

  @Parameters(paramLabel = "DEP", description = "Restore only these.")
  private List<String> names = new ArrayList<>();

  @Override
  List<Change> changes(Project project, ProjectEditor editor) {
    if (strip && !names.isEmpty()) {
      throw new InputException("--strip-vendor takes no dependency. For one library, use flatten.");
    }
    return names.isEmpty()
        ? List.of(new Change.Install(strip))
        : names.stream().<Change>map(name -> new Change.Restore(editor.find(name).name())).toList();
  }
}
