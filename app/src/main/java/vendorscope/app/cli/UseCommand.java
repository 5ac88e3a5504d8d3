package vendorscope.app.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.Change;
import vendorscope.internal.graph.Names;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.InputException;

@Command(
    name = "use",
    sortOptions = false,
    description = "Sets a version without pinning it, and widens the constraint if it has to.",
    footer = {
      "",
      "Examples:",
      "  vendorscope use cobra@v1.8.0",
      "  vendorscope use api@patch client-go@patch --all-modules",
      "  vendorscope use go@1.24.0",
      "  vendorscope use 'yaml@^2.2'"
    })
final class UseCommand extends ChangeCommand {
  @Parameters(
      paramLabel = "DEP@VERSION",
      arity = "1..*",
      description =
          "A version, tag, branch or commit; in a module also latest or patch; in glide, dep and"
              + " govendor also a range.")
  private List<String> arguments = new ArrayList<>();

  @Override
  List<Change> changes(OpenProject opened) {
    return arguments.stream()
        .<Change>map(
            argument -> {
              String[] parts = versioned(argument);
              return new Change.Use(Names.toSet(opened.model(), parts[0], parts[1]), parts[1]);
            })
        .toList();
  }

  /** The two halves of an argument that must have a version. */
  static String[] versioned(String argument) {
    String[] parts = argument.split("@", 2);
    if (parts.length < 2 || parts[1].isEmpty()) {
      throw new InputException("Name the version too: " + parts[0] + "@VERSION");
    }
    return parts;
  }
}
