package vendorscope.internal.change;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;

/**
 * A change that was asked of some dependencies, and those that it leaves as they are.
 *
 * @param done what becomes of the others, such as "updated"
 * @param left for each that stays, the reason
 * @param failures what went wrong on the way
 */
public record Batch(String done, Set<String> asked, Map<String, String> left, List<Note> failures) {
  public static final Batch NONE = new Batch("", Set.of(), Map.of(), List.of());

  /**
   * This one and what has since become known of it, or the later one if that is of another kind.
   */
  public Batch and(Batch later) {
    if (!done.equals(later.done)) {
      return later;
    }
    Set<String> all = new HashSet<>(asked);
    all.addAll(later.asked);
    Map<String, String> staying = new HashMap<>(left);
    staying.putAll(later.left);
    return new Batch(done, all, staying, later.failures);
  }

  /** Names those that the change is made to, and has an item for each reason why others stay. */
  public Optional<Note> report() {
    if (left.isEmpty()) {
      return Optional.empty();
    }
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    new TreeMap<>(left)
        .forEach(
            (name, why) ->
                byReason
                    .computeIfAbsent(why, key -> new ArrayList<>())
                    .add(name.isEmpty() ? "Every dependency" : Labels.brief(name)));
    List<String> lines = new ArrayList<>();
    byReason.forEach((why, names) -> lines.add(Words.some(names) + ": " + why));
    List<String> rest =
        asked.stream().filter(name -> !left.containsKey(name)).map(Labels::brief).sorted().toList();
    String heading =
        rest.isEmpty()
            ? "Nothing will be " + done + "."
            : rest.size()
                + " of "
                + asked.size()
                + " will be "
                + done
                + ": "
                + Words.some(rest)
                + ". The others stay:";
    return Optional.of(new Note(Note.Kind.OTHER, heading, lines, List.of()));
  }
}
