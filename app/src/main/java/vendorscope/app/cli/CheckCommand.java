package vendorscope.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vendorscope.internal.change.CommandWords;
import vendorscope.internal.comparison.NewFindings;
import vendorscope.internal.comparison.Sides;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingExports;
import vendorscope.internal.finding.FindingGroup;
import vendorscope.internal.finding.FindingWords;
import vendorscope.internal.finding.Sarif;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.rules.BuildCheck;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.vulnerability.Database;
import vendorscope.internal.vulnerability.Scan;

@Command(
    name = "check",
    sortOptions = false,
    description = "Says what duplicates will break, and what else is wrong with the dependencies.",
    footer = {
      "",
      "Examples:",
      "  vendorscope check --build",
      "  vendorscope check --vulns --since origin/main...",
      "  vendorscope check --fail-on warning --sarif > findings.sarif"
    })
final class CheckCommand extends Subcommand {
  private static final int SITES = 4;

  @Option(names = "--json", description = "Print a JSON array.")
  private boolean json;

  @Option(names = "--sarif", description = "Print SARIF 2.1.0.")
  private boolean sarif;

  @Option(
      names = "--build",
      description = "Also compile the project, in a temporary folder. The program is never run.")
  private boolean build;

  @Option(names = "--vulns", description = "Also look for known vulnerabilities, as vulns does.")
  private boolean vulns;

  @Mixin private DatabaseOption database = new DatabaseOption();

  @Option(
      names = "--fail-on",
      paramLabel = "SEVERITY",
      description = "Exit with 1 at this or worse: error (the default), warning or note.")
  private Severity failOn = Severity.ERROR;

  @Option(
      names = "--since",
      paramLabel = "REVISION",
      description = "Report, and fail for, only what this git revision did not have.")
  private @Nullable String since;

  @Option(names = "--all", description = "Include the findings that have been accepted.")
  private boolean all;

  @Option(names = "--notes", description = "Print the notes in full, not as a summary by kind.")
  private boolean notes;

  @Option(
      names = "--omit-accepted",
      description = "Leave accepted findings out of SARIF, for readers that ignore suppressions.")
  private boolean omitAccepted;

  @Mixin private TargetOptions target = new TargetOptions();

  @Override
  public Integer call() {
    if (json && sarif) {
      throw new InputException("--json cannot be used with --sarif.");
    }
    if (database.given() && !vulns) {
      throw new InputException("--db needs --vulns.");
    }
    database.apply(cli());
    OpenProject opened = vulns ? cli().open(target::over) : cli().openToRepair(target::over);
    Project project = opened.model();
    if (since == null) {
      return report(project, find(opened), Optional.empty());
    }
    // Read first, so that a misspelt revision costs no build.
    try (Sides sides = Sides.toCheckSince(since, project, cli().environment(), Progress.NONE)) {
      Found found = find(opened);
      NewFindings changes =
          NewFindings.since(
              sides,
              found.findings(),
              found.built(),
              found.database(),
              found.built().isPresent() ? new SparseProgress(cli().terminal()) : Progress.NONE);
      changes.doubts().forEach(doubt -> cli().terminal().say("warning: " + doubt));
      return report(
          project,
          new Found(changes.gained(), found.built(), found.scan()),
          Optional.of(changes.old()));
    }
  }

  private record Found(List<Finding> findings, Optional<BuildCheck> built, Optional<Scan> scan) {
    Optional<Database> database() {
      return scan.map(Scan::database);
    }
  }

  private Found find(OpenProject opened) {
    Project project = opened.model();
    Checker.Report report = opened.check(Progress.NONE, soFar -> {});
    report.gaps().forEach(gap -> cli().terminal().say("warning: " + gap));
    List<Finding> found = new ArrayList<>(report.findings());
    Optional<BuildCheck> built = build ? Optional.of(checkBuild(project, found)) : Optional.empty();
    built.ifPresent(check -> found.addAll(check.findings()));
    Optional<Scan> used = Optional.empty();
    if (vulns) {
      Scan scan = DatabaseOption.scan(cli(), project);
      used = Optional.of(scan);
      DatabaseOption.tellLimits(cli(), scan);
      found.addAll(DatabaseOption.findings(cli(), opened, scan));
    }
    return new Found(Checker.ordered(project, found), built, used);
  }

  /** {@code old} are the findings that --since leaves out. */
  private int report(Project project, Found found, Optional<List<Finding>> old) {
    List<Finding> findings = found.findings();
    List<Finding> open = findings.stream().filter(each -> each.accepted() == null).toList();
    if (sarif) {
      out().print(sarif(project, omitAccepted ? open : findings, found.scan()));
    } else if (json) {
      out().print(FindingExports.json(project, all ? findings : open));
    } else {
      boolean folds = !notes && !all && failOn != Severity.NOTE;
      (all ? findings : open)
          .stream()
              .filter(each -> !folds || each.severity() != Severity.NOTE)
              .forEach(each -> print(project, each));
      if (folds) {
        summarize(open.stream().filter(each -> each.severity() == Severity.NOTE).toList());
      }
      String verdict =
          found
              .built()
              .map(
                  check -> check.builds() ? " The project builds." : " The project does not build.")
              .orElse("");
      out()
          .print(
              old.map(left -> sinceWords(findings, left))
                      .orElseGet(() -> FindingWords.tally(findings))
                  + verdict
                  + found.database().flatMap(Database::doubt).map(doubt -> " " + doubt).orElse("")
                  + "\n");
    }
    if (sarif || json) {
      old.ifPresent(left -> cli().terminal().say(sinceWords(findings, left)));
    }
    return open.stream().anyMatch(each -> each.severity().atLeast(failOn)) ? Cli.REFUSED : Cli.DONE;
  }

  private String sinceWords(List<Finding> gained, List<Finding> old) {
    long left = old.stream().filter(each -> all || each.accepted() == null).count();
    return (gained.isEmpty()
            ? "No new findings since " + since + "."
            : "New since " + since + ": " + FindingWords.tally(gained))
        + (left == 0 ? "" : " Left out: " + Words.count(left, "old finding") + ".");
  }

  static String sarif(Project project, List<Finding> findings, Optional<Scan> scan) {
    List<String> warnings =
        scan.stream()
            .flatMap(
                known ->
                    Stream.concat(known.database().doubt().stream(), DatabaseOption.gaps(known)))
            .toList();
    return Sarif.of(project, Rules.describedBeside(findings), findings, warnings);
  }

  private void summarize(List<Finding> folded) {
    for (FindingGroup group : FindingGroup.byKind(folded)) {
      out()
          .print(
              "note "
                  + group.key()
                  + " ("
                  + group.findings().size()
                  + "): "
                  + group.subjects()
                  + "\n");
    }
    if (!folded.isEmpty()) {
      out().print("  To read the notes: vendorscope check --notes\n\n");
    }
  }

  private void print(Project project, Finding finding) {
    StringBuilder text =
        new StringBuilder(
            finding.severity().word()
                + " "
                + finding.kind().word()
                + " "
                + finding.subject()
                + (finding.accepted() == null ? "" : " (accepted: " + finding.accepted() + ")")
                + "\n  "
                + finding.message()
                + "\n");
    finding.sites().stream()
        .limit(SITES)
        .forEach(
            site ->
                text.append(
                    "    "
                        + site.describe(project)
                        + (site.role().isEmpty() ? "" : ": " + site.role())
                        + "\n"));
    finding.diff().lines().forEach(line -> text.append("    " + line + "\n"));
    String whatToDo =
        CommandWords.describe(finding.whatToDo(), target.words(cli())).replace("\n", "\n  ");
    out().print(text + (whatToDo.isEmpty() ? "" : "  " + whatToDo + "\n") + "\n");
  }

  private BuildCheck checkBuild(Project project, List<Finding> known) {
    try (Proposal unchanged = new Proposal(project, cli().environment(), List.of())) {
      return unchanged.checkBuild(known, new SparseProgress(cli().terminal()));
    }
  }
}
