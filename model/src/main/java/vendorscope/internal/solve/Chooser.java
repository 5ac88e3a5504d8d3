package vendorscope.internal.solve;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vendorscope.internal.format.legacy.Constraint;
import vendorscope.internal.format.legacy.Locked;
import vendorscope.internal.format.legacy.Requirement;
import vendorscope.internal.format.legacy.Source;
import vendorscope.internal.upstream.Upstream;

/** What both ways of solving ask about one repository: who constrains it, and what it is now. */
record Chooser(Setting setting, CodeReader reader) {
  /** The project's own constraint first. An override or a pin silences the others. */
  List<Ask> asks(String name, Closure.Need need) {
    Optional<Requirement> rule = setting.requirement(name);
    boolean strict = setting.ledger().habits().backtracks();
    List<Ask> asks = new ArrayList<>();
    rule.filter(found -> found.override() || need.direct || !strict)
        .ifPresent(found -> asks.add(new Ask(null, found.constraint(), found.source())));
    if (!strict || rule.filter(Requirement::override).isEmpty()) {
      asks.addAll(need.asks);
    }
    return asks.stream().filter(ask -> !ask.constraint().any()).toList();
  }

  /** A dependency may name a local folder as a source only if it comes from one itself. */
  Source source(String name, Closure.Need need) throws IOException {
    Optional<Source> own =
        setting.requirement(name).map(Requirement::source).filter(source -> !source.own());
    if (own.isPresent()) {
      return own.get();
    }
    for (Ask ask : need.asks) {
      if (!ask.source().own()
          && setting.requirement(name).isEmpty()
          && (!ask.source().local()
              || setting.upstreams().of(requireNonNull(ask.asker())).remote().local())) {
        return ask.source();
      }
    }
    Optional<Source> stated = setting.requirement(name).map(Requirement::source);
    boolean restated = stated.isPresent() && setting.problem().allFree && !setting.pinned(name);
    return (restated ? stated : setting.locked(name).map(Locked::source).or(() -> stated))
        .orElse(Source.OWN);
  }

  Upstream upstream(String name, Closure.Need need) throws IOException {
    return setting.upstreams().of(name, source(name, need));
  }

  /**
   * The version that is settled without a look-up: the user's choice, or the locked one if it is to
   * stay.
   */
  Optional<Locked> settled(String name) {
    Problem problem = setting.problem();
    boolean free = problem.allFree || problem.freed.contains(name);
    return Optional.ofNullable(problem.forced.get(name))
        .or(
            () ->
                setting
                    .locked(name)
                    .filter(
                        locked -> {
                          Constraint rule =
                              setting
                                  .requirement(name)
                                  .map(Requirement::constraint)
                                  .orElse(Constraint.ANY);
                          return !free
                              || (setting.pinned(name)
                                  && (!rule.revision() || rule.admits(locked)));
                        }));
  }

  /** Fetches the repositories that need a look-up, several at a time. */
  void prepare(Closure closure) {
    setting
        .upstreams()
        .prepare(
            closure.open().stream().filter(name -> settled(name).isEmpty()).toList(),
            name -> upstream(name, requireNonNull(closure.needs().get(name))).releases());
  }
}
