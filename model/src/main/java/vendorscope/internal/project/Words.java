package vendorscope.internal.project;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Wording that the model, the window and the command line share. */
public final class Words {
  private Words() {}

  /** "1 package", "2,855 packages", "3 copies". */
  public static String count(long number, String noun) {
    String plural = noun.endsWith("y") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s";
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? noun : plural);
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
}
