package vendorscope.internal.repair;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.build.LackingException;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.Fixes;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.rules.BuildCheck;
import vendorscope.internal.finding.rules.BuildFault;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.finding.rules.NewBreaches;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Difference;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.save.Note;
import vendorscope.internal.save.SavePlan;

/** Tries fixes, and passes them only if their findings are gone and no error is new. */
final class SecondLook {
  /** How often the fixes of new errors are added. */
  private static final int ROUNDS = 3;

  private final Attempts attempts;
  private final List<Finding> before;
  private final Set<Note> notes = new LinkedHashSet<>();

  /**
   * What came of some fixes.
   *
   * @param changes they, with any others that they turned out to need
   * @param findings those that reading would give afterwards
   * @param objection why they are not to be saved; null if they are
   */
  record Verdict(List<Change> changes, List<Finding> findings, @Nullable Note objection) {}

  /** {@code before} has the findings of the project as it is. */
  SecondLook(Attempts attempts, List<Finding> before) {
    this.attempts = attempts;
    this.before = before;
  }

  /** What could not be looked at. */
  List<Note> notes() {
    return List.copyOf(notes);
  }

  /**
   * Tries one of several fixes, which is not to hold up the others if it needs a network that
   * fails.
   */
  Verdict beside(List<Change> fixes, List<Finding> meant) {
    try {
      return at(fixes, meant);
    } catch (ChangeException e) {
      if (e.kind() != ChangeException.Kind.UNAVAILABLE) {
        throw e;
      }
      return objecting(Note.of(e).after("Its fix could not be tried. "));
    }
  }

  Verdict at(List<Change> fixes, List<Finding> meant) {
    try {
      Verdict read = ofReading(fixes, meant);
      return read.objection() == null && needsBuild(read.changes(), meant)
          ? built(read, meant)
          : read;
    } catch (ChangeException e) {
      if (Attempts.inconclusive(e) || e.kind() == ChangeException.Kind.NEEDS_GO) {
        throw e;
      }
      Note why = Note.of(e).after("Its fix cannot be made. ");
      return objecting(attempts.releases().pastGone(e).map(why::advising).orElse(why));
    }
  }

  static List<Finding> open(List<Finding> findings) {
    return findings.stream().filter(each -> each.accepted() == null).toList();
  }

  static boolean same(Finding one, Finding other) {
    return one.kind() == other.kind() && one.subject().equals(other.subject());
  }

  /** Whether a later finding is an earlier one, and no milder. */
  static boolean remains(Finding earlier, Finding later) {
    return same(earlier, later) && later.severity().atLeast(earlier.severity());
  }

  /** The same without a build. */
  Verdict ofReading(List<Change> fixes, List<Finding> meant) {
    List<Change> changes = fixes;
    for (int round = 1; ; round++) {
      List<Finding> after = attempts.findings(changes);
      List<Finding> staying = after.stream().filter(each -> stays(each, meant)).toList();
      if (!staying.isEmpty()) {
        return objecting(account(changes, "the finding stays", staying));
      }
      Optional<Note> loss = blindLoss(changes);
      if (loss.isPresent()) {
        return objecting(loss.get());
      }
      List<Finding> fresh = after.stream().filter(this::newError).toList();
      if (fresh.isEmpty()) {
        return new Verdict(changes, after, null);
      }
      List<Change> more = Attempts.joined(Fixes.of(fresh), changes);
      if (round == ROUNDS
          || more.size() == changes.size()
          || !fresh.stream().allMatch(Fixes::evident)) {
        return objecting(account(changes, "it brings a new error", fresh));
      }
      changes = more;
    }
  }

  /**
   * Go takes a file whose imports it cannot read for one that has none, and drops what only that
   * file needs.
   */
  private Optional<Note> blindLoss(List<Change> changes) {
    List<String> unread =
        attempts.project().packages().values().stream()
            .filter(
                each ->
                    each.origin() == Origin.LOCAL
                        && (each.has(PackageError.Kind.BROKEN_HEADER)
                            || each.has(PackageError.Kind.UNREADABLE)))
            .map(GoPackage::path)
            .toList();
    Proposal proposal = attempts.proposal(changes);
    if (unread.isEmpty()
        || !(proposal.ofPlan(attempts.progress(), SecondLook::unvendors)
            || proposal.delta(attempts.progress()).moves().stream()
                .anyMatch(move -> move.to() == null))) {
      return Optional.empty();
    }
    return Optional.of(
        Note.of(
            "Its fix would drop code that "
                + Words.some(unread)
                + " may import. Correct the files of that first."));
  }

  private static boolean unvendors(SavePlan plan) {
    return plan.vendorEdits().stream()
        .flatMap(edit -> edit.files().stream())
        .anyMatch(file -> file.difference() == Difference.REMOVED);
  }

  /** Several findings may have one kind and subject, and only some of them a fix. */
  private boolean stays(Finding after, List<Finding> meant) {
    return meant.stream().anyMatch(each -> remains(each, after))
        && before.stream()
            .noneMatch(
                other ->
                    !meant.contains(other)
                        && same(other, after)
                        && other.summary().equals(after.summary()));
  }

  /** A broken rule is left to the save, which asks for consent as with any change. */
  private boolean newError(Finding after) {
    return after.severity() == Severity.ERROR
        && !NewBreaches.breach(after)
        && !attempts.project().halfRead()
        && before.stream()
            .noneMatch(each -> same(each, after) && each.severity() == Severity.ERROR);
  }

  /**
   * Reading cannot tell whether other versions compile, nor what go will say of a module that it
   * has yet to load.
   */
  private boolean needsBuild(List<Change> changes, List<Finding> meant) {
    if (meant.stream().anyMatch(each -> Rules.needsBuild(each.kind()))) {
      return true;
    }
    Project project = attempts.project();
    return project.tool().resolvedByGo()
        && !project.halfRead()
        && (meant.stream().anyMatch(each -> each.severity() == Severity.ERROR)
            || attempts.proposal(changes).delta(attempts.progress()).moves().stream()
                .anyMatch(move -> move.to() != null));
  }

  private Verdict built(Verdict read, List<Finding> meant) {
    Attempt attempt;
    try {
      attempt = attempts.build(read.changes());
    } catch (LackingException e) {
      notes.add(Note.of(e).after("The result was read, but not built. "));
      return read;
    }
    if (attempt.faults().isEmpty()) {
      return read;
    }
    List<Finding> staying =
        Checker.ofBuild(
                attempt.after(), attempt.errors(), attempts.environment(), attempts.progress())
            .stream()
            .filter(each -> stays(each, meant))
            .toList();
    if (!staying.isEmpty()) {
      return objecting(account(read.changes(), "the finding stays", staying));
    }
    Attempt baseline = attempts.build(List.of());
    List<Finding> unexplained =
        BuildCheck.of(
                attempt.after(),
                attempt.errors(),
                read.findings(),
                attempts.environment(),
                attempts.progress())
            .findings();
    List<BuildFault> caused =
        attempt.causedSince(baseline).stream()
            .filter(
                fault ->
                    unexplained.stream().anyMatch(each -> each.subject().equals(fault.subject())))
            .toList();
    if (caused.isEmpty() || !attempts.project().tool().resolvedByGo()) {
      return read;
    }
    BuildSearch.Result search =
        new BuildSearch(attempts, baseline, attempt).mend(List.of(), BuildSearch.Pins.NONE);
    Attempt mended = search.mended();
    if (mended != null) {
      return ofReading(mended.changes(), meant);
    }
    List<String> lines =
        new ArrayList<>(List.of(caused.get(0).errors().get(0).describe(attempt.after())));
    lines.addAll(search.account().items());
    return objecting(
        new Note(
            Note.Kind.OTHER,
            tried(read.changes()) + ", but then the project does not build:",
            lines,
            anyway(attempt)));
  }

  /** The user may want the versions all the same, and change the code to fit. */
  private static List<Advice> anyway(Attempt attempt) {
    List<Change> uses = new ArrayList<>();
    for (Delta.Move move : attempt.delta().moves()) {
      boolean meant =
          attempt.changes().stream().anyMatch(change -> change.dependency().equals(move.name()));
      Optional<String> version =
          attempt
              .after()
              .dependency(move.name())
              .filter(each -> !each.pinned() && each.source() == null)
              .map(Dependency::version);
      if (meant && move.from() != null && version.isPresent()) {
        uses.add(new Change.Use(move.name(), version.get()));
      }
    }
    return uses.isEmpty()
        ? List.of()
        : List.of(new Advice("To make the change anyway", new Action.Together(uses)));
  }

  private Note account(List<Change> changes, String outcome, List<Finding> findings) {
    List<String> lines = new ArrayList<>(findings.stream().limit(3).map(Finding::message).toList());
    attempts
        .proposal(changes)
        .ofPlan(attempts.progress(), SavePlan::failures)
        .forEach(failure -> lines.add(Failures.describe(failure)));
    return new Note(Note.Kind.OTHER, tried(changes) + ", but " + outcome + ":", lines, List.of());
  }

  private String tried(List<Change> changes) {
    List<String> outcomes =
        attempts.proposal(changes).ofPlan(attempts.progress(), SavePlan::outcomes);
    return "Its fix was tried"
        + (outcomes.isEmpty() ? "" : " (" + String.join("; ", outcomes) + ")");
  }

  private Verdict objecting(Note why) {
    return new Verdict(List.of(), before, why);
  }
}
