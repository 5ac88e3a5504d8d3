package vendorscope.internal.change.plan;

import java.nio.file.Path;
import java.util.function.Function;
import vendorscope.internal.change.DropException;
import vendorscope.internal.change.Forbid;
import vendorscope.internal.project.Project;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.tool.settings.ProjectSettings;
import vendorscope.internal.tool.settings.RuleEdits;

/** Writes rules into vendorscope.yaml, and takes exceptions out, in a project of any tool. */
final class RuleChanges {
  private RuleChanges() {}

  static void forbid(SavePlan plan, Forbid forbid) {
    edit(plan, plan.project(), rules -> rules.with(forbid.rule()));
    plan.outcome("Forbid " + forbid.rule().describe());
  }

  static void drop(SavePlan plan, DropException drop) {
    Project whole = plan.project();
    Project holder =
        whole.parts().stream()
            .filter(
                part -> part.name().equals(drop.project()) && !whole.name().equals(drop.project()))
            .findFirst()
            .orElse(whole);
    edit(plan, holder, rules -> rules.withoutException(drop.rule(), drop.pattern()));
    plan.outcome(
        "Remove the exception "
            + drop.pattern()
            + " from the rule against "
            + drop.rule().deny().written());
  }

  private static void edit(
      SavePlan plan, Project holder, Function<RuleEdits, ProjectSettings> edit) {
    Path file = holder.root().resolve(ProjectSettings.NAME);
    plan.write(
        file, edit.apply(new RuleEdits(new ProjectSettings(file, plan.textOf(file)))).text());
  }
}
