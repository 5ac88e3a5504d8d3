package vendorscope.internal.source;

import java.util.Arrays;
import java.util.function.Predicate;

/** Evaluates {@code //go:build} expressions and the older {@code // +build} lines. */
final class BuildExpression {
  private static final int MAX_DEPTH = 1000;

  private final String text;
  private final Predicate<String> tag;
  private int at;
  private int depth;

  private BuildExpression(String text, Predicate<String> tag) {
    this.text = text;
    this.tag = tag;
  }

  /**
   * Whether a {@code //go:build} expression holds.
   *
   * @throws IllegalArgumentException if it is malformed
   */
  static boolean goBuild(String expression, Predicate<String> tag) {
    BuildExpression parser = new BuildExpression(expression.strip(), tag);
    boolean value = parser.or();
    parser.expect(parser.at == parser.text.length());
    return value;
  }

  /** Whether a {@code +build} line holds: a space means or, a comma means and. */
  static boolean plusBuild(String line, Predicate<String> tag) {
    return Arrays.stream(line.split("\\s+"))
        .anyMatch(
            clause -> Arrays.stream(clause.split(",", -1)).allMatch(term -> plusTerm(term, tag)));
  }

  private static boolean plusTerm(String term, Predicate<String> tag) {
    if (term.equals("!") || term.startsWith("!!")) {
      return false;
    }
    return term.startsWith("!") ? !tag.test(term.substring(1)) : tag.test(term);
  }

  private boolean or() {
    boolean value = and();
    while (accept("||")) {
      value |= and();
    }
    return value;
  }

  private boolean and() {
    boolean value = not();
    while (accept("&&")) {
      value &= not();
    }
    return value;
  }

  private boolean not() {
    return accept("!") ? !atom() : atom();
  }

  private boolean atom() {
    if (accept("(")) {
      expect(++depth < MAX_DEPTH);
      boolean value = or();
      expect(accept(")"));
      depth--;
      return value;
    }
    int start = at;
    while (at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || "_.".indexOf(text.charAt(at)) >= 0)) {
      at++;
    }
    expect(at > start);
    return tag.test(text.substring(start, at));
  }

  private boolean accept(String token) {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  private void expect(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException("malformed //go:build line");
    }
  }
}
