package vendorscope.app.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Forbid;
import vendorscope.internal.finding.RuleTrial;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.tool.settings.StoredRule;

@Command(
    name = "forbid",
    sortOptions = false,
    description =
        "Adds a rule to vendorscope.yaml that keeps some packages out, and says what breaks it"
            + " today.",
    footer = {
      "",
      "Examples:",
      "  vendorscope forbid github.com/mattn/go-sqlite3/... --from ./cmd/agent --reason cgo",
      "  vendorscope forbid github.com/pkg/errors --direct --except-current --reason 'use errors'"
    })
final class ForbidCommand extends ChangeCommand {
  @Parameters(
      paramLabel = "PATTERN",
      description = "An import path, or a folder such as ./store. With /... it includes all below.")
  private String deny = "";

  @Option(
      names = "--from",
      paramLabel = "PATTERN",
      description = "Your packages that the rule is for. The default is all that ship.")
  private List<String> from = new ArrayList<>();

  @Option(names = "--direct", description = "Forbid only imports in your own files.")
  private boolean direct;

  @Option(
      names = "--except",
      paramLabel = "PATTERN",
      description = "Your packages whose imports are let through.")
  private List<String> except = new ArrayList<>();

  @Option(
      names = "--except-current",
      description = "List the packages that break the rule today as exceptions.")
  private boolean exceptCurrent;

  @Option(
      names = "--reason",
      required = true,
      paramLabel = "TEXT",
      description = "Why, in one line.")
  private String reason = "";

  @Override
  OpenProject open() {
    return cli().open(usual -> usual);
  }

  @Override
  List<Change> changes(OpenProject opened) {
    RuleTrial trial =
        RuleTrial.of(opened.graph(), StoredRule.of(deny, from, direct, except, reason));
    Forbid forbid = trial.change(reason, exceptCurrent);
    cli().warnAbout(opened.model());
    trial.doubts().forEach(doubt -> cli().terminal().say("warning: " + doubt));
    cli().terminal().say(trial.summary());
    for (RuleTrial.Case each : trial.cases()) {
      cli().terminal().say("  " + each.lines(opened.model()) + ": " + each.chain());
    }

    return List.of(forbid);
  }
}
