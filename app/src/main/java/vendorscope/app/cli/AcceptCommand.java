package vendorscope.app.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.ProjectEditor;
import vendorscope.internal.check.FindingKind;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Project;

@Command(
    name = "accept",
    sortOptions = false,
    description =
        "Records in vendorscope.yaml that a finding is known, so that check no longer fails on it.",
    footer = {
      "",
      "Example:",
      "  vendorscope accept duplicate github.com/spf13/pflag --reason 'used only privately'"
    })
final class AcceptCommand extends ChangeCommand {
  @Parameters(index = "0", paramLabel = "KIND", description = "As check prints it.")
  private String kind = "";

  @Parameters(
      index = "1",
      paramLabel = "SUBJECT",
      description = "As check prints it; or a dependency, for all its packages.")
  private String subject = "";

  @Option(names = "--reason", paramLabel = "TEXT", description = "Why it can stay, in one line.")
  private String reason = "";

  @Option(names = "--undo", description = "Take the acceptance back.")
  private boolean undo;

  @Override
  List<Change> changes(Project project, ProjectEditor editor) {
    if (undo != reason.isBlank()) {
      throw new InputException("Give either a --reason or --undo.");
    }
    return List.of(new Change.Accept(FindingKind.of(kind).word(), subject, reason));
  }
}
