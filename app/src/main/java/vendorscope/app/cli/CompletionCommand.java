package vendorscope.app.cli;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Prints a script that completes commands and options in bash and zsh.",
    footer = {"", "Example:", "  source <(vendorscope completion)"})
final class CompletionCommand extends Subcommand {
  @Spec private CommandLine.Model.@Nullable CommandSpec spec;

  @Override
  public Integer call() {
    out().print(AutoComplete.bash("vendorscope", requireNonNull(spec).root().commandLine()));
    return Cli.DONE;
  }
}
