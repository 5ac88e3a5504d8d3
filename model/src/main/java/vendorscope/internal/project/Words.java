package vendorscope.internal.project;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Collectors;

/** Wording that the model, the window and the command line share. */
public final class Words {
  /** What no shell takes apart. */
  private static final String PLAIN = "[\\p{L}\\p{N}_@%+=:,./-][\\p{L}\\p{N}_@%+=:,./~-]*";

  private Words() {}

  /** One argument of a command, quoted if it has to be. */
  public static String forShell(String word) {
    return word.matches(PLAIN) ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** "1 package", "2,855 packages", "3 copies". */
  public static String count(long number, String noun) {
    return number(number) + " " + noun(number, noun);
  }

  /** The form of a noun that goes with a number. */
  public static String noun(long number, String singular) {
    if (number == 1) {
      return singular;
    }
    return singular.endsWith("y")
        ? singular.substring(0, singular.length() - 1) + "ies"
        : singular + "s";
  }

  /** Such as "2,855". */
  public static String number(long number) {
    // A formatter would take longer to load than a small project does.
    StringBuilder text = new StringBuilder().append(number);
    for (int at = text.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  /** How long ago something was, such as "3 days" or "2 years". */
  public static String age(Instant date) {
    long days = Math.max(0, Duration.between(date, Instant.now()).toDays());
    return days < 60
        ? days + (days == 1 ? " day" : " days")
        : days < 730 ? days / 30 + " months" : days / 365 + " years";
  }

  /** The first few items, and how many more there are. */
  public static String some(Collection<String> items) {
    int shown = 5;
    String first = items.stream().limit(shown).collect(Collectors.joining(", "));
    return items.size() <= shown ? first : first + " and " + (items.size() - shown) + " more";
  }

  /** Text with the user name and password of every URL in it removed. */
  public static String withoutCredentials(String text) {
    return text.replaceAll("(?<=://)[^/\\s]*@", "");
  }

  /** A reason, stripped. Anything but one line of plain text is refused. */
  public static String oneLine(String reason) {
    String stripped = reason.strip();
    if (stripped
        .chars()
        .anyMatch(c -> Character.isISOControl(c) || c == '\u2028' || c == '\u2029')) {
      throw new ChangeException("The reason must be one line of plain text.");
    }
    return stripped;
  }

  /**
   * Text with its control characters and changes of writing direction spelled out as in JSON. Tabs
   * and line ends stay.
   */
  public static String visible(String text) {
    StringBuilder shown = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean hidden =
          c < ' '
              ? c != '\n' && c != '\t' && !text.startsWith("\r\n", i)
              : (c >= 0x7f && c <= 0x9f)
                  || (c >= 0x202a && c <= 0x202e)
                  || (c >= 0x2066 && c <= 0x2069)
                  || c >= 0xfffe;
      if (hidden) {
        shown =
            (shown == null ? new StringBuilder(text.substring(0, i)) : shown)
                .append("\\u")
                .append(HexFormat.of().toHexDigits(c));
      } else if (shown != null) {
        shown.append(c);
      }
    }
    return shown == null ? text : shown.toString();
  }

  /** Text that is not empty, with a capital first letter. */
  public static String capitalised(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** Text with a full stop, unless it ends a sentence already. */
  public static String sentence(String text) {
    return text.replaceFirst("(?<![.!?])$", ".");
  }

  /** Text of several lines, as one. */
  public static String joinedLines(String text) {
    return text.strip().replaceAll("\\s*\\n\\s*", " ");
  }

  /**
   * Of some words, the first that takes the fewest edits to make from a mistyped one. Case does not
   * count.
   */
  public static String nearest(String typed, Collection<String> known) {
    String lower = typed.toLowerCase(Locale.ROOT);
    return Collections.min(
        known, Comparator.comparingInt(word -> edits(lower, word.toLowerCase(Locale.ROOT))));
  }

  /** Characters to add and to drop, so that a word is near to its own beginning. */
  private static int edits(String from, String to) {
    int[] common = new int[to.length() + 1];
    for (int i = 0; i < from.length(); i++) {
      int[] before = common.clone();
      for (int j = 0; j < to.length(); j++) {
        common[j + 1] =
            from.charAt(i) == to.charAt(j) ? before[j] + 1 : Math.max(before[j + 1], common[j]);
      }
    }
    return from.length() + to.length() - 2 * common[to.length()];
  }
}
