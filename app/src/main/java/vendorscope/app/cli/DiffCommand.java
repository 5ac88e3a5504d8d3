package vendorscope.app.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.comparison.Comparison;
import vendorscope.internal.comparison.ComparisonJson;
import vendorscope.internal.comparison.Look;
import vendorscope.internal.comparison.Looks;
import vendorscope.internal.comparison.Sides;
import vendorscope.internal.graph.Names;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.published.SourceChange;
import vendorscope.internal.view.report.PullRequestComment;

@Command(
    name = "diff",
    sortOptions = false,
    description =
        "Says what has changed in the dependencies since a git revision, and what that brings, as"
            + " Markdown for a pull request. With --replaced, prints how a local copy or a fork"
            + " differs from the original.",
    footer = {
      "",
      "Examples:",
      "  vendorscope diff v1.4.0",
      "  vendorscope diff origin/main... --vulns",
      "  vendorscope diff --replaced cobra"
    })
final class DiffCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "REVISION",
      description = "A branch, tag or commit. With ... after it, its merge base with this branch.")
  private @Nullable String revision;

  @Option(
      names = "--replaced",
      paramLabel = "DEP",
      description =
          "Print a unified diff from the published module to the folder or fork that replaces it.")
  private @Nullable String replaced;

  @Option(names = "--vulns", description = "Also compare the known vulnerabilities.")
  private boolean vulns;

  @Mixin private DatabaseOption database = new DatabaseOption();

  @Option(names = "--json", description = "Print a JSON object.")
  private boolean json;

  @Mixin private TargetOptions target = new TargetOptions();

  @Override
  public Integer call() {
    if (replaced != null) {
      return ofReplaced(replaced);
    }
    if (revision == null) {
      throw new InputException("Name a REVISION, or give --replaced DEP.");
    }
    if (database.given() && !vulns) {
      throw new InputException("--db needs --vulns.");
    }
    database.apply(cli());
    Project project = cli().open(target::over).model();
    try (Sides sides = Sides.since(revision, project, cli().environment(), Progress.NONE)) {
      Looks looks = new Looks(sides, Comparison.of(sides), Progress.NONE);
      Comparison comparison =
          looks.with(
              json
                  ? List.of(Look.Aspect.LICENSES, Look.Aspect.SOURCE)
                  : List.of(Look.Aspect.LICENSES, Look.Aspect.SOURCE, Look.Aspect.FINDINGS));
      if (vulns) {
        comparison = comparison.with(looks.vulnerabilities(DatabaseOption.fetch(cli(), project)));
      }
      if (json) {
        comparison.gaps().forEach(gap -> cli().terminal().say("warning: " + gap));
      }
      out().print(json ? ComparisonJson.of(comparison) : PullRequestComment.of(comparison));
    }
    return Cli.DONE;
  }

  private int ofReplaced(String name) {
    if (revision != null || vulns || json || database.given()) {
      throw new InputException("--replaced takes no revision, --vulns, --db or --json.");
    }
    Project project = cli().open(target::over).model();
    new SourceDiff(cli().terminal(), cli().environment(), true)
        .print(
            SourceChange.ofReplaced(project, Names.dependency(project, name), cli().environment()),
            new SparseProgress(cli().terminal()));
    return Cli.DONE;
  }
}
