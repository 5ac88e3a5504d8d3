package vendorscope.internal.change.solve;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Source;

/**
 * Solves as dep does: every constraint must hold and every imported package must exist. A dead end
 * names the choices to blame, and the search jumps back to the last of them.
 */
final class BacktrackingSearch {
  private static final int MAX_ATTEMPTS = 5000;

  /** The closure of a full choice; or null, with the repositories whose versions are to blame. */
  private record Outcome(@Nullable ImportClosure closure, Set<String> blame) {}

  private final SolveInput input;
  private final Chooser chooser;
  private final Map<String, Locked> chosen = new LinkedHashMap<>();
  private @Nullable ChangeException firstDeadEnd;
  private int attempts;

  BacktrackingSearch(Chooser chooser) {
    this.chooser = chooser;
    input = chooser.input();
  }

  Map<String, Locked> chosen() {
    return chosen;
  }

  ImportClosure run() throws IOException {
    ImportClosure closure = extend().closure();
    if (closure == null) {
      throw requireNonNull(firstDeadEnd);
    }
    return closure;
  }

  private Outcome extend() throws IOException {
    if (++attempts > MAX_ATTEMPTS && firstDeadEnd != null) {
      throw new ChangeException(
          "No set of versions was found in "
              + MAX_ATTEMPTS
              + " attempts. "
              + firstDeadEnd.getMessage(),
          firstDeadEnd);
    }
    ImportClosure closure = new ImportClosure(input, chosen);
    Optional<Identities.Clash> clash = new Identities(input, chosen).clashIn(closure);
    if (clash.isPresent()) {
      deadEnd(new ChangeException(clash.get().why()));
      return new Outcome(null, clash.get().blame());
    }
    for (Locked version : chosen.values()) {
      ImportClosure.Need need = closure.needs().get(version.name());
      if (need != null
          && (!fits(version, need)
              || (need.fresh && !need.absent.isEmpty())
              || (!input.stays(version) && !need.absent.isEmpty()))) {
        if (fits(version, need)) {
          deadEnd(
              new ChangeException(
                  version.name()
                      + " "
                      + version.describe()
                      + " has no package "
                      + Words.some(need.absent)
                      + ", which is imported."));
        } else if (options(version.name(), need).isEmpty()
            || input.problem().forced.containsKey(version.name())) {
          deadEnd(conflict(version.name(), need));
        }
        Set<String> blame = new HashSet<>(need.importers);
        blame.add(version.name());
        return new Outcome(null, blame);
      }
    }
    if (closure.open().isEmpty()) {
      return new Outcome(closure, Set.of());
    }
    chooser.prepare(closure);
    String name = next(closure);
    return tryEach(name, requireNonNull(closure.needs().get(name)));
  }

  /** dep decides what is locked first, then what has the fewest versions, and then by name. */
  private String next(ImportClosure closure) throws IOException {
    Optional<String> locked =
        closure.open().stream()
            .filter(
                name -> input.locked(name).isPresent() || input.problem().forced.containsKey(name))
            .min(Comparator.naturalOrder());
    if (locked.isPresent()) {
      return locked.get();
    }
    Map<String, Integer> counts = new TreeMap<>();
    for (String name : closure.open()) {
      try {
        Source source = chooser.source(name, requireNonNull(closure.needs().get(name)));
        counts.put(name, input.repositories().versions(name, source, Constraint.ANY).size());
      } catch (ChangeException e) {
        // Trying it says why it cannot be reached, and who wants it.
        counts.put(name, 0);
      }
    }
    return Collections.min(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private Outcome tryEach(String name, ImportClosure.Need need) throws IOException {
    Set<String> blame = new HashSet<>(need.importers);
    Optional<Locked> preferred = chooser.settled(name).filter(version -> fits(version, need));
    Set<String> tried = new HashSet<>();
    for (boolean first : List.of(true, false)) {
      for (Locked version : first ? preferred.stream().toList() : options(name, need)) {
        if (!tried.add(version.revision() + " " + version.tag() + " " + version.branch())) {
          continue;
        }
        chosen.put(name, version);
        Outcome outcome = extend();
        if (outcome.closure() != null) {
          return outcome;
        }
        chosen.remove(name);
        if (!outcome.blame().contains(name)) {
          return outcome;
        }
        blame.addAll(outcome.blame());
      }
    }
    if (tried.isEmpty() || firstDeadEnd == null) {
      deadEnd(conflict(name, need));
    }
    blame.remove(name);
    return new Outcome(null, blame);
  }

  /** A lock that was out of step before is not this change's business. */
  private boolean fits(Locked version, ImportClosure.Need need) {
    boolean untouched =
        input.stays(version) && !input.whole() && !input.problem().names(version.name());
    return chooser.asks(version.name(), need).stream()
        .filter(ask -> !untouched || (ask.asker() != null && !input.stays(ask.asker())))
        .allMatch(ask -> ask.constraint().admits(version));
  }

  private List<Locked> options(String name, ImportClosure.Need need) throws IOException {
    if (input.problem().forced.containsKey(name)) {
      return List.of();
    }
    try {

      List<Demand> asks = chooser.asks(name, need);
      Constraint narrowest =
          asks.stream()
              .map(Demand::constraint)
              .min(Comparator.comparing(each -> !each.revision()))
              .orElse(Constraint.ANY);
      return chooser.versions(name, need, narrowest).stream()
          .filter(version -> asks.stream().allMatch(ask -> ask.constraint().admits(version)))
          .toList();
    } catch (ChangeException e) {
      throw Solver.wantedBy(e, name, need);
    }
  }

  private void deadEnd(ChangeException why) {
    firstDeadEnd = firstDeadEnd == null ? why : firstDeadEnd;
  }

  private ChangeException conflict(String name, ImportClosure.Need need) throws IOException {
    List<Demand> asks = chooser.asks(name, need);

    Set<PinOffer> offers = new LinkedHashSet<>();
    for (Demand ask : asks) {
      chooser.versions(name, need, ask.constraint()).stream()
          .findFirst()
          .ifPresent(
              best ->
                  offers.add(new PinOffer(name, requireNonNullElse(best.tag(), best.revision()))));
    }
    Locked forced = input.problem().forced.get(name);
    String who = asks.stream().map(Demand::toString).collect(Collectors.joining("; "));
    if (forced != null) {
      return new ChangeException(
          name + " cannot be at " + forced.describe() + ": " + who + ". A pin overrides that.",
          PinOffer.advice(
              List.of(new PinOffer(name, requireNonNullElse(forced.tag(), forced.revision())))));
    }
    return new ChangeException(
        "No version of "
            + name
            + " fits every constraint: "
            + who
            + ". "
            + (offers.isEmpty()
                ? "No such version exists " + chooser.where(name, need)
                : "A pin overrides them all."),
        PinOffer.advice(offers));
  }
}
