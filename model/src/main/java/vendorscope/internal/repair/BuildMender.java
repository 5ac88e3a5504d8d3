package vendorscope.internal.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.rules.BuildCause;
import vendorscope.internal.finding.rules.BuildCheck;
import vendorscope.internal.finding.rules.BuildFault;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.save.Note;

/**
 * Builds a project with the fixes so far, and adds the cures of the errors that a request means.
 *
 * @param stuck the dependencies that lack a package, which the fix that was asked for could not
 *     supply
 */
record BuildMender(Attempts attempts, FixRequest request, Set<String> stuck) {

  /**
   * How far it came.
   *
   * @param unfixed the errors that stay, without those that reading explains
   * @param reasons what was wrong, for each error that has been cured
   */
  record Outcome(List<Change> changes, boolean builds, List<Unfixed> unfixed, List<Note> reasons) {}

  /** Fails if go cannot get as far as judging the code. */
  Outcome mend(List<Change> changes) {
    Attempt state = attempts.build(changes);
    ChangeException refusal = state.refusal();
    if (refusal != null) {
      throw refusal;
    }
    if (state.builds()) {
      return new Outcome(changes, true, List.of(), List.of());
    }
    if (attempts.fetchModuleGraph()) {
      state = attempts.build(changes);
    }
    List<Finding> asked = asked(state);
    Map<String, Note> accounts = new HashMap<>();
    for (BuildFault fault : state.faults()) {
      if (state.stillHas(fault)
          && searches(fault.cause())
          && asked.stream().anyMatch(each -> each.subject().equals(fault.subject()))) {
        state = cured(state, fault, accounts);
      }
    }
    List<Unfixed> left = new ArrayList<>();
    List<Finding> unexplained = unexplained(state);
    for (Finding each : findings(state, List.of())) {
      Note account = accounts.get(each.subject());
      boolean fails =
          (request.wantsBuild() && request.subject() == null)
              || asked.stream().anyMatch(other -> SecondLook.same(other, each));
      if (account != null) {
        left.add(
            new Unfixed(
                each,
                account.after((each.message() + "\n" + each.whatToDo().text()).strip() + "\n"),
                fails));
      } else if (unexplained.stream().anyMatch(other -> SecondLook.same(other, each))) {
        left.add(new Unfixed(each, Unfixed.untried(each), fails));
      }
    }
    return new Outcome(
        state.changes(), state.builds(), left, reasons(asked, findings(state, List.of())));
  }

  private static List<Note> reasons(List<Finding> asked, List<Finding> after) {
    List<Note> reasons = new ArrayList<>();
    for (Finding each : asked) {
      if (after.stream().noneMatch(other -> SecondLook.same(each, other))) {
        String cause = each.whatToDo().text();
        reasons.add(
            Note.of(
                "The build failed at "
                    + each.subject()
                    + "."
                    + (cause.isBlank() ? "" : " " + cause)));
      }
    }
    return reasons;
  }

  /** A search that was asked for also takes on what reading has found and could not fix. */
  private List<Finding> asked(Attempt state) {
    if (request.kind() == null) {
      return unexplained(state);
    }
    List<Finding> all = findings(state, List.of());
    return request.wantsBuild()
        ? request.among(all)
        : all.stream().filter(each -> stuck.contains(each.subject())).toList();
  }

  private boolean searches(BuildCause cause) {
    return cause.ofVersions() && (request.kind() != null || !cause.takesADecision());
  }

  /** The build with a fault's cure; or the same as before, with an account of why. */
  private Attempt cured(Attempt state, BuildFault fault, Map<String, Note> accounts) {
    BuildSearch.Result result =
        new BuildSearch(attempts, state, state)
            .mend(
                List.of(fault),
                request.kind() == null ? BuildSearch.Pins.NONE : BuildSearch.Pins.NEW);
    Attempt mended = result.mended();
    if (mended == null) {
      accounts.put(fault.subject(), result.account());
      return state;
    }
    Note objection =
        new SecondLook(attempts, attempts.findings(state.changes()))
            .ofReading(mended.changes(), List.of())
            .objection();
    if (objection != null) {
      accounts.put(fault.subject(), objection);
    }
    return objection == null ? mended : state;
  }

  private List<Finding> unexplained(Attempt attempt) {
    return attempt.builds() ? List.of() : findings(attempt, attempts.findings(attempt.changes()));
  }

  private List<Finding> findings(Attempt attempt, List<Finding> known) {
    BuildCheck check =
        BuildCheck.of(
            attempt.after(), attempt.errors(), known, attempts.environment(), attempts.progress());
    return SecondLook.open(
        Checker.ordered(attempts.project(), check.findings(), attempt.changes()));
  }
}
