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
import vendorscope.internal.project.Project;

@Command(
    name = "repin",
    sortOptions = false,
    description =
        "Updates a pin to the newest version that the original constraint allows. In a module, that"
            + " is the newest with the same major version.",
    footer = {"", "Example:", "  vendorscope repin cobra"})
final class RepinCommand extends ChangeCommand {
  @Parameters(paramLabel = "DEP", description = "The dependency, or the end of its name.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--all", description = "Update every pin.")
  private boolean all;

  @Override
  List<Change> changes(OpenProject opened) {
    Project project = opened.model();
    requireNamesOrAll(names, all);
    return all
        ? BulkSelection.eachPin(project, Change.Repin::new)
        : names.stream()
            .<Change>map(name -> new Change.Repin(Names.dependency(project, name).name()))
            .toList();
  }
}
