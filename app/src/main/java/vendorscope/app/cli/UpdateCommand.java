package vendorscope.app.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.plan.BulkSelection;
import vendorscope.internal.graph.Names;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.InputException;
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

  @Option(
      names = "--minimal",
      description = "Only bring the lock in step with the manifest and the imports.")
  private boolean minimal;

  @Override
  List<Change> changes(OpenProject opened) {
    Project project = opened.model();
    if (minimal) {
      if (!arguments.isEmpty()) {
        throw new InputException("--minimal takes no dependency.");
      }
      return List.of(new Change.Relock());
    }
    return arguments.isEmpty()
        ? List.of(Change.Update.ALL)
        : each(
            project,
            arguments,
            name -> new Change.Update(Names.dependency(project, name).name()),
            BulkSelection::update);
  }
}
