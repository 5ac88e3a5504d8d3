package vendorscope.internal.version;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import vendorscope.internal.change.terms.Family;

/**
 * What the upgrade search moves at a time: one dependency, or a whole family. Each is known by its
 * first member.
 */
final class UpgradeSteps {
  private static final String NEWEST = "newest";

  /** For each, its steps from the furthest down, by a label. */
  private final Map<String, Map<String, Map<String, String>>> steps = new TreeMap<>();

  /** {@code candidates} has each dependency's newer versions, the newest first. */
  UpgradeSteps(Map<String, List<String>> candidates, List<Family> families) {
    candidates.keySet().forEach(name -> steps.put(name, shared(List.of(name), candidates)));
    for (Family family : families) {
      List<String> members = family.members().stream().filter(candidates::containsKey).toList();
      Map<String, Map<String, String>> shared =
          members.size() < 2 ? Map.of() : shared(members, candidates);
      if (!shared.isEmpty()) {
        Map<String, String> newest =
            members.stream()
                .collect(
                    Collectors.toMap(
                        name -> name, name -> Objects.requireNonNull(candidates.get(name)).get(0)));
        // An inferred family may be none, so its members get one try at their own newest.
        Map<String, Map<String, String>> all =
            new LinkedHashMap<>(
                family.stored() || shared.containsValue(newest)
                    ? Map.of()
                    : Map.of(NEWEST, newest));
        all.putAll(shared);
        members.forEach(steps::remove);
        steps.put(members.get(0), all);
      }
    }
  }

  /** The labels of each one's steps, for a {@link Bisection}. */
  Map<String, List<String>> all() {
    Map<String, List<String>> labels = new TreeMap<>();
    steps.forEach((name, own) -> labels.put(name, List.copyOf(own.keySet())));
    return labels;
  }

  /** The version of each dependency after some steps. */
  Map<String, String> versions(Map<String, String> taken) {
    Map<String, String> versions = new TreeMap<>();
    taken.forEach(
        (name, label) ->
            versions.putAll(steps.getOrDefault(name, Map.of()).getOrDefault(label, Map.of())));
    return versions;
  }

  private static Map<String, Map<String, String>> shared(
      List<String> members, Map<String, List<String>> candidates) {
    Map<String, Map<String, String>> shared = new LinkedHashMap<>();
    for (String version : Objects.requireNonNull(candidates.get(members.get(0)))) {
      if (members.stream()
          .allMatch(name -> candidates.getOrDefault(name, List.of()).contains(version))) {
        shared.put(
            version, members.stream().collect(Collectors.toMap(name -> name, name -> version)));
      }
    }
    return shared;
  }
}
