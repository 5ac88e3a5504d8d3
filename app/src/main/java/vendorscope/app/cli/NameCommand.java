package vendorscope.app.cli;

import java.util.List;
import picocli.CommandLine.Command;
import vendorscope.internal.load.ProjectLoader;
import vendorscope.internal.project.Progress;

@Command(
    name = "name",
    description = "Prints the project's import path.",
    footer = {"", "Example:", "  go doc $(vendorscope name)"})
final class NameCommand extends Subcommand {
  @Override
  public Integer call() {
    ProjectLoader loader = cli().loader();
    out()
        .print(
            loader.load(loader.defaultTarget(), cli().base(), List.of(), Progress.NONE).name()
                + "\n");
    return Cli.DONE;
  }
}
