package vendorscope.internal.save;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;

/**
 * Something that the user should know before a save.
 *
 * @param reasons for a note whose items are each about one dependency, what it says of each
 */
public record Note(
    Kind kind,
    String heading,
    List<String> items,
    List<Advice> advice,
    Map<String, String> reasons) {
  public Note(Kind kind, String heading, List<String> items, List<Advice> advice) {
    this(kind, heading, items, advice, Map.of());
  }

  /** One with an item for each of some dependencies. */
  public static Note ofEach(Kind kind, String heading, Map<String, String> reasons) {
    List<String> items = new ArrayList<>();
    new TreeMap<>(reasons).forEach((name, reason) -> items.add(name + ": " + reason));
    return new Note(kind, heading, List.copyOf(items), List.of(), Map.copyOf(reasons));
  }

  public static Note of(String text, Advice... advice) {
    return new Note(Kind.OTHER, text, List.of(), List.of(advice));
  }

  /** A failure's message and advice. */
  public static Note of(Throwable failure) {
    return new Note(Kind.OTHER, Failures.describe(failure), List.of(), Advice.of(failure));
  }

  /** The same, after some more words. */
  public Note after(String start) {
    return new Note(kind, start + heading, items, advice);
  }

  /** The same, with more advice. */
  public Note advising(Advice more) {
    return new Note(kind, heading, items, Stream.concat(advice.stream(), Stream.of(more)).toList());
  }

  /** All but its advice: one item beside its heading, several below. */
  public String text() {
    return heading
        + items.stream()
            .map(item -> (items.size() == 1 ? " " : "\n  ") + item)
            .collect(Collectors.joining());
  }

  /** The refusal to save until some questions are answered. */
  public static ChangeException refusal(List<Note> questions) {
    return new ChangeException(
        questions.stream().map(Note::text).collect(Collectors.joining("\n")),
        questions.stream().flatMap(each -> each.advice.stream()).toList());
  }

  /** What a note is about, for those who show some of that in another way. */
  public enum Kind {
    /** The other dependencies that move with the change. */
    KNOCK_ON,
    /** A go line that has to rise. */
    GO_LINE,
    /** The updates that the user's terms do not allow. */
    HELD_BACK,
    /** What comparing the two states of the project tells. */
    COMPARED,
    /** One of the team's rules that would be broken, or could not be checked. */
    RULE,
    /** Something that was checked, and is in order. */
    PASSED,
    OTHER;

    /** Whether a comparison of the two states shows it, too. */
    public boolean compared() {
      return this != PASSED && this != OTHER;
    }
  }
}
