package vendorscope.app.cli;

import java.util.List;
import picocli.CommandLine.Command;

@Command(
    name = "name",
    description = "Prints the project's import path.",
    footer = {"", "Example:", "  go doc $(vendorscope name)"})
final class NameCommand extends Subcommand {
  @Override
  public Integer call() {

    out().print(cli().openPart(usual -> usual, List.of(), true).name() + "\n");
    return Cli.DONE;
  }
}
