package vendorscope.app.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import vendorscope.internal.history.Comparison;
import vendorscope.internal.project.Progress;
import vendorscope.internal.view.report.PullRequestComment;

@Command(
    name = "diff",
    sortOptions = false,
    description =
        "Says which dependencies and duplicates have changed since a git revision, as Markdown for"
            + " a pull request.",
    footer = {"", "Examples:", "  vendorscope diff v1.4.0", "  vendorscope diff origin/main..."})
final class DiffCommand extends Subcommand {
  @Parameters(
      paramLabel = "REVISION",
      description = "A branch, tag or commit. With ... after it, its merge base with this branch.")
  private String revision = "";

  @Mixin private TargetOptions target = new TargetOptions();

  @Override
  public Integer call() {
    out()
        .print(
            PullRequestComment.of(
                Comparison.with(
                    revision,
                    cli().open(target::over).model(),
                    cli().environment(),
                    Progress.NONE)));
    return Cli.DONE;
  }
}
