package vendorscope.internal.change.solve;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.Source;

/** dep's refusals to take one project under two names, or from two places. */
record Identities(SolveInput input, Map<String, Locked> chosen) {
  /** Why a choice cannot stand, and the repositories whose versions may be to blame. */
  record Clash(String why, Set<String> blame) {}

  /** What was in the lock before, and is not in question, is let be. */
  Optional<Clash> clashIn(ImportClosure closure) {
    Map<String, String> folded = new HashMap<>();
    for (Map.Entry<String, ImportClosure.Need> entry : closure.needs().entrySet()) {
      String name = entry.getKey();
      String twin = folded.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
      if (twin != null
          && (input.whole() || input.locked(name).isEmpty() || input.locked(twin).isEmpty())) {
        ImportClosure.Need other = requireNonNull(closure.needs().get(twin));
        Set<String> blame = new HashSet<>(entry.getValue().importers);
        blame.addAll(other.importers);
        return Optional.of(
            new Clash(
                twin
                    + " (imported by "
                    + importers(other)
                    + ") and "
                    + name
                    + " (imported by "
                    + importers(entry.getValue())
                    + ") differ only in case. dep refuses that, and so does go. Import one spelling"
                    + " everywhere.",
                blame));
      }
      Optional<Clash> sources = sources(name, entry.getValue());
      if (sources.isPresent()) {
        return sources;
      }
    }
    return Optional.empty();
  }

  /** The first to import a project decides its source. The others must name that one or none. */
  private Optional<Clash> sources(String name, ImportClosure.Need need) {
    Optional<Requirement> rule = input.requirement(name);
    if (rule.filter(each -> each.override() && !each.source().own()).isPresent()) {
      return Optional.empty();
    }
    String first =
        need.direct
            ? "the project"
            : chosen.keySet().stream().filter(need.importers::contains).findFirst().orElse("");
    Source decided =
        (need.direct
                ? rule.map(Requirement::source)
                : need.asks.stream()
                    .filter(ask -> requireNonNull(ask.asker()).name().equals(first))
                    .map(Demand::source)
                    .findFirst())
            .orElse(Source.OWN);
    return need.asks.stream()
        .filter(ask -> input.whole() || !input.stays(requireNonNull(ask.asker())))
        .filter(
            ask ->
                !ask.source().own() && !address(name, ask.source()).equals(address(name, decided)))
        .findFirst()
        .map(
            ask ->
                new Clash(
                    name
                        + " cannot come from two sources: "
                        + first
                        + " takes it from "
                        + address(name, decided)
                        + ", and "
                        + requireNonNull(ask.asker()).name()
                        + " from "
                        + address(name, ask.source())
                        + ". Choose one with the source of an [[override]] in Gopkg.toml.",
                    need.importers));
  }

  private static String address(String name, Source source) {
    return source.own() ? name : Words.withoutCredentials(source.address());
  }

  private static String importers(ImportClosure.Need need) {
    return need.direct ? "the project" : Words.some(need.importers);
  }
}
