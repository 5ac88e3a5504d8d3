package vendorscope.app.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import vendorscope.internal.change.Change;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.Tool;

@Command(
    name = "migrate",
    sortOptions = false,
    description =
        "Migrates the project to another tool, with its revisions, forks and pins, and builds the"
            + " result.",
    footer = {"", "Example:", "  vendorscope migrate --to modules --dry-run"})
final class MigrateCommand extends ChangeCommand {
  @Option(names = "--to", required = true, paramLabel = "TOOL", description = "modules or glide.")
  private String tool = "";

  @Override
  List<Change> changes(OpenProject opened) {
    return List.of(new Change.Migrate(Tool.named(tool).orElseThrow(() -> Tool.notWritable(tool))));
  }
}
