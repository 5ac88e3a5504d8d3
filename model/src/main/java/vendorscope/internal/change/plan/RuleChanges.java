package vendorscope.internal.change.plan;

import java.nio.file.Path;
import java.util.function.Function;
import vendorscope.internal.change.DropException;
import vendorscope.internal.change.Forbid;
import vendorscope.internal.finding.RuleTrial;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.tool.settings.ProjectSettings;
import vendorscope.internal.tool.settings.RuleEdits;

/** Writes rules into vendorscope.yaml, and takes exceptions out, in a project of any tool. */
final class RuleChanges {
  private RuleChanges() {}

  static void forbid(SavePlan plan, Forbid forbid) {
    edit(plan, "", rules -> rules.with(forbid.rule()));
    plan.outcome("Forbid " + forbid.rule().describe());
    RuleTrial trial = RuleTrial.of(new ImportGraph(plan.project()), forbid.rule());
    if (!trial.cases().isEmpty()) {
      plan.note(
          "The rule against "
              + forbid.rule().describe()
              + " is broken today, in "
              + Words.some(trial.exceptions())
              + ".",
          new Advice("To let those through", trial.change(forbid.rule().reason(), true)));
    }
  }

  static void drop(SavePlan plan, DropException drop) {
    edit(plan, drop.folder(), rules -> rules.withoutException(drop.rule(), drop.pattern()));
    plan.outcome(
        "Remove the exception "
            + drop.pattern()
            + " from the rule against "
            + drop.rule().deny().written());
  }

  private static void edit(
      SavePlan plan, String folder, Function<RuleEdits, ProjectSettings> edit) {
    Path file = plan.project().root().resolve(folder).normalize().resolve(ProjectSettings.NAME);
    plan.write(
        file, edit.apply(new RuleEdits(new ProjectSettings(file, plan.textOf(file)))).text());
  }
}
