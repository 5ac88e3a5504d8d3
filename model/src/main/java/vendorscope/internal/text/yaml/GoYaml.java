package vendorscope.internal.text.yaml;

import java.util.Set;
import java.util.regex.Pattern;

/** Writes scalars byte for byte as the YAML library inside glide 0.13 does. */
public final class GoYaml {
  private static final int WIDTH = 80;
  private static final Set<String> KEYWORDS =
      Set.of(
          ("~ y Y n N yes Yes YES no No NO on On ON off Off OFF true True TRUE false False FALSE"
                  + " null Null NULL .nan .NaN .NAN")
              .split(" "));
  private static final Pattern INFINITY = Pattern.compile("[-+]?\\.(inf|Inf|INF)");
  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+]?(0[xX][0-9a-fA-F]+|0[bB][01]+|0[oO][0-7]+|\\d*\\.?\\d+([eE][-+]\\d+)?)");
  private static final Pattern FRACTION = Pattern.compile("\\.\\d+([eE][-+]?\\d+)?");
  private static final Pattern BASE_60 =
      Pattern.compile("[-+]?\\d[\\d_]*(:[0-5]?\\d)+(\\.[\\d_]*)?");
  private static final Pattern INDICATOR =
      Pattern.compile("^[ #,\\[\\]{}&*!|>'\"%@`]|^---|^\\.\\.\\.|^[-?]( |$)|:( |$)| #| $");
  private static final String ESCAPED = "\"\\\n\t\r\0\007\b\013\f\033";
  private static final String ESCAPES = "\"\\ntr0abvfe";

  private GoYaml() {}

  /** A scalar on one line, quoted only if it has to be, that is safe inside brackets too. */
  public static String inline(String value) {
    boolean plain =
        !needsDoubleQuotes(value)
            && !INDICATOR.matcher(value).find()
            && value.chars().noneMatch(c -> "\n,[]{}".indexOf(c) >= 0);
    return plain ? value : quoted(value);
  }

  /** A scalar in double quotes, on one line. */
  public static String quoted(String value) {
    return '"' + escape(value) + '"';
  }

  /**
   * A whole line with its ending, folded where it grows long.
   *
   * @param lead what precedes the scalar, such as {@code "- name: "}
   * @param indent the column of continuation lines
   */
  public static String line(String lead, String value, int indent) {
    if (needsDoubleQuotes(value)) {
      return fold(lead + '"', escape(value), indent, true) + "\"\n";
    }
    if (value.contains("\n")) {
      return lead + literal(value, indent);
    }
    if (INDICATOR.matcher(value).find()) {
      return fold(lead + "'", value.replace("'", "''"), indent, false) + "'\n";
    }
    return fold(lead, value, indent, false) + "\n";
  }

  private static boolean needsDoubleQuotes(String value) {
    return readsAsNonString(value)
        || !value.codePoints().allMatch(GoYaml::printable)
        || (value.contains("\n") && (value.contains(" \n") || value.endsWith(" ")));
  }

  private static boolean readsAsNonString(String value) {
    if (value.isEmpty()
        || KEYWORDS.contains(value)
        || INFINITY.matcher(value).matches()
        || FRACTION.matcher(value).matches()) {
      return true;
    }
    return "0123456789+-".indexOf(value.charAt(0)) >= 0
        && (NUMBER.matcher(value.replace("_", "")).matches() || BASE_60.matcher(value).matches());
  }

  private static boolean printable(int c) {
    return c == '\n'
        || (c >= 0x20 && c <= 0x7e)
        || (c >= 0xa0 && c <= 0xd7ff)
        || (c >= 0xe000 && c <= 0xfffd && c != 0xfeff);
  }

  private static String escape(String value) {
    StringBuilder out = new StringBuilder();
    for (int c : value.codePoints().toArray()) {
      int simple = ESCAPED.indexOf(c);
      if (simple >= 0) {
        out.append('\\').append(ESCAPES.charAt(simple));
      } else if (printable(c)) {
        out.appendCodePoint(c);
      } else if (c <= 0xff) {
        out.append(String.format("\\x%02X", c));
      } else {
        out.append(c <= 0xffff ? String.format("\\u%04X", c) : String.format("\\U%08X", c));
      }
    }
    return out.toString();
  }

  private static String fold(String lead, String body, int indent, boolean doubleQuoted) {
    StringBuilder out = new StringBuilder(lead);
    int column = lead.length();
    for (int i = 0; i < body.length(); i++) {
      boolean inner = i > 0 && i < body.length() - 1;
      boolean spaceNext = inner && body.charAt(i + 1) == ' ';
      if (body.charAt(i) == ' '
          && column > WIDTH
          && inner
          && body.charAt(i - 1) != ' '
          && (doubleQuoted || !spaceNext)) {
        String continuation = " ".repeat(indent) + (spaceNext ? "\\" : "");
        out.append('\n').append(continuation);
        column = continuation.length();
      } else {
        out.append(body.charAt(i));
        column++;
      }
    }
    return out.toString();
  }

  private static String literal(String value, int indent) {
    StringBuilder out =
        new StringBuilder(value.startsWith(" ") || value.startsWith("\n") ? "|2" : "|");
    if (!value.endsWith("\n")) {
      out.append('-');
    } else if (value.endsWith("\n\n") || value.length() == 1) {
      out.append('+');
    }
    out.append('\n');
    value
        .lines()
        .forEach(line -> out.append(line.isEmpty() ? "" : " ".repeat(indent) + line).append('\n'));
    return out.toString();
  }
}
