package vendorscope.app.cli;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.plan.ProjectEditor;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.pins.PinFile;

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
      description = "As check prints it, or its ending; or a dependency, for all its packages.")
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
    FindingKind known = FindingKind.of(kind);
    return List.of(new Change.Accept(known.word(), inFull(project, known), reason));
  }

  /** One that matches nothing is kept as it is, since a build or another platform may find it. */
  private String inFull(Project project, FindingKind known) {
    Set<String> all =
        undo
            ? Checker.accepted(project).stream()
                .filter(each -> each.kind().equals(known.word()))
                .map(PinFile.Accepted::subject)
                .collect(Collectors.toSet())
            : Checker.check(
                    new ImportGraph(project), cli().environment(), Progress.NONE, soFar -> {})
                .findings()
                .stream()
                .filter(each -> each.kind() == known)
                .flatMap(each -> Stream.of(each.subject(), each.library()))
                .collect(Collectors.toSet());
    List<String> endings =
        all.stream().filter(name -> name.endsWith("/" + subject)).sorted().toList();
    if (all.contains(subject)) {
      return subject;
    }
    if (endings.size() > 1) {
      throw new InputException("\"" + subject + "\" could mean " + Words.some(endings) + ".");
    }
    if (endings.isEmpty() && !undo) {
      cli()
          .terminal()
          .say(
              "warning: Without a build, on "
                  + project.target().describe()
                  + ", check finds no "
                  + known.word()
                  + " of "
                  + subject
                  + ".");
    }
    return endings.isEmpty() ? subject : endings.get(0);
  }
}
