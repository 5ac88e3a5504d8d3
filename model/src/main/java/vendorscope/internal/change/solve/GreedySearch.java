package vendorscope.internal.change.solve;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.save.Note;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;

/**
 * Solves as glide does: the project has the last word, dependencies narrow the choice in the order
 * in which they were reached, and a conflict is only reported.
 */
final class GreedySearch {
  /** Choices feed back into constraints, so they are made again until they settle. */
  private static final int ROUNDS = 20;

  private final SolveInput input;
  private final Chooser chooser;
  private final Map<String, Locked> chosen = new LinkedHashMap<>();
  private final Map<String, Note> unreachable = new TreeMap<>();

  GreedySearch(Chooser chooser) {
    this.chooser = chooser;
    input = chooser.input();
  }

  Map<String, Locked> chosen() {
    return chosen;
  }

  ImportClosure run(List<Note> notes, List<PinOffer> offers) throws IOException {
    ImportClosure closure = fill();
    for (int round = 0; round < ROUNDS && reconsider(closure); round++) {
      closure = fill();
    }
    chosen.keySet().retainAll(closure.needs().keySet());
    for (Locked version : chosen.values()) {
      conflict(version, requireNonNull(closure.needs().get(version.name())), notes, offers);
    }
    unreachable.forEach(
        (name, why) ->
            notes.add(
                why.after("The new code imports " + name + ", which vendor/ does not have. ")));
    return closure;
  }

  private ImportClosure fill() throws IOException {
    while (true) {
      ImportClosure closure = new ImportClosure(input, chosen);
      List<String> open =
          closure.open().stream().filter(name -> !unreachable.containsKey(name)).toList();
      if (open.isEmpty()) {
        return closure;
      }
      chooser.prepare(closure);
      for (String name : open) {
        try {
          chosen.put(name, choose(name, requireNonNull(closure.needs().get(name))));
        } catch (ChangeException e) {
          if (input.problem().extent != Problem.Extent.PINS) {
            throw Solver.wantedBy(e, name, requireNonNull(closure.needs().get(name)));
          }
          unreachable.put(name, Note.of(e));
        }
      }
      input
          .repositories()
          .prefetch(
              open.stream().map(chosen::get).filter(Objects::nonNull).toList(),
              version -> input.repositories().code(version, "", false));
    }
  }

  private boolean reconsider(ImportClosure closure) throws IOException {
    boolean changed = false;
    for (Map.Entry<String, ImportClosure.Need> need : closure.needs().entrySet()) {
      Locked old = chosen.get(need.getKey());
      if (old != null) {
        Locked next = choose(need.getKey(), need.getValue());
        chosen.put(need.getKey(), next);
        changed |= !next.sameCode(old);
      }
    }
    return changed;
  }

  private Locked choose(String name, ImportClosure.Need need) throws IOException {
    Optional<Locked> settled = chooser.settled(name);
    if (settled.isPresent()) {
      return settled.get();
    }

    List<Locked> left = List.of();
    for (Demand ask : chooser.asks(name, need)) {
      if (ask.asker() != null
          && ask.constraint().revision()
          && (!left.isEmpty() || ignoresOthersLocks(name, need))) {
        continue;
      }
      List<Locked> allowed = chooser.versions(name, need, ask.constraint());
      if (allowed.isEmpty() && ask.asker() == null) {
        throw Candidates.noneFits(name, ask.constraint(), chooser.where(name, need));
      }
      List<Locked> both =
          left.isEmpty()
              ? allowed
              : left.stream().filter(each -> allowed.stream().anyMatch(each::sameCode)).toList();
      left = both.isEmpty() ? left : both;
    }
    return (left.isEmpty() ? chooser.versions(name, need, Constraint.ANY) : left).get(0);
  }

  /** Only glide lets the revision that a dependency happens to lock decide for the project too. */
  private boolean ignoresOthersLocks(String name, ImportClosure.Need need) {
    return !input.project().policy().derivesLock() && need.direct && input.locked(name).isPresent();
  }

  private void conflict(
      Locked version, ImportClosure.Need need, List<Note> notes, List<PinOffer> offers)
      throws IOException {
    List<Demand> asks = chooser.asks(version.name(), need);
    boolean looked = !input.stays(version) || chooser.settled(version.name()).isEmpty();
    boolean broken = false;
    for (Demand ask : need.asks) {
      boolean news = looked || input.whole() || !input.stays(requireNonNull(ask.asker()));
      broken |=
          news
              && !ask.constraint().any()
              && !(ask.constraint().revision() && asks.size() == 1)
              && !fits(version, ask.constraint());
    }
    if (!broken) {
      return;
    }
    String who = asks.stream().map(Demand::toString).collect(Collectors.joining("; "));
    Locked shown = withTag(version);
    if (input.pinned(version.name())) {
      notes.add(
          Note.of(
              "The pin of "
                  + version.name()
                  + " at "
                  + shown.describe()
                  + " overrides its dependents: "
                  + need.asks.stream().map(Demand::toString).collect(Collectors.joining("; "))
                  + "."));
      return;
    }
    notes.add(
        Note.of(
            (asks.size() > 1
                    ? "Constraints on " + version.name() + " conflict: " + who + ". It is"
                    : who + " of " + version.name() + ", which is")
                + " locked at "
                + shown.describe()
                + "."));
    offers.add(new PinOffer(version.name(), requireNonNullElse(shown.tag(), shown.revision())));
    for (Demand ask : need.asks) {
      if (!ask.constraint().any()
          && !ask.constraint().revision()
          && !fits(version, ask.constraint())) {
        chooser.versions(version, ask.constraint()).stream()
            .findFirst()
            .ifPresent(
                best ->
                    offers.add(
                        new PinOffer(
                            version.name(), requireNonNullElse(best.tag(), best.revision()))));
      }
    }
  }

  /** A lock may hold only the revision. */
  private Locked withTag(Locked version) throws IOException {
    try {
      return version.tag() != null
          ? version
          : version.withTag(
              chooser
                  .versions(version, new Constraint(Constraint.Kind.REVISION, version.revision()))
                  .stream()
                  .findFirst()
                  .map(Locked::tag)
                  .orElse(null));
    } catch (ChangeException e) {
      return version;
    }
  }

  /** A repository that cannot be asked is given the benefit of the doubt. */
  private boolean fits(Locked version, Constraint constraint) throws IOException {
    if (constraint.admits(version) || constraint.revision()) {
      return constraint.admits(version);
    }
    try {
      return chooser.versions(version, constraint).stream().anyMatch(version::sameCode);
    } catch (ChangeException e) {
      return true;
    }
  }
}
