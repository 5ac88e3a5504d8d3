package vendorscope.internal.change.terms;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import vendorscope.internal.save.Note;

/** Finds the newest versions that pass a test together, with few tests. */
public final class Bisection {
  /** Tries some dependencies at some versions, the rest as they are. Returns why it failed. */
  public interface Judge {
    Optional<Failure> failure(Map<String, String> versions);
  }

  /**
   * Why some versions did not pass.
   *
   * @param breaks whether the compiler or a test said so; else they could not be tried
   */
  public record Failure(Note why, boolean breaks) {}

  /** The oldest version of a dependency that is known to fail, and why. */
  public record Stop(String version, Failure failure) {}

  private final Map<String, List<String>> candidates;
  private final Judge judge;
  private final Map<Map<String, String>, Optional<Failure>> judged = new HashMap<>();
  private final Map<String, String> accepted = new TreeMap<>();
  private final Map<String, Stop> stops = new TreeMap<>();

  /** {@code candidates} has each dependency's newer versions, the newest first. */
  public Bisection(Map<String, List<String>> candidates, Judge judge) {
    this.candidates = candidates;
    this.judge = judge;
  }

  public Map<String, String> accepted() {
    return accepted;
  }

  public Map<String, Stop> stops() {
    return stops;
  }

  /** The project must pass as it is. */
  public void run() {
    List<String> open = List.copyOf(candidates.keySet());
    while (!open.isEmpty() && failure(newest(open)).isPresent()) {
      List<String> rest = open;
      int culprit = firstFailing(open.size(), count -> newest(rest.subList(0, count))) - 1;
      accepted.putAll(newest(open.subList(0, culprit)));
      lower(open.get(culprit));
      open = open.subList(culprit + 1, open.size());
    }
    accepted.putAll(newest(open));
    // One may have failed only because another had not moved yet.
    for (String name : List.copyOf(stops.keySet())) {
      if (failure(newest(List.of(name))).isEmpty()) {
        accepted.putAll(newest(List.of(name)));
        stops.remove(name);
      }
    }
  }

  /** Takes it that a version which breaks is followed only by others that do. */
  private void lower(String name) {
    List<String> versions = new ArrayList<>(requireNonNull(candidates.get(name)));
    Collections.reverse(versions);
    int bad = firstFailing(versions.size(), count -> Map.of(name, versions.get(count - 1))) - 1;
    stops.put(
        name, new Stop(versions.get(bad), failure(Map.of(name, versions.get(bad))).orElseThrow()));
    if (bad > 0) {
      accepted.put(name, versions.get(bad - 1));
    }
  }

  /** The lowest number from 1 whose step fails, given that 0 passes and the last fails. */
  private int firstFailing(int last, IntFunction<Map<String, String>> step) {
    int good = 0;
    int bad = last;
    while (bad - good > 1) {
      int middle = (good + bad) / 2;
      if (failure(step.apply(middle)).isPresent()) {
        bad = middle;
      } else {
        good = middle;
      }
    }
    return bad;
  }

  private Map<String, String> newest(List<String> names) {
    return names.stream()
        .collect(
            Collectors.toMap(name -> name, name -> requireNonNull(candidates.get(name)).get(0)));
  }

  private Optional<Failure> failure(Map<String, String> more) {
    Map<String, String> all = new TreeMap<>(accepted);
    all.putAll(more);
    return judged.computeIfAbsent(all, judge::failure);
  }
}
