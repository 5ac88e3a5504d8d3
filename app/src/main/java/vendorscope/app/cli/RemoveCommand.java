package vendorscope.app.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.plan.BulkSelection;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.Project;

@Command(
    name = "remove",
    sortOptions = false,
    description = "Removes a dependency from manifest, lock and vendor/.",
    footer = {
      "",
      "Examples:",
      "  vendorscope remove github.com/pkg/errors",
      "  vendorscope remove +unused"
    })
final class RemoveCommand extends ChangeCommand {
  @Parameters(
      paramLabel = "DEP|+STATUS",
      arity = "1..*",
      description =
          "The dependency or the end of its name; in govendor and godep also one package; or a"
              + " selector.")
  private List<String> arguments = new ArrayList<>();

  @Override
  List<Change> changes(OpenProject opened) {
    Project project = opened.model();
    return each(project, arguments, opened.editor()::removal, BulkSelection::remove);
  }
}
