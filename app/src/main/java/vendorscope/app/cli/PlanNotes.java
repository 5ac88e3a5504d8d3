package vendorscope.app.cli;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.CommandWords;
import vendorscope.internal.change.Reach;
import vendorscope.internal.comparison.Comparison;
import vendorscope.internal.comparison.ComparisonText;
import vendorscope.internal.comparison.Concern;
import vendorscope.internal.comparison.Look;
import vendorscope.internal.comparison.Looks;
import vendorscope.internal.comparison.Remark;
import vendorscope.internal.comparison.RemarkWords;
import vendorscope.internal.comparison.Row;
import vendorscope.internal.comparison.Sides;
import vendorscope.internal.library.Licence;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.proposal.Consequences;
import vendorscope.internal.proposal.PreparedPlan;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.save.Note;
import vendorscope.internal.save.SavePlan;

/** Tells what follows from a plan, on standard error. */
record PlanNotes(Terminal terminal, Proposal proposal, PreparedPlan prepared, Progress progress) {
  /** The findings and the APIs would each take as long as the plan. */
  private static final List<Look.Aspect> IN_A_DRY_RUN =
      Stream.concat(Look.Aspect.QUICK.stream(), Stream.of(Look.Aspect.RETRACTIONS)).toList();

  /**
   * The whole comparison, in place of the notes that say the same. Only the note on the go line
   * names its module.
   */
  void tellInFull(Set<Look.Aspect> checked) {
    Optional<Comparison> comparison = compared(IN_A_DRY_RUN);
    comparison.ifPresent(
        found ->
            terminal.say(
                "What changes:\n  " + String.join("\n  ", ComparisonText.lines(found, checked))));
    tell(
        note ->
            comparison.isEmpty() || !note.kind().compared() || note.kind() == Note.Kind.GO_LINE);
  }

  /** The plan's notes, and the licenses that are worth a look. */
  void tellBriefly() {
    compared(List.of(Look.Aspect.LICENSES)).ifPresent(this::tellLicenses);
    tellNotes();
  }

  void tellNotes() {
    tell(note -> true);
  }

  private void tell(Predicate<Note> wanted) {
    SavePlan plan = prepared.plan();
    plan.notes().stream()
        .filter(wanted)
        .forEach(note -> terminal.say("note: " + CommandWords.describe(note)));
    plan.offers().forEach(offer -> terminal.say("note: " + CommandWords.sentence(offer)));
    Consequences follows = prepared.consequences();
    if (!follows.links().isEmpty()) {
      terminal.say(
          "note: What changed upstream:\n  " + String.join("\n  ", follows.links().values()));
    }
    // No one command both moves pins and sets versions.
    for (boolean pinned : List.of(true, false)) {
      List<Change> rest =
          follows.family().stream().filter(change -> change.leavesPinned(false) == pinned).toList();
      if (!rest.isEmpty()) {
        Advice advice = new Advice("To change the rest", new Action.Together(rest));
        terminal.say(
            "note: That changes only part of a module family. " + CommandWords.sentence(advice));
      }
    }
  }

  private void tellLicenses(Comparison comparison) {
    for (Row row : comparison.moving()) {
      Remark.License license = comparison.remark(row, Remark.License.class).orElse(null);
      Licence now = license == null ? null : license.to();
      if (license != null
          && now != null
          && license.concern() != Concern.NONE
          && (license.changes() || !now.files().isEmpty())) {
        terminal.say("note: " + row.name() + ": " + RemarkWords.of(license).full() + ".");
      }
    }
  }

  /** Empty if no code moves, or if the result cannot be read, which the plan's notes then say. */
  private Optional<Comparison> compared(List<Look.Aspect> aspects) {
    if (proposal.converts() || proposal.reach() != Reach.VERSIONS || prepared.plan().empty()) {
      return Optional.empty();
    }
    try (Sides sides = Sides.of(proposal, prepared, progress)) {
      return Optional.of(Comparison.of(sides))
          .filter(found -> !found.moving().isEmpty())
          .map(found -> new Looks(sides, found, progress).with(aspects));
    } catch (InputException | ChangeException e) {
      return Optional.empty();
    }
  }
}
