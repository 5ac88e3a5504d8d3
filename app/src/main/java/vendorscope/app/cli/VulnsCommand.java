package vendorscope.app.cli;

import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingExports;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Project;
import vendorscope.internal.vulnerability.Calls;
import vendorscope.internal.vulnerability.Scan;

@Command(
    name = "vulns",
    sortOptions = false,
    description =
        "Lists the known vulnerabilities of the dependencies and the standard library. The database"
            + " is fetched whole, so nothing about the project is sent.",
    footer = {
      "",
      "Exit status: 1 if a vulnerable package is imported, or with --calls if a vulnerable function"
          + " is called. Accepted vulnerabilities do not count.",
      "",
      "Examples:",
      "  vendorscope vulns",
      "  vendorscope vulns --calls --sarif > vulnerabilities.sarif"
    })
final class VulnsCommand extends Subcommand {
  @Option(names = "--json", description = "Print a JSON array.")
  private boolean json;

  @Option(names = "--sarif", description = "Print SARIF 2.1.0.")
  private boolean sarif;

  @Option(
      names = "--omit-accepted",
      description = "Leave accepted ones out of SARIF, for readers that ignore suppressions.")
  private boolean omitAccepted;

  @Option(
      names = "--calls",
      description = "Also find out which are called, with govulncheck. Slow.")
  private boolean calls;

  @Mixin private DatabaseOption database = new DatabaseOption();
  @Mixin private TargetOptions target = new TargetOptions();

  @Override
  public Integer call() {
    if (json && sarif) {
      throw new InputException("--json cannot be used with --sarif.");
    }
    database.apply(cli());
    OpenProject opened = cli().open(target::over);
    Project project = opened.model();
    project.notices().forEach(notice -> cli().terminal().say("warning: " + notice));
    Scan scan = DatabaseOption.scan(cli(), project);
    if (calls) {
      Calls tracer = new Calls(project, cli().environment());
      if (tracer.obstacle().isEmpty()) {
        cli().terminal().say(Calls.SLOW);
      }
      scan = tracer.trace(scan, new SparseProgress(cli().terminal()));
    }
    List<Finding> findings =
        sarif || calls
            ? DatabaseOption.findings(cli(), opened, scan)
            : DatabaseOption.unplaced(project, scan);
    List<Finding> open = findings.stream().filter(each -> each.accepted() == null).toList();
    if (json || sarif) {
      out()
          .print(
              json
                  ? FindingExports.vulnerabilities(findings)
                  : CheckCommand.sarif(project, omitAccepted ? open : findings, Optional.of(scan)));
      DatabaseOption.tellLimits(cli(), scan);
    } else {
      out().print(new VulnerabilityText(opened.graph(), scan, target.words(cli())).of(findings));
    }
    return open.stream().anyMatch(each -> each.severity() == Severity.ERROR)
        ? Cli.REFUSED
        : Cli.DONE;
  }
}
