package vendorscope.app.cli;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.Accept;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Typed;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.internal.graph.Names;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.tool.settings.Accepted;
import vendorscope.internal.vulnerability.DatabaseSource;
import vendorscope.internal.vulnerability.Scanner;
import vendorscope.internal.vulnerability.Vulnerability;

@Command(
    name = "accept",
    sortOptions = false,
    description =
        "Records in vendorscope.yaml that a finding is known, so that check no longer fails on it.",
    footer = {
      "",
      "Examples:",
      "  vendorscope accept duplicate github.com/spf13/pflag --reason 'used only privately'",
      "  vendorscope accept vulnerability GO-2024-2687 --reason 'no server' --until 2027-03-31"
    })
final class AcceptCommand extends ChangeCommand {
  @Parameters(index = "0", paramLabel = "KIND", description = "As check prints it.")
  private String kind = "";

  @Parameters(
      index = "1",
      paramLabel = "SUBJECT",
      description =
          "As check prints it, or the end of that. A dependency stands for all its packages.")
  private String subject = "";

  @Option(names = "--reason", paramLabel = "TEXT", description = "Why it can stay, in one line.")
  private String reason = "";

  @Option(
      names = "--until",
      paramLabel = "DATE",
      description =
          "The last day on which it is accepted, as YYYY-MM-DD. After it the finding counts again.")
  private @Nullable String until;

  @Mixin private DatabaseOption database = new DatabaseOption();

  @Option(names = "--undo", description = "Stop accepting the finding.")
  private boolean undo;

  @Override
  List<Change> changes(OpenProject opened) {
    if (undo != reason.isBlank()) {
      throw new InputException("Give either a --reason or --undo.");
    }
    FindingKind known = Rules.kind(kind);
    if (undo && until != null) {
      throw new InputException("--until cannot be used with --undo.");
    }
    LocalDate last = until == null ? null : Typed.day(until);
    if (new Accepted(kind, subject, reason, last).expired()) {
      cli().terminal().say("warning: " + last + " has passed, so the finding still counts.");
    }
    return List.of(
        new Accept(
            known.word(),
            known == Rules.VULNERABILITY ? vulnerability(opened) : inFull(opened, known),
            reason,
            last));
  }

  /**
   * An alias gives way to the id. Accepting fetches nothing, so without a database the name stays
   * as it is.
   */
  private String vulnerability(OpenProject opened) {
    database.apply(cli());
    Project project = opened.model();
    Optional<List<Vulnerability>> found =
        new DatabaseSource(project, cli().environment())
            .atHand()
            .map(at -> new Scanner(at, project, cli().environment(), Progress.NONE).scan().found());
    List<Vulnerability> all = found.orElse(List.of());
    Optional<String> id =
        all.stream()
            .filter(each -> each.advisory().named(subject))
            .map(Vulnerability::id)
            .findFirst();
    if (undo) {
      return id.filter(each -> accepted(project, Rules.VULNERABILITY).contains(each))
          .orElseGet(() -> inFull(opened, Rules.VULNERABILITY));
    }
    List<String> names =
        Stream.concat(
                all.stream().map(Vulnerability::dependency),
                project.dependencies().stream().map(Dependency::name))
            .toList();
    Optional<String> meant = id.or(() -> match(names));
    if (meant.isEmpty() && found.isPresent()) {
      cli()
          .terminal()
          .say("warning: On " + project.target().describe() + ", vulns finds no " + subject + ".");
    }
    return meant.orElse(subject);
  }

  private Optional<String> match(Collection<String> names) {
    List<String> matches = Names.matching(subject, List.of(names));
    if (matches.size() > 1) {
      throw new InputException(Names.ambiguous(subject, matches));
    }
    return matches.stream().findFirst();
  }

  private static Set<String> accepted(Project project, FindingKind known) {
    return Checker.accepted(project).stream()
        .filter(each -> each.kind().equals(known.word()))
        .map(Accepted::subject)
        .collect(Collectors.toSet());
  }

  /** One that matches nothing is kept as it is, since a build or another platform may find it. */
  private String inFull(OpenProject opened, FindingKind known) {
    Project project = opened.model();
    Set<String> all =
        undo
            ? accepted(project, known)
            : opened.check(Progress.NONE, soFar -> {}).findings().stream()
                .filter(each -> each.kind() == known)
                .flatMap(each -> Stream.of(each.subject(), each.library()))
                .collect(Collectors.toSet());
    Optional<String> match = match(all);
    if (match.isEmpty() && !undo) {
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
    return match.orElse(subject);
  }
}
