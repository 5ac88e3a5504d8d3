package vendorscope.app.cli;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.CommandWords;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Fixes;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.internal.graph.Names;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.vulnerability.Effect;
import vendorscope.internal.vulnerability.Scan;
import vendorscope.internal.vulnerability.Vulnerability;

@Command(
    name = "fix",
    sortOptions = false,
    description =
        "Makes the smallest change that removes a finding. With no argument, it fixes the errors"
            + " and warnings that have only one possible fix.",
    footer = {
      "",
      "Examples:",
      "  vendorscope fix --dry-run",
      "  vendorscope fix untidy",
      "  vendorscope fix vulnerability",
      "  vendorscope fix duplicate glog"
    })
final class FixCommand extends ChangeCommand {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "KIND",
      description =
          "As check prints it. Notes, flattening and vulnerabilities are fixed only if you name"
              + " their kind.")
  private @Nullable String kind;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "SUBJECT",
      description =
          "As check prints it, or the end of that. A dependency stands for all its packages.")
  private @Nullable String subject;

  @Mixin private TargetOptions target = new TargetOptions();

  @Mixin private DatabaseOption database = new DatabaseOption();

  private boolean unfixed;
  private List<Vulnerability> uncured = List.of();

  @Override
  OpenProject open() {
    database.apply(cli());
    return cli().open(target::over);
  }

  @Override
  List<Change> changes(OpenProject opened) {
    FindingKind wanted = kind == null ? null : Rules.kind(kind);
    if (wanted == Rules.VULNERABILITY) {
      return cures(opened);
    }
    List<Finding> asked =
        narrowed(
            opened.check(Progress.NONE, soFar -> {}).findings().stream()
                .filter(each -> each.accepted() == null)
                .filter(
                    each ->
                        wanted == null ? each.severity() != Severity.NOTE : each.kind() == wanted)
                .toList());
    List<Finding> taken =
        asked.stream()
            .filter(each -> wanted == null ? Fixes.evident(each) : !each.fixes().isEmpty())
            .toList();
    List<Change> changes = Fixes.of(taken);
    unfixed = false;
    for (Finding each : asked) {
      // Another finding's fix may be this one's too, as when one library has several.
      if (!taken.contains(each)
          && each.fixes().stream().noneMatch(fix -> changes.contains(fix.change()))) {
        unfixed |= wanted != null || each.severity() == Severity.ERROR;
        cli()
            .terminal()
            .say("Not fixed: " + each.kind().word() + " " + each.subject() + ". " + whyNot(each));
      }
    }
    return changes;
  }

  private static String whyNot(Finding finding) {
    if (finding.fixes().isEmpty()) {
      return ("It has no fix. " + CommandWords.describe(finding.whatToDo())).strip();
    }
    Action.Fix byName = new Action.Fix(finding.kind().word(), finding.subject());
    return "Its fix is not automatic. " + CommandWords.sentence(new Advice("To apply it", byName));
  }

  /** One that has no fix may still go, with a module that another fix drops. */
  @Override
  void tellWhatIsLeft(Effect effect) {
    List<Vulnerability> left = uncured.stream().filter(each -> !effect.fixes(each)).toList();
    VulnerabilityFix.reasons(left).forEach(line -> cli().terminal().say("Not fixed: " + line));
    unfixed |=
        left.stream()
            .anyMatch(each -> subject != null || each.level() != Vulnerability.Level.REQUIRED);
  }

  @Override
  boolean goesOnAfter(List<Change> saved) {
    return saved.stream().anyMatch(Change::converts);
  }

  @Override
  String nothing() {
    return unfixed ? "Nothing was changed." : "There is nothing to fix.";
  }

  @Override
  int status() {
    return unfixed ? Cli.REFUSED : Cli.DONE;
  }

  private List<Change> cures(OpenProject opened) {
    Scan scan = DatabaseOption.scan(cli(), opened.model());
    DatabaseOption.tellLimits(cli(), scan);
    VulnerabilityFix fix =
        VulnerabilityFix.of(opened.model(), DatabaseOption.unplaced(opened.model(), scan), subject);
    uncured = fix.uncured();
    return fix.changes();
  }

  private List<Finding> narrowed(List<Finding> findings) {
    if (subject == null) {
      return findings;
    }
    List<String> matches =
        Names.matching(
            subject,
            List.of(
                findings.stream()
                    .flatMap(each -> Stream.of(each.subject(), each.library()))
                    .toList()));
    if (matches.size() != 1) {
      throw matches.isEmpty()
          ? new ChangeException("check finds no " + kind + " of " + subject + ".")
          : new InputException(Names.ambiguous(subject, matches));
    }
    return findings.stream()
        .filter(
            each -> each.subject().equals(matches.get(0)) || each.library().equals(matches.get(0)))
        .toList();
  }
}
