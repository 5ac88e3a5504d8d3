package vendorscope.internal.text;

import static java.util.Objects.requireNonNullElse;

import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The syntax of git's configuration files, as git itself reads it. */
public final class GitConfigText {
  /**
   * One setting.
   *
   * @param section in lower case, as the name is
   * @param value "true" for a key that has none
   */
  public record Entry(String section, @Nullable String subsection, String name, String value) {
    /** From a key such as {@code url.BASE.insteadOf}. Empty if that has no section. */
    public static Optional<Entry> of(String key, String value) {
      int first = key.indexOf('.');
      int last = key.lastIndexOf('.');
      return first <= 0
          ? Optional.empty()
          : Optional.of(
              new Entry(
                  key.substring(0, first).toLowerCase(Locale.ROOT),
                  first == last ? null : key.substring(first + 1, last),
                  key.substring(last + 1).toLowerCase(Locale.ROOT),
                  value));
    }

    /** The subsection, or "". */
    public String scope() {
      return requireNonNullElse(subsection, "");
    }

    /** Whether it is a key such as {@code url.insteadof}, in any subsection. */
    public boolean is(String key) {
      return key.equals(section + "." + name);
    }
  }

  private final String text;
  private int at;

  private GitConfigText(String text) {
    this.text = text.substring(text.startsWith("\uFEFF") ? 1 : 0).replace("\r\n", "\n");
  }

  /** The settings in the order of the text. Includes are settings like any other. */
  public static List<Entry> parse(String text) throws ParseException {
    return new GitConfigText(text).entries();
  }

  private List<Entry> entries() throws ParseException {
    List<Entry> entries = new ArrayList<>();
    String section = "";
    while (at < text.length()) {
      char c = next();
      if (c == '#' || c == ';') {
        skipLine();
      } else if (c == '[') {
        section = header();
      } else if (letter(c)) {
        String name = c + word("-");
        Entry.of(section + "." + name, assigned()).ifPresent(entries::add);
      } else if (!space(c)) {
        throw fault();
      }
    }
    return entries;
  }

  private String header() throws ParseException {
    String section = word("-.").toLowerCase(Locale.ROOT);
    char c = next();
    if (c == ']' && !section.isEmpty()) {
      return section;
    }
    if (!space(c)) {
      throw fault();
    }
    while (c != '\n' && space(c)) {
      c = next();
    }
    if (c != '"') {
      throw fault();
    }
    StringBuilder whole = new StringBuilder(section).append('.');
    for (c = next(); c != '"'; c = next()) {
      char meant = c == '\\' ? next() : c;
      if (meant == '\n') {
        throw fault();
      }
      whole.append(meant);
    }
    if (next() != ']') {
      throw fault();
    }
    return whole.toString();
  }

  private String assigned() throws ParseException {
    char c = next();
    while (c == ' ' || c == '\t') {
      c = next();
    }
    if (c != '\n' && c != '=') {
      throw fault();
    }
    return c == '=' ? value() : "true";
  }

  private String value() throws ParseException {
    StringBuilder value = new StringBuilder();
    int kept = 0;
    boolean quoted = false;
    for (char c = next(); c != '\n'; c = next()) {
      if (!quoted && (c == '#' || c == ';')) {
        skipLine();
        break;
      }
      if (!quoted && space(c)) {
        if (!value.isEmpty()) {
          value.append(c);
        }
        continue;
      }
      if (c == '"') {
        quoted = !quoted;
      } else {
        value.append(c == '\\' ? escaped() : String.valueOf(c));
      }
      kept = value.length();
    }
    if (quoted) {
      throw fault();
    }
    return value.substring(0, kept);
  }

  private String escaped() throws ParseException {
    return switch (next()) {
      case '\n' -> "";
      case 't' -> "\t";
      case 'b' -> "\b";
      case 'n' -> "\n";
      case '\\' -> "\\";
      case '"' -> "\"";
      default -> throw fault();
    };
  }

  private String word(String punctuation) {
    int start = at;
    char c = next();
    while (letter(c) || (c >= '0' && c <= '9') || punctuation.indexOf(c) >= 0) {
      c = next();
    }
    at--;
    return text.substring(start, at);
  }

  private void skipLine() {
    int end = text.indexOf('\n', at);
    at = end < 0 ? text.length() : end + 1;
  }

  /** The end of the text counts as the end of a line. */
  private char next() {
    at++;
    return at > text.length() ? '\n' : text.charAt(at - 1);
  }

  private static boolean letter(char c) {
    return c < 128 && Character.isLetter(c);
  }

  private static boolean space(char c) {
    return c == ' ' || c == '\t' || c == '\r' || c == '\n';
  }

  private ParseException fault() {
    long line = 1 + text.chars().limit(at - 1L).filter(c -> c == '\n').count();
    return new ParseException("line " + line + " is not valid", at);
  }
}
