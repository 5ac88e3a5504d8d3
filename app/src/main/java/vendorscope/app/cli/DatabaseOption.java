package vendorscope.app.cli;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import vendorscope.internal.change.CommandWords;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.finding.rules.VulnerableCode;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.vulnerability.Database;
import vendorscope.internal.vulnerability.DatabaseSource;
import vendorscope.internal.vulnerability.Scan;
import vendorscope.internal.vulnerability.Scanner;

/** The option that names a vulnerability database. */
final class DatabaseOption {
  @Option(
      names = "--db",
      paramLabel = "URL",
      description =
          "The vulnerability database, on a server or as file:///FOLDER. The default is GOVULNDB,"
              + " or else https://vuln.go.dev.")
  private @Nullable String address;

  boolean given() {
    return address != null;
  }

  /** Makes it the database of the whole command. Call it before the project is opened. */
  void apply(Cli cli) {
    if (address != null) {
      cli.set(
          DatabaseSource.SETTING,
          address.matches("\\w\\w+:.*")
              ? address
              : cli.terminal().workingDirectory().resolve(address).toString());
    }
  }

  /** Fetches the database if it has changed. */
  static Database fetch(Cli cli, Project project) {
    DatabaseSource.Fetched fetched =
        new DatabaseSource(project, cli.environment()).fetch(new SparseProgress(cli.terminal()));
    if (!fetched.warning().isEmpty()) {
      cli.terminal().say("warning: " + fetched.warning());
    }
    return fetched.database();
  }

  /** The same, and matches a project against it. */
  static Scan scan(Cli cli, Project project) {
    return new Scanner(
            fetch(cli, project), project, cli.environment(), new SparseProgress(cli.terminal()))
        .scan();
  }

  /** A scan's findings, with those marked that have been accepted. */
  static List<Finding> findings(Cli cli, OpenProject opened, Scan scan) {
    return Checker.ordered(
        opened.model(), Checker.ofScan(opened.graph(), scan, cli.environment(), Progress.NONE));
  }

  /** The same for a command that shows no places. */
  static List<Finding> unplaced(Project project, Scan scan) {
    return Checker.ordered(project, VulnerableCode.unplaced(scan));
  }

  /** For a command whose output has no place for them, tells the date and the gaps of a scan. */
  static void tellLimits(Cli cli, Scan scan) {
    gaps(scan).forEach(gap -> cli.terminal().say("warning: " + gap));
    cli.terminal().say("Vulnerabilities are from " + scan.database().describe() + ".");
  }

  /** A sentence for each thing that a scan could not judge. */
  static Stream<String> gaps(Scan scan) {
    return scan.gaps().stream()
        .map(gap -> "Not checked for vulnerabilities: " + CommandWords.describe(gap));
  }
}
