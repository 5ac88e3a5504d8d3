package vendorscope.internal.source.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a function or method lies in a file. Finding that takes only brackets, strings and
 * comments, which is many times faster than parsing.
 *
 * @param start where its {@code func} is
 * @param open where the opening brace of its body is
 * @param end just after its closing brace
 */
record FunctionSpan(String name, boolean method, int start, int open, int end) {
  private static final Pattern HEAD = Pattern.compile("func (\\([^()/]*\\) ?)?(\\w+)[(\\[]");
  private static final byte[] FUNC = "func ".getBytes(UTF_8);

  /** Those that start a line, and end one with a brace. The text ends with a line end. */
  static List<FunctionSpan> allIn(byte[] source) {
    List<FunctionSpan> spans = new ArrayList<>();
    int depth = 0;
    int declaration = -1;
    int open = 0;
    for (int i = 0; i < source.length; i = next(source, i)) {
      byte c = source[i];
      if (c == '{' || c == '(' || c == '[') {
        open = depth++ == 0 ? i : open;
      } else if (c == '}' || c == ')' || c == ']') {
        depth--;
        if (depth == 0
            && c == '}'
            && declaration >= 0
            && (source[i + 1] == '\n' || source[i + 1] == '\r')) {
          Matcher head =
              HEAD.matcher(new String(source, declaration, open - declaration, ISO_8859_1));
          if (head.lookingAt()) {
            spans.add(
                new FunctionSpan(head.group(2), head.group(1) != null, declaration, open, i + 1));
          }
        }
      } else if (c == ';' && depth == 0) {
        declaration = -1;
      } else if (c == '\n' && depth == 0) {
        int end = Math.min(source.length, i + 1 + FUNC.length);
        declaration = Arrays.equals(source, i + 1, end, FUNC, 0, FUNC.length) ? i + 1 : -1;
      }
    }
    return spans;
  }

  Excerpt.Range whole() {
    return new Excerpt.Range(start, end);
  }

  /** What is between its braces. None on one line, where they may be those of a result type. */
  Optional<Excerpt.Range> body(byte[] source) {
    return source[end - 2] == '\n'
        ? Optional.of(new Excerpt.Range(open + 1, end - 1))
        : Optional.empty();
  }

  /** The place after a byte, or after the string or comment that it starts. */
  private static int next(byte[] source, int at) {
    byte c = source[at];
    int i = at + 1;
    if (c == '"' || c == '\'' || c == '`') {
      while (i < source.length && source[i] != c) {
        i += c != '`' && source[i] == '\\' ? 2 : 1;
      }
      return i + 1;
    }
    if (c == '/' && source[i] == '/') {
      while (source[i] != '\n') {
        i++;
      }
    } else if (c == '/' && source[i] == '*') {
      i += 3;
      while (i < source.length && !(source[i - 2] == '*' && source[i - 1] == '/')) {
        i++;
      }
    }
    return i;
  }
}
