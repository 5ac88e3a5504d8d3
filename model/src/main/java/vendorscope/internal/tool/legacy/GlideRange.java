package vendorscope.internal.tool.legacy;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.legacy.RangeSyntax.Point;
import vendorscope.internal.tool.legacy.RangeSyntax.Term;

/** Ranges as glide 0.13 judges them, oddities included: {@code <2} admits 2.5.0. */
final class GlideRange {
  private GlideRange() {}

  /** The test for tag names; empty if the text is no range. */
  static Optional<Predicate<String>> parse(String text) {
    return RangeSyntax.parse(text).map(alternatives -> tag -> admits(alternatives, tag));
  }

  private static boolean admits(List<List<Term>> alternatives, String tag) {
    Optional<Point> version = Point.of(tag);
    return version.isPresent()
        && alternatives.stream()
            .anyMatch(terms -> terms.stream().allMatch(term -> holds(term, version.get())));
  }

  private static boolean holds(Term term, Point version) {
    Point bound = term.point();
    int order = Versions.compare(version.toString(), bound.toString());
    // A lone number is loose like a wildcard; two numbers are not.
    boolean loose = term.wildcard() || term.numbers() == 1;
    if (term.operator().equals("!=") && !loose) {
      return order != 0;
    }
    if (term.operator().startsWith(">")
        && bound.equals(Point.ZERO)
        && !version.equals(Point.ZERO)) {
      return true;
    }
    if (!version.pre().isEmpty() && bound.pre().isEmpty()) {
      return false;
    }
    boolean anyMinor = term.numbers() == 1;
    boolean sameSeries =
        version.major() == bound.major() && (anyMinor || version.minor() == bound.minor());
    boolean everything = bound.equals(Point.ZERO) && (!loose || term.numbers() == 0);
    boolean tilde = order >= 0 && (everything || sameSeries);
    boolean looselyBelow =
        version.major() <= bound.major() && (anyMinor || version.minor() <= bound.minor());
    return switch (term.operator()) {
      case "!=" -> !sameSeries;
      case ">" -> order > 0;
      case ">=" -> order >= 0;
      case "<" -> loose ? looselyBelow : order < 0;
      case "<=" -> loose ? looselyBelow : order <= 0;
      case "~", "~>" -> tilde;
      case "^" -> order >= 0 && version.major() == bound.major();
      default -> loose ? tilde : order == 0;
    };
  }
}
