package vendorscope.app.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.plan.BulkSelection;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.InputException;

@Command(
    name = "add",
    sortOptions = false,
    description = "Adds a dependency, with all that it imports.",
    footer = {
      "",
      "Examples:",
      "  vendorscope add github.com/pkg/errors 'gopkg.in/yaml.v2@^2.2'",
      "  vendorscope add +external    copy what is only in GOPATH",
      "  vendorscope add +missing     fetch what is imported and absent"
    })
final class AddCommand extends ChangeCommand {
  @Parameters(
      paramLabel = "PATH[@VERSION]|+STATUS",
      arity = "1..*",
      description =
          "An import path, by default at its newest version; or a status selector such as"
              + " +missing.")
  private List<String> arguments = new ArrayList<>();

  @Option(names = "--source", paramLabel = "ADDRESS", description = "Take the code from this fork.")
  private String source = "";

  @Option(
      names = "--from-gopath",
      description = "Copy the checkout in GOPATH, at its revision, instead of fetching.")
  private boolean fromGopath;

  @Override
  List<Change> changes(OpenProject opened) {
    if (!source.isEmpty()
        && (fromGopath || arguments.size() > 1 || arguments.get(0).startsWith("+"))) {
      throw new InputException("--source takes one import path, and no --from-gopath.");
    }
    return each(
        opened.model(),
        arguments,
        argument -> {
          String[] parts = argument.split("@", 2);
          if (fromGopath && parts.length == 2) {
            throw new InputException(
                "--from-gopath takes the revision that is checked out, so it takes no version.");
          }
          return fromGopath
              ? new Change.Adopt(parts[0])
              : new Change.Add(parts[0], parts.length == 2 ? parts[1] : "", source);
        },
        BulkSelection::add);
  }
}
