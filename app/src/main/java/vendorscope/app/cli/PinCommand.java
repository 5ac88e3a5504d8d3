package vendorscope.app.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.ProjectEditor;

@Command(
    name = "pin",
    sortOptions = false,
    description = "Holds a dependency at one version, and saves manifest, lock and vendor/.",
    footer = {
      "",
      "Examples:",
      "  vendorscope pin github.com/spf13/cobra@v1.8.0 --reason 'help text changes'",
      "  vendorscope pin cobra --dry-run"
    })
final class PinCommand extends ChangeCommand {
  @Parameters(
      paramLabel = "DEP[@VERSION]",
      description =
          "The dependency or the end of its name, and a version, tag, branch or commit. The default"
              + " is the one in use.")
  private String argument = "";

  @Option(
      names = "--reason",
      paramLabel = "TEXT",
      description = "Why, in one line, for whoever finds the pin later.")
  private @Nullable String reason;

  @Override
  Change change(ProjectEditor editor) {
    String[] parts = argument.split("@", 2);
    return new Change.Pin(
        editor.find(parts[0]).name(), parts.length == 2 ? parts[1] : null, reason);
  }
}
