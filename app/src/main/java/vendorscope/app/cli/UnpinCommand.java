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
    name = "unpin",
    sortOptions = false,
    description =
        "Removes a pin, so that the dependency can be updated again. Its version stays the same.",
    footer = {"", "Example:", "  vendorscope unpin github.com/spf13/cobra"})
final class UnpinCommand extends ChangeCommand {
  @Parameters(paramLabel = "DEP", description = "The dependency, or the end of its name.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--all", description = "Remove every pin.")
  private boolean all;

  @Override
  List<Change> changes(OpenProject opened) {
    Project project = opened.model();
    requireNamesOrAll(names, all);
    return all
        ? BulkSelection.eachPin(project, Change.Unpin::new)
        : names.stream()
            .<Change>map(name -> new Change.Unpin(Names.dependency(project, name).name()))
            .toList();
  }
}
