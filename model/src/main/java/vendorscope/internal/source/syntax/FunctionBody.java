package vendorscope.internal.source.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Where the body of a function or method lies in a file. Finding that takes only brackets, strings
 * and comments, which is many times faster than parsing.
 *
 * @param declaration where its {@code func} is
 * @param open where its opening brace is
 * @param end just after its closing brace
 */
record FunctionBody(int declaration, int open, int end) {
  private static final byte[] FUNC = "func ".getBytes(UTF_8);

  /**
   * Those whose declaration starts a line and whose brace ends one. The text ends with a line end.
   */
  static List<FunctionBody> allIn(byte[] source) {
    List<FunctionBody> bodies = new ArrayList<>();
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
            && source[i - 1] == '\n'
            && (source[i + 1] == '\n' || source[i + 1] == '\r')) {
          bodies.add(new FunctionBody(declaration, open, i + 1));
        }
      } else if (c == '\n' && depth == 0) {
        int end = Math.min(source.length, i + 1 + FUNC.length);
        declaration = Arrays.equals(source, i + 1, end, FUNC, 0, FUNC.length) ? i + 1 : -1;
      }
    }
    return bodies;
  }

  /** The text with spaces in place of what is in some bodies. */
  static byte[] emptied(byte[] source, List<FunctionBody> bodies) {
    byte[] copy = source.clone();
    bodies.forEach(body -> Arrays.fill(copy, body.open + 1, body.end - 1, (byte) ' '));
    return copy;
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
