package vendorscope.internal.version;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import vendorscope.internal.change.terms.Bisection;
import vendorscope.internal.change.terms.Family;

/**
 * What the upgrade search moves at a time: one dependency, or a whole family. Each is known by its
 * first member.
 */
final class UpgradeSteps {
  private static final String NEWEST = "newest";

  /** For each, its steps from the furthest down, by a label. */
  private final Map<String, Map<String, Map<String, String>>> steps = new TreeMap<>();

  /** The members of each inferred family that is among the steps. */
  private final Map<String, List<String>> inferred = new TreeMap<>();

  private final Map<String, List<String>> candidates;

  /** How far each dependency came, and what stopped those that are not at their newest. */
  record Outcome(Map<String, String> accepted, Map<String, Bisection.Stop> stops) {}

  /** {@code candidates} has each dependency's newer versions, the newest first. */
  UpgradeSteps(Map<String, List<String>> candidates, List<Family> families) {
    this.candidates = candidates;
    candidates.keySet().forEach(name -> steps.put(name, shared(List.of(name))));
    for (Family family : families) {
      List<String> members = family.members().stream().filter(candidates::containsKey).toList();
      Map<String, Map<String, String>> shared = members.size() < 2 ? Map.of() : shared(members);
      if (!shared.isEmpty()) {
        Map<String, String> newest =
            members.stream().collect(Collectors.toMap(name -> name, name -> newer(name).get(0)));
        // An inferred family may be none, so its members get one try at their own newest.
        Map<String, Map<String, String>> all =
            new LinkedHashMap<>(
                family.stored() || shared.containsValue(newest)
                    ? Map.of()
                    : Map.of(NEWEST, newest));
        all.putAll(shared);
        members.forEach(steps::remove);
        steps.put(members.get(0), all);
        if (!family.stored()) {
          inferred.put(members.get(0), members);
        }
      }
    }
  }

  /**
   * Searches. Two dependencies may share a version by chance, so the members of an inferred family
   * that was stopped go on alone, unless their releases are known to belong together.
   *
   * @param tied whether some dependencies require each other at a version that they share
   */
  Outcome search(Bisection.Judge judge, BiPredicate<List<String>, String> tied) {
    Outcome together = bisect(judge, Map.of());
    Map<String, List<String>> loose = new TreeMap<>();
    for (List<String> members : inferred.values()) {
      List<String> stopped = members.stream().filter(together.stops()::containsKey).toList();
      if (!stopped.isEmpty() && !tied.test(members, shared(members).keySet().iterator().next())) {
        for (String name : stopped) {
          String reached = together.accepted().get(name);
          List<String> rest = newer(name).stream().takeWhile(v -> !v.equals(reached)).toList();
          if (!rest.isEmpty()) {
            loose.put(name, rest);
          }
        }
      }
    }
    Outcome alone = new UpgradeSteps(loose, List.of()).bisect(judge, together.accepted());
    together
        .stops()
        .forEach(
            (name, stop) -> {
              if (!loose.containsKey(name)) {
                alone.stops().put(name, stop);
              }
            });
    return alone;
  }

  /** Every dependency as far as it can go, which is what a search tries first. */
  Map<String, String> furthest() {
    Map<String, String> first = new TreeMap<>();
    steps.forEach((name, own) -> first.put(name, own.keySet().iterator().next()));
    return after(Map.of(), first);
  }

  private Outcome bisect(Bisection.Judge judge, Map<String, String> base) {
    Map<String, List<String>> labels = new TreeMap<>();
    steps.forEach((name, own) -> labels.put(name, List.copyOf(own.keySet())));
    Bisection bisection = new Bisection(labels, taken -> judge.failure(after(base, taken)));
    bisection.run();
    Map<String, String> accepted = after(base, bisection.accepted());
    Map<String, Bisection.Stop> stops = new TreeMap<>();
    for (Map.Entry<String, Bisection.Stop> each : bisection.stops().entrySet()) {
      Bisection.Stop stop = each.getValue();
      after(Map.of(), Map.of(each.getKey(), stop.version()))
          .forEach(
              (name, version) -> {
                if (!version.equals(accepted.get(name))) {
                  stops.put(name, new Bisection.Stop(version, stop.failure()));
                }
              });
    }
    return new Outcome(accepted, stops);
  }

  /** The version of each dependency after some steps. */
  private Map<String, String> after(Map<String, String> base, Map<String, String> taken) {
    Map<String, String> versions = new TreeMap<>(base);
    taken.forEach(
        (name, label) ->
            versions.putAll(steps.getOrDefault(name, Map.of()).getOrDefault(label, Map.of())));
    return versions;
  }

  private List<String> newer(String name) {
    return Objects.requireNonNull(candidates.get(name));
  }

  private Map<String, Map<String, String>> shared(List<String> members) {
    Map<String, Map<String, String>> shared = new LinkedHashMap<>();
    for (String version : newer(members.get(0))) {
      if (members.stream().allMatch(name -> newer(name).contains(version))) {
        shared.put(
            version, members.stream().collect(Collectors.toMap(name -> name, name -> version)));
      }
    }
    return shared;
  }
}
