package vendorscope.app.cli;

import java.util.List;
import picocli.CommandLine.Option;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.ProjectEditor;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.Saver;

/** What the commands that change a project share: plan, tell, then save or print the diff. */
abstract class ChangeCommand extends Subcommand {
  @Option(names = "--dry-run", description = "Print the diff and write nothing.")
  private boolean dryRun;

  @Option(names = "--no-vendor", description = "Leave vendor/ alone.")
  private boolean noVendor;

  @Option(
      names = "--force",
      description =
          "Go ahead even if a fork's replace or edits made by hand in vendor/ would be lost.")
  private boolean force;

  abstract Change change(ProjectEditor editor);

  @Override
  public final Integer call() {
    Terminal terminal = cli().terminal();
    ProjectEditor editor =
        new ProjectEditor(cli().project(usual -> usual.withTests(true)), cli().environment());
    try (SavePlan plan = editor.plan(List.of(change(editor)), !noVendor, terminal::say)) {
      plan.notes().forEach(note -> terminal.say("note: " + note));
      if (dryRun) {
        plan.texts().forEach(edit -> out().print(edit.diff()));
      }
      if (!force && !plan.questions().isEmpty()) {
        throw new ChangeException(
            String.join("\n", plan.questions())
                + "\nNothing was written. Use --force to go ahead.");
      }
      if (!dryRun) {
        new Saver(cli().environment()).save(plan, force);
        plan.outcomes()
            .forEach(
                outcome ->
                    out().print(outcome + (plan.empty() ? ": nothing to change" : "") + "\n"));
        plan.texts()
            .forEach(
                edit ->
                    out()
                        .print(
                            "  "
                                + edit.name()
                                + (edit.after().isEmpty() ? ": removed\n" : ": written\n")));
      }
      plan.vendorEdits()
          .forEach(
              edit ->
                  out()
                      .print(
                          (dryRun ? "" : "  ")
                              + "vendor/"
                              + edit.dependency()
                              + ": "
                              + edit.summary()
                              + "\n"));
    }
    return Cli.DONE;
  }
}
