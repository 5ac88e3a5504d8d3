package vendorscope.app.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.ProjectEditor;

@Command(
    name = "unpin",
    sortOptions = false,
    description = "Lets a dependency move again. Its code stays as it is.",
    footer = {"", "Example:", "  vendorscope unpin github.com/spf13/cobra"})
final class UnpinCommand extends ChangeCommand {
  @Parameters(paramLabel = "DEP", description = "The dependency, or the end of its name.")
  private String name = "";

  @Override
  Change change(ProjectEditor editor) {
    return new Change.Unpin(editor.find(name).name());
  }
}
