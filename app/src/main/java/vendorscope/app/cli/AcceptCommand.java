package vendorscope.app.cli;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.graph.Names;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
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
  List<Change> changes(OpenProject opened) {
    if (undo != reason.isBlank()) {
      throw new InputException("Give either a --reason or --undo.");
    }
    FindingKind known = FindingKind.of(kind);
    return List.of(new Change.Accept(known.word(), inFull(opened, known), reason));
  }

  /** One that matches nothing is kept as it is, since a build or another platform may find it. */
  private String inFull(OpenProject opened, FindingKind known) {
    Project project = opened.model();
    Set<String> all =
        undo
            ? Checker.accepted(project).stream()
                .filter(each -> each.kind().equals(known.word()))
                .map(PinFile.Accepted::subject)
                .collect(Collectors.toSet())
            : opened.check(Progress.NONE, soFar -> {}).findings().stream()
                .filter(each -> each.kind() == known)
                .flatMap(each -> Stream.of(each.subject(), each.library()))
                .collect(Collectors.toSet());
    List<String> matches = Names.matching(subject, List.of(all));
    if (matches.size() > 1) {
      throw new InputException(Names.ambiguous(subject, matches));
    }
    if (matches.isEmpty() && !undo) {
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
    return matches.isEmpty() ? subject : matches.get(0);
  }
}
