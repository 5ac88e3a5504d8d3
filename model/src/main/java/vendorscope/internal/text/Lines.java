package vendorscope.internal.text;

import java.util.Optional;

/** Edits to text that leave every other character, line endings included, as it was. */
public final class Lines {
  private Lines() {}

  /** The line ending that most of the text uses. */
  public static String ending(String text) {
    long all = text.chars().filter(c -> c == '\n').count();
    int crlf = text.length() - text.replace("\r\n", "\n").length();
    return crlf * 2L > all ? "\r\n" : "\n";
  }

  /** Gives text the line endings of a model. */
  public static String like(String model, String text) {
    return text.replace("\r\n", "\n").replace("\n", ending(model));
  }

  public static int start(String text, int position) {
    return text.lastIndexOf('\n', position - 1) + 1;
  }

  /** Where the line holding a position ends, before its line ending. */
  public static int end(String text, int position) {
    int newLine = text.indexOf('\n', position);
    if (newLine < 0) {
      return text.length();
    }
    return newLine > 0 && text.charAt(newLine - 1) == '\r' ? newLine - 1 : newLine;
  }

  /** The line before the one holding a position, stripped; empty if there is none. */
  public static Optional<String> previous(String text, int position) {
    int start = start(text, position);
    return start == 0
        ? Optional.empty()
        : Optional.of(text.substring(start(text, start - 1), start).strip());
  }

  public static String splice(String text, int start, int end, String replacement) {
    return text.substring(0, start) + replacement + text.substring(end);
  }

  /** Adds lines, separated by LF, after the line holding a position. {@link #remove} undoes it. */
  public static String insertAfter(String text, int position, String lines) {
    int newLine = text.indexOf('\n', position);
    return newLine < 0
        ? text + like(text, "\n" + lines)
        : splice(text, newLine + 1, newLine + 1, like(text, lines + "\n"));
  }

  public static String insertBefore(String text, int position, String lines) {
    int start = start(text, position);
    return splice(text, start, start, like(text, lines + "\n"));
  }

  /** Adds lines at the end. Text without a final line ending stays without one. */
  public static String append(String text, String lines) {
    return text.isEmpty() ? lines + "\n" : insertAfter(text, text.length() - 1, lines);
  }

  /** Removes the whole lines from the one holding {@code first} to the one holding {@code last}. */
  public static String remove(String text, int first, int last) {
    int start = start(text, first);
    int newLine = text.indexOf('\n', last);
    if (newLine >= 0) {
      return splice(text, start, newLine + 1, "");
    }
    return text.substring(0, start == 0 ? 0 : end(text, start - 1));
  }

  /** The number, from 1, of the line that holds a position. */
  public static int number(String text, int position) {
    int line = 1;
    for (int end = text.indexOf('\n');
        end >= 0 && end < position;
        end = text.indexOf('\n', end + 1)) {
      line++;
    }
    return line;
  }
}
