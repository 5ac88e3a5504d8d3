package vendorscope.internal.version;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import vendorscope.internal.change.terms.NewerVersions;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.save.Note;

/**
 * Holds to the limits of an upgrade what its versions bring with them, which only planning shows in
 * full.
 */
record BroughtAlong(VersionCatalog catalog, Terms terms) {

  /** Why a proposal breaks the limits, if it does. */
  Optional<Note> objection(Proposal proposal, Progress progress) {
    for (Note note : proposal.notes(progress)) {
      if (terms.keepGo() && note.kind() == Note.Kind.GO_LINE) {
        return Optional.of(note);
      }
    }
    if (!terms.patch() && terms.minAge().isZero()) {
      return Optional.empty();
    }
    Delta delta = proposal.delta(progress);
    Set<String> unasked = inUse(delta.after());
    proposal.changes().forEach(change -> unasked.remove(change.dependency()));
    Set<String> before = inUse(delta.before());
    for (Delta.Move move : delta.moves()) {
      Optional<String> why =
          unasked.contains(move.name())
              ? objection(move, before.contains(move.name()), delta.after())
              : Optional.empty();
      if (why.isPresent()) {
        return Optional.of(new Note(Note.Kind.HELD_BACK, why.get(), List.of(), List.of()));
      }
    }
    return Optional.empty();
  }

  private Optional<String> objection(Delta.Move move, boolean wasUsed, Project after) {
    String from = move.from();
    String to = move.to();
    Optional<String> step =
        wasUsed && from != null && to != null ? terms.againstStep(from, to) : Optional.empty();
    if (step.isPresent()) {
      return Optional.of("brings " + move.name() + " " + to + ", which " + step.get());
    }
    NewerVersions offered = catalog.newerVersions(catalog.project().parts().get(0), terms);
    return VersionCatalog.attempt(
        () -> offered.tooYoung(after.dependency(move.name()).orElseThrow()));
  }

  /** A module that is only in the module graph gives the project no code. */
  private static Set<String> inUse(Project project) {
    Set<String> names =
        project.packages().values().stream()
            .map(each -> each.copy().name())
            .collect(Collectors.toCollection(HashSet::new));
    project.dependencies().stream()
        .filter(each -> each.constraint() != null)
        .forEach(each -> names.add(each.name()));
    names.removeIf(name -> project.dependency(name).isEmpty());
    return names;
  }
}
