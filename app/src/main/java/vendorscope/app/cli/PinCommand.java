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
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.PinForm;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;

@Command(
    name = "pin",
    sortOptions = false,
    description = "Holds a dependency at one version through updates, and records why.",
    footer = {
      "",
      "Examples:",
      "  vendorscope pin github.com/spf13/cobra@v1.8.0 --reason 'help text changes'",
      "  vendorscope pin cobra --no-replace --dry-run",
      "  vendorscope pin --all --reason 'release 2.0'"
    })
final class PinCommand extends ChangeCommand {
  @Parameters(
      paramLabel = "DEP[@VERSION]",
      description =
          "The dependency or the end of its name, and a version, tag, branch or commit. The default"
              + " is the one in use.")
  private List<String> arguments = new ArrayList<>();

  @Option(names = "--all", description = "Pin every unpinned dependency, at the version in use.")
  private boolean all;

  @Option(
      names = "--reason",
      paramLabel = "TEXT",
      description = "Why, in one line, for whoever finds the pin later.")
  private @Nullable String reason;

  @Option(
      names = "--no-replace",
      description =
          "In a module, pin by a comment on the require line, so that go install and importers"
              + " still work.")
  private boolean noReplace;

  @Option(
      names = "--replace",
      description = "In a module, turn such a pin into a replace. A new pin is one anyway.")
  private boolean replace;

  @Override
  List<Change> changes(OpenProject opened) {
    Project project = opened.model();
    requireNamesOrAll(arguments, all);
    if (replace && noReplace) {
      throw new InputException("Give --replace or --no-replace, not both.");
    }
    PinForm form = noReplace ? PinForm.COMMENT : replace ? PinForm.REPLACE : null;
    List<String> unknown =
        project.dependencies().stream()
            .filter(each -> all && each.shortVersion() == null)
            .map(Dependency::name)
            .toList();
    if (!unknown.isEmpty()) {
      cli()
          .terminal()
          .say(
              "note: No version of "
                  + Words.some(unknown)
                  + " is on record, so there is nothing to pin it at. Name one, or update first.");
    }
    return all
        ? BulkSelection.pinAll(project, reason, form)
        : arguments.stream()
            .map(argument -> argument.split("@", 2))
            .<Change>map(
                parts ->
                    new Change.Pin(
                        Names.dependency(project, parts[0]).name(),
                        parts.length == 2 ? parts[1] : null,
                        reason,
                        form))
            .toList();
  }
}
