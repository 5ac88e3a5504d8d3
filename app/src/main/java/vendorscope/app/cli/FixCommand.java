package vendorscope.app.cli;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.CommandWords;
import vendorscope.internal.comparison.Look;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.repair.FixRequest;
import vendorscope.internal.repair.Repair;
import vendorscope.internal.repair.Unfixed;
import vendorscope.internal.save.Note;
import vendorscope.internal.tool.modules.DamagedFiles;
import vendorscope.internal.vulnerability.Effect;
import vendorscope.internal.vulnerability.Scan;
import vendorscope.internal.vulnerability.Vulnerability;

@Command(
    name = "fix",
    sortOptions = false,
    description =
        "Makes the smallest change that removes a finding, and tries it before saving. With no"
            + " argument, it fixes the errors and warnings that have only one possible fix, and"
            + " builds the project.",
    footer = {
      "",
      "Examples:",
      "  vendorscope fix --dry-run",
      "  vendorscope fix untidy",
      "  vendorscope fix build-error",
      "  vendorscope fix merge-conflict --keep theirs",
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

  @Mixin private FixChoices choices = new FixChoices();

  @Mixin private TargetOptions target = new TargetOptions();

  @Mixin private DatabaseOption database = new DatabaseOption();

  private boolean unfixed;
  private long otherErrors;
  private List<Vulnerability> uncured = List.of();

  @Override
  OpenProject open() {
    database.apply(cli());
    // The error that the user has met may be one of go test.
    if (Rules.BUILD_ERROR.word().equals(kind)) {
      return cli().openToRepair(usual -> target.over(usual).withTests(true));
    }
    // Vulnerabilities are told by versions, and those have to be certain.
    return Rules.VULNERABILITY.word().equals(kind)
        ? cli().open(target::over)
        : cli().openToRepair(target::over);
  }

  @Override
  List<Change> changes(OpenProject opened) {
    FindingKind wanted = kind == null ? null : Rules.kind(kind);
    if (wanted == Rules.VULNERABILITY) {
      return cures(opened);
    }
    Repair made =
        Repair.of(
            opened.model(),
            () -> opened.reread(UnaryOperator.identity(), Progress.NONE).model(),
            choices.appliedTo(
                FixRequest.of(wanted, startedOver() && repairsFiles(wanted) ? null : subject)),
            cli().environment(),
            new SparseProgress(cli().terminal()));
    adopt(made);
    unfixed = made.fails();
    if (startedOver() && repairsFiles(wanted)) {
      tellOtherErrors(opened, wanted);
    } else if (wanted != null && made.changes().isEmpty() && !made.fails() && !made.builds()) {
      otherErrors = errorsBeside(opened, wanted);
    }
    if (made.downloaded()) {
      report("Downloaded the modules into the module cache");
    }
    return made.changes();
  }

  /** Once such a fix is saved, its subject may have no finding left. */
  private static boolean repairsFiles(@Nullable FindingKind kind) {
    return kind != null
        && Set.of(DamagedFiles.CONFLICT, DamagedFiles.REFUSED).contains(kind.word());
  }

  /** They could not be looked for before. */
  private void tellOtherErrors(OpenProject repaired, @Nullable FindingKind fixed) {
    long errors = errorsBeside(repaired, fixed);
    if (errors > 0) {
      unfixed = true;
      cli()
          .terminal()
          .say(
              "Not fixed: "
                  + Words.count(errors, "error")
                  + " of another kind, which vendorscope check now shows.");
    } else if (!unfixed) {
      tellBuildErrors(repaired.model());
    }
  }

  /** Two sides that each build need not build together. */
  private void tellBuildErrors(Project repaired) {
    Terminal terminal = cli().terminal();
    try (Proposal saved = new Proposal(repaired, cli().environment(), List.of())) {
      for (Finding each : saved.checkBuild(List.of(), new SparseProgress(terminal)).findings()) {
        if (each.accepted() == null) {
          unfixed = true;
          tell(each, Unfixed.untried(each));
        }
      }
    } catch (ChangeException e) {
      terminal.say("note: The result was read, but not built. " + CommandWords.describe(e));
    }
  }

  private void tell(Finding left, Note why) {
    cli()
        .terminal()
        .say(
            "Not fixed: "
                + left.kind().word()
                + " "
                + left.subject()
                + ". "
                + CommandWords.describe(why, target.words(cli())));
  }

  private static long errorsBeside(OpenProject opened, @Nullable FindingKind kind) {
    return opened.check(Progress.NONE, soFar -> {}).findings().stream()
        .filter(
            each ->
                each.severity() == Severity.ERROR && each.accepted() == null && each.kind() != kind)
        .count();
  }

  /** One that has no fix may still go, with a module that another fix drops. */
  @Override
  void tellWhatIsLeft(Effect effect) {
    Repair repair = repair();
    if (repair != null) {
      tell(repair);
    }
    List<Vulnerability> left = uncured.stream().filter(each -> !effect.fixes(each)).toList();
    VulnerabilityFix.reasons(left, target.words(cli()))
        .forEach(line -> cli().terminal().say("Not fixed: " + line));
    unfixed |=
        left.stream()
            .anyMatch(each -> subject != null || each.level() != Vulnerability.Level.REQUIRED);
  }

  @Override
  String nothing() {
    Repair repair = repair();
    boolean more = startedOver() || (repair != null && repair.downloaded());
    if (unfixed || (repair != null && !repair.unfixed().isEmpty())) {
      return more ? "Nothing more was changed." : "Nothing was changed.";
    }
    if (otherErrors > 0) {
      return "There is nothing of that kind to fix, but vendorscope check shows "
          + Words.count(otherErrors, "error")
          + ".";
    }
    return more ? "There is nothing more to fix." : "There is nothing to fix.";
  }

  @Override
  Set<Look.Aspect> checked() {
    Repair repair = repair();
    return repair != null && repair.builds()
        ? Set.of(Look.Aspect.FINDINGS, Look.Aspect.BUILD)
        : Set.of();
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

  private void tell(Repair made) {
    Terminal terminal = cli().terminal();
    made.notes().forEach(note -> terminal.say("note: " + CommandWords.describe(note)));
    made.unfixed().forEach(each -> tell(each.finding(), each.why()));
    ChangeException stop = made.stop();
    if (stop != null) {
      terminal.say("vendorscope: " + CommandWords.describe(stop));
      Cli.advise(terminal, stop);
    }
    if (made.builds()) {
      String means = leavesVendor() ? "With that, and any vendor/ made again," : "With that,";
      terminal.say(
          made.changes().isEmpty() ? "The project builds." : means + " the project builds.");
    }
  }
}
