package vendorscope.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.CommandWords;
import vendorscope.internal.change.plan.BulkSelection;
import vendorscope.internal.comparison.Look;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Status;
import vendorscope.internal.proposal.PreparedPlan;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.repair.Repair;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.vulnerability.Effect;

/** What the commands that change a project share: plan, tell, then save or print the diff. */
abstract class ChangeCommand extends Subcommand {
  @Option(names = "--dry-run", description = "Print the diff and write nothing.")
  private boolean dryRun;

  @Option(names = "--no-vendor", description = "Leave vendor/ alone.")
  private boolean noVendor;

  @Option(
      names = "--force",
      description =
          "Go ahead even if a rule would be broken, or something lost, such as edits made by hand"
              + " in vendor/.")
  private boolean force;

  private @Nullable Repair repair;
  private boolean startedOver;

  /** None if nothing matches what was asked for. */
  abstract List<Change> changes(OpenProject opened);

  OpenProject open() {
    return cli().open(usual -> usual.withTests(true));
  }

  @Override
  public Integer call() {
    try {
      return run();
    } finally {
      closeRepair();
    }
  }

  /**
   * Takes over the repair that the changes come from, so that what is saved is the very plan that
   * was tried. After saving a preliminary one, the command starts once more.
   */
  final Repair adopt(Repair tried) {
    repair = tried;
    return tried;
  }

  /** The one adopted since the command last started. */
  final @Nullable Repair repair() {
    return repair;
  }

  /** Whether a preliminary repair has been saved. */
  final boolean startedOver() {
    return startedOver;
  }

  final boolean leavesVendor() {
    return noVendor;
  }

  private void closeRepair() {
    if (repair != null) {
      repair.close();
      repair = null;
    }
  }

  private Proposal propose(OpenProject opened, List<Change> changes) {
    return repair != null && !noVendor
        ? repair.proposal().with(changes)
        : new Proposal(opened.model(), cli().environment(), changes, !noVendor);
  }

  private int run() {
    OpenProject opened = open();
    List<Change> changes = changes(opened);
    if (changes.isEmpty()) {
      tellWhatIsLeft(Effect.NONE);
      cli().terminal().say(nothing());
      return status();
    }
    Progress progress = new SparseProgress(cli().terminal());
    try (Proposal proposal = propose(opened, changes);
        PreparedPlan plan = proposal.prepare(progress)) {
      carryOut(plan, new PlanNotes(cli().terminal(), proposal, plan, progress));
      tellWhatIsLeft(plan.consequences().effect());
      for (ChangeException failure : plan.plan().failures()) {
        cli().terminal().say("vendorscope: " + CommandWords.describe(failure));
        Cli.advise(cli().terminal(), failure);
      }
      if (!plan.plan().failures().isEmpty()) {
        return Cli.REFUSED;
      }
    }
    if (startedOver || repair == null || !repair.preliminary()) {
      return status();
    }
    if (dryRun) {
      cli().terminal().say("note: The rest can be planned only once that is saved.");
      return status();
    }
    closeRepair();
    startedOver = true;
    return run();
  }

  /** Called last, with what the changes do to known vulnerabilities. */
  void tellWhatIsLeft(Effect effect) {}

  /** Reasons of the command's own for which a save takes --force. */
  List<String> questions() {
    return List.of();
  }

  /** Whether the comparison has yet to be told. */
  boolean compares() {
    return true;
  }

  /** What the command has looked at itself, and speaks of. */
  Set<Look.Aspect> checked() {
    return Set.of();
  }

  /** What to say if there are no changes. */
  String nothing() {
    return "No dependency matches, so nothing was changed.";
  }

  /** The exit status once the changes are made. */
  int status() {
    return Cli.DONE;
  }

  /** Prints a result; beside a dry run's diff, as a message. */
  final void report(String line) {
    (dryRun ? cli().terminal().err() : out()).print(line + "\n");
  }

  /** One change for each name, and those that any selectors among them stand for. */
  final List<Change> each(
      Project project,
      List<String> arguments,
      Function<String, Change> named,
      BiFunction<BulkSelection, Predicate<Set<Status>>, List<Change>> selected) {
    Map<Boolean, List<String>> words =
        arguments.stream().collect(Collectors.partitioningBy(word -> word.startsWith("+")));
    List<Change> changes =
        new ArrayList<>(words.getOrDefault(false, List.of()).stream().map(named).toList());
    List<String> selectors = words.getOrDefault(true, List.of());
    if (!selectors.isEmpty()) {
      Predicate<Set<Status>> test = Status.selecting(selectors);
      changes.addAll(
          selected.apply(new BulkSelection(project, cli().environment(), Progress.NONE), test));
    }
    return changes.stream().distinct().toList();
  }

  /** Insists on either names or {@code --all}. */
  static void requireNamesOrAll(List<String> names, boolean all) {
    if (all != names.isEmpty()) {
      throw new InputException(
          all ? "--all takes no dependency." : "Name a dependency, or give --all.");
    }
  }

  private void carryOut(PreparedPlan prepared, PlanNotes notes) {
    SavePlan plan = prepared.plan();
    Terminal terminal = cli().terminal();
    if (dryRun) {
      plan.outcomes().forEach(terminal::say);
    }
    if (!compares()) {
      notes.tellNotes();
    } else if (dryRun) {
      notes.tellInFull(checked());
    } else {
      notes.tellBriefly();
    }
    if (dryRun) {
      out().print(prepared.diff());
    }
    List<String> questions =
        Stream.concat(questions().stream(), plan.questions().stream().map(CommandWords::describe))
            .toList();
    if (!force && !questions.isEmpty()) {
      throw new ChangeException(
          String.join("\n", questions) + "\nNothing was written. Use --force to go ahead.");
    }
    prepared.breaches().questions().forEach(each -> terminal.say("warning: " + each.text()));
    if (!dryRun) {
      prepared.save(force);
      plan.outcomes()
          .forEach(
              outcome -> out().print(outcome + (plan.empty() ? ": nothing to change" : "") + "\n"));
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
                out().print((dryRun ? "" : "  ") + edit.folder() + ": " + edit.summary() + "\n"));
  }
}
