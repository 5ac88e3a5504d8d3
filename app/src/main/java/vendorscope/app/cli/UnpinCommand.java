package vendorscope.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
    name = "unpin",
    sortOptions = false,
    description =
        "Removes a pin, so that the dependency can be updated again. Its version stays the same,"
            + " unless you give another.",
    footer = {
      "",
      "Examples:",
      "  vendorscope unpin github.com/spf13/cobra",
      "  vendorscope unpin cobra --update"
    })
final class UnpinCommand extends ChangeCommand {
  @Parameters(
      paramLabel = "DEP[@VERSION]",
      description = "The dependency or the end of its name, and a version to move it to.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--all", description = "Remove every pin.")
  private boolean all;

  @Option(names = "--update", description = "Also update it, within the stored limits.")
  private boolean update;

  @Override
  List<Change> changes(OpenProject opened) {
    Project project = opened.model();
    requireNamesOrAll(names, all);
    return all
        ? BulkSelection.eachPin(project, name -> unpin(name, null))
        : names.stream()
            .map(name -> name.split("@", 2))
            .map(
                parts ->
                    unpin(
                        Names.dependency(project, parts[0]).name(),
                        parts.length == 2 ? parts[1] : null))
            .toList();
  }

  private Change unpin(String name, @Nullable String version) {
    if (version != null && update) {
      throw new InputException("Give a version or --update, not both.");
    }
    return new Change.Unpin(
        name,
        version != null ? new Change.Use(name, version) : update ? new Change.Update(name) : null);
  }
}
