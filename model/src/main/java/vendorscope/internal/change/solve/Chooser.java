package vendorscope.internal.change.solve;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.Source;

/**
 * Answers what both solvers ask about a repository: who constrains it, which versions it has, and
 * whether it may move.
 */
record Chooser(SolveInput input) {
  /** The project's own constraint first. An override or a pin silences the others. */
  List<Demand> asks(String name, ImportClosure.Need need) {
    Optional<Requirement> rule = input.requirement(name);
    boolean onlyImports = input.project().policy().constrainsOnlyImports();
    List<Demand> asks = new ArrayList<>();
    rule.filter(found -> found.override() || need.direct || !onlyImports)
        .ifPresent(found -> asks.add(new Demand(null, found.constraint(), found.source())));
    if (rule.filter(Requirement::override).isEmpty()) {
      asks.addAll(need.asks);
    }
    return asks.stream().filter(ask -> !ask.constraint().any()).toList();
  }

  /** A dependency may name a local folder as a source only if it comes from one itself. */
  Source source(String name, ImportClosure.Need need) throws IOException {
    Optional<Source> own =
        input.requirement(name).map(Requirement::source).filter(source -> !source.own());
    if (own.isPresent()) {
      return own.get();
    }
    for (Demand ask : need.asks) {
      if (!ask.source().own()
          && input.requirement(name).isEmpty()
          && (!ask.source().local() || input.repositories().local(requireNonNull(ask.asker())))) {
        return ask.source();
      }
    }
    Optional<Source> stated = input.requirement(name).map(Requirement::source);
    boolean restated = stated.isPresent() && input.problem().allFree && !input.pinned(name);
    return (restated ? stated : input.locked(name).map(Locked::source).or(() -> stated))
        .orElse(Source.OWN);
  }

  List<Locked> versions(String name, ImportClosure.Need need, Constraint constraint)
      throws IOException {
    Source source = source(name, need);
    return input
        .problem()
        .filter
        .apply(name, source, constraint, input.repositories().versions(name, source, constraint));
  }

  /** The versions that a constraint allows, from where a chosen one comes. */
  List<Locked> versions(Locked chosen, Constraint constraint) throws IOException {
    return input.repositories().versions(chosen.name(), chosen.source(), constraint);
  }

  String where(String name, ImportClosure.Need need) throws IOException {
    return input.repositories().where(name, source(name, need));
  }

  /**
   * The version that is settled without a look-up: the user's choice, or the locked one if it is to
   * stay.
   */
  Optional<Locked> settled(String name) {
    Problem problem = input.problem();
    boolean free = problem.allFree || problem.freed.contains(name);
    return Optional.ofNullable(problem.forced.get(name))
        .or(() -> input.locked(name).filter(locked -> !free || heldByPin(name, locked)));
  }

  private boolean heldByPin(String name, Locked locked) {
    Constraint rule = input.requirement(name).map(Requirement::constraint).orElse(Constraint.ANY);
    return input.pinned(name) && (!rule.revision() || rule.admits(locked));
  }

  /** Fetches the repositories that need a look-up, several at a time. */
  void prepare(ImportClosure closure) {
    input
        .repositories()
        .prefetch(
            closure.open().stream().filter(name -> settled(name).isEmpty()).toList(),
            name -> versions(name, requireNonNull(closure.needs().get(name)), Constraint.ANY));
  }
}
