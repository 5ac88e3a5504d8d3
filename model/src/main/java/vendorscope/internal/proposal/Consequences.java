package vendorscope.internal.proposal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.PinEdit;
import vendorscope.internal.change.Reach;
import vendorscope.internal.change.SortedEdits;
import vendorscope.internal.change.terms.Family;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.graph.NewImports;
import vendorscope.internal.library.CompareLinks;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Versions;
import vendorscope.internal.save.Note;
import vendorscope.internal.vulnerability.Database;
import vendorscope.internal.vulnerability.DatabaseSource;
import vendorscope.internal.vulnerability.Effect;
import vendorscope.internal.vulnerability.Scan;
import vendorscope.internal.vulnerability.Scanner;

/**
 * What only reading the project as a proposal would leave it can tell.
 *
 * @param effect on known vulnerabilities, if there is a database at hand
 * @param links for each dependency that moves, the page that compares its two versions
 * @param family the changes that would bring along the rest of a family that moves in part
 */
public record Consequences(
    List<Note> notes, Effect effect, SortedMap<String, String> links, List<Change> family) {
  static final Consequences NONE = saying(List.of());

  static Consequences of(Proposal proposal, Environment environment, Progress progress) {
    Project before = proposal.project();
    try {
      Delta delta =
          proposal.reach() == Reach.VERSIONS
              ? proposal.delta(progress)
              : Delta.between(before, before);
      List<String> compared = new ArrayList<>(NewImports.sentences(delta));
      List<String> notes = new ArrayList<>();
      if (proposal.reach() == Reach.VERSIONS) {
        notes.addAll(ForeseenFaults.of(proposal, environment, progress));
      }
      SortedEdits edits = SortedEdits.among(proposal.changes());
      edits
          .switches()
          .forEach(change -> delta.stillHeld(change.dependency()).ifPresent(notes::add));
      Effect effect = vulnerabilities(delta, edits, environment, progress, notes);
      compared.addAll(effect.sentences());
      return new Consequences(
          Stream.concat(
                  compared.stream()
                      .map(text -> new Note(Note.Kind.COMPARED, text, List.of(), List.of())),
                  notes.stream().map(Note::of))
              .toList(),
          effect,
          links(delta),
          restOfFamilies(delta, SortedEdits.names(edits.all()), environment));
    } catch (InputException | ChangeException e) {
      return saying(
          List.of(
              Note.of(
                  "The result could not be read, so what else this brings is not known. "
                      + Failures.describe(e))));
    }
  }

  private static Consequences saying(List<Note> notes) {
    return new Consequences(notes, Effect.NONE, Collections.emptySortedMap(), List.of());
  }

  /** Also adds to the notes which pins hold a vulnerable version. */
  private static Effect vulnerabilities(
      Delta delta,
      SortedEdits edits,
      Environment environment,
      Progress progress,
      List<String> notes) {
    try {
      Optional<Database> database = new DatabaseSource(delta.before(), environment).atHand();
      if (database.isEmpty()) {
        return Effect.NONE;
      }
      progress.report("Looking for vulnerabilities");
      Scanner scanner = new Scanner(database.get(), delta.before(), environment, progress);
      Scan before = scanner.scan();
      Scan after = scanner.scan(delta.after());
      Effect effect = new Effect(before, after);

      for (PinEdit pin : edits.pins()) {
        Optional<String> warning =
            after
                .governed(pin.dependency())
                .flatMap(pinned -> pinned.advisories().warning(pinned.version()));
        if (pin.leavesPinned(true) && warning.isPresent()) {
          notes.add(
              "The pin of " + pin.dependency() + " holds a vulnerable version. " + warning.get());
        }
      }
      return effect;
    } catch (InputException e) {
      notes.add(
          "What this does to known vulnerabilities could not be found out. "
              + Failures.describe(e));
      return Effect.NONE;
    }
  }

  private static SortedMap<String, String> links(Delta delta) {
    SortedMap<String, String> links = new TreeMap<>();
    for (Delta.Move move : delta.moves()) {
      if (delta.after().dependency(move.name()).filter(each -> each.source() == null).isPresent()) {
        CompareLinks.of(move.name(), move.from(), move.to())
            .ifPresent(link -> links.put(move.name(), link));
      }
    }
    return links;
  }

  /** An update of everything names none, and has taken all that it could. */
  private static List<Change> restOfFamilies(
      Delta delta, Set<String> named, Environment environment) {
    if (delta.moves().isEmpty()) {
      return List.of();
    }
    Map<String, Change> rest = new TreeMap<>();
    for (Family family : Family.around(named::contains, delta.before(), environment)) {
      Optional<String> version =
          delta.moves().stream()
              .filter(move -> named.contains(move.name()) && family.members().contains(move.name()))
              .flatMap(move -> Stream.ofNullable(move.to()))
              .filter(Versions::semantic)
              .findFirst();
      for (String name : family.members()) {
        Optional<Dependency> member = delta.after().dependency(name);
        if (version.isPresent()
            && member.isPresent()
            && !named.contains(name)
            && !version.get().equals(member.get().version())
            && !raisedPast(delta, name, version.get())) {
          rest.put(name, Change.moving(member.get(), version.get()));
        }
      }
    }
    return List.copyOf(rest.values());
  }

  /** What the change itself takes beyond the family's version is not released with the family. */
  private static boolean raisedPast(Delta delta, String name, String version) {
    return delta.moves().stream()
        .anyMatch(
            move ->
                move.name().equals(name)
                    && move.order() < 0
                    && new Delta.Move(name, version, move.to()).order() < 0);
  }
}
