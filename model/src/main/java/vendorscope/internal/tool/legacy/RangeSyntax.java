package vendorscope.internal.tool.legacy;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vendorscope.internal.project.Versions;

/** The grammar that glide and dep share: terms joined by "," (and) and "||" (or). */
final class RangeSyntax {
  private static final String PART = "(\\d{1,9}|[xX*])";
  private static final Pattern TERM =
      Pattern.compile(
          "\\s*(!=|>=|=>|<=|=<|~>|[=><~^]?)\\s*v?"
              + PART
              + "(?:\\."
              + PART
              + ")?(?:\\."
              + PART
              + ")?(?:-([0-9A-Za-z.-]+))?(?:\\+[0-9A-Za-z.-]+)?\\s*");
  private static final Pattern HYPHEN = Pattern.compile("\\s*(\\S+)\\s+-\\s+(\\S+)\\s*");

  /** Three numbers and a pre-release, which is "" for a release. */
  record Point(int major, int minor, int patch, String pre) {
    static final Point ZERO = new Point(0, 0, 0, "");

    /** The version that a tag names. */
    static Optional<Point> of(String tag) {
      return Versions.semantic(tag) ? term(tag).map(Term::point) : Optional.empty();
    }

    Point release() {
      return new Point(major, minor, patch, "");
    }

    Point nextMajor() {
      return new Point(major + 1, 0, 0, "");
    }

    Point nextMinor() {
      return new Point(major, minor + 1, 0, "");
    }

    @Override
    public String toString() {
      return major + "." + minor + "." + patch + (pre.isEmpty() ? "" : "-" + pre);
    }
  }

  /**
   * One comparison.
   *
   * @param numbers how many numbers were written before a wildcard or the end
   */
  record Term(String operator, Point point, int numbers, boolean wildcard) {}

  private RangeSyntax() {}

  /** The alternatives, each a list of terms that must all hold; empty if the text is no range. */
  static Optional<List<List<Term>>> parse(String text) {
    List<List<Term>> alternatives = new ArrayList<>();
    for (String alternative : text.split("\\|\\|", -1)) {
      List<Term> terms = new ArrayList<>();
      for (String written : alternative.split(",", -1)) {
        Matcher hyphen = HYPHEN.matcher(written);
        for (String one :
            hyphen.matches()
                ? List.of(">=" + hyphen.group(1), "<=" + hyphen.group(2))
                : List.of(written)) {
          Optional<Term> term = term(one);
          if (term.isEmpty()) {
            return Optional.empty();
          }
          terms.add(term.get());
        }
      }
      alternatives.add(terms);
    }
    return Optional.of(alternatives);
  }

  private static Optional<Term> term(String text) {
    Matcher matcher = TERM.matcher(text);
    if (!matcher.matches()) {
      return Optional.empty();
    }
    int[] parts = new int[3];
    int numbers = 0;
    while (numbers < 3 && requireNonNullElse(matcher.group(numbers + 2), "").matches("\\d+")) {
      parts[numbers] = Integer.parseInt(matcher.group(numbers + 2));
      numbers++;
    }
    String operator = matcher.group(1).replace("=>", ">=").replace("=<", "<=");
    return Optional.of(
        new Term(
            operator,
            new Point(parts[0], parts[1], parts[2], requireNonNullElse(matcher.group(5), "")),
            numbers,
            numbers < 3 && matcher.group(numbers + 2) != null));
  }
}
