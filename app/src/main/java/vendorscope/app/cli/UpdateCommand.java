package vendorscope.app.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.ProjectEditor;
import vendorscope.internal.change.Selection;
import vendorscope.internal.project.Project;

@Command(
    name = "update",
    sortOptions = false,
    description = "Moves what is not pinned to the newest version that its constraint allows.",
    footer = {
      "",
      "Examples:",
      "  vendorscope update --dry-run",
      "  vendorscope update cobra pflag"
    })
final class UpdateCommand extends ChangeCommand {
  @Parameters(paramLabel = "DEP|+STATUS", description = "Only these; by default everything.")
  private List<String> arguments = new ArrayList<>();

  @Override
  List<Change> changes(Project project, ProjectEditor editor) {
    return arguments.isEmpty()
        ? List.of(Change.Update.ALL)
        : each(
            project,
            arguments,
            name -> new Change.Update(editor.find(name).name()),
            Selection::update);
  }
}
