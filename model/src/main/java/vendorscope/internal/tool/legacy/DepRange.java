package vendorscope.internal.tool.legacy;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.tool.legacy.RangeSyntax.Point;
import vendorscope.internal.tool.legacy.RangeSyntax.Term;

/** Ranges as dep 0.5 judges them: a bare version means ^, and below 1.0 a minor is a major. */
final class DepRange {
  /** Pre-releases are compared as text, so beta.10 is below beta.2. */
  private static final Comparator<Point> ORDER =
      Comparator.comparingInt(Point::major)
          .thenComparingInt(Point::minor)
          .thenComparingInt(Point::patch)
          .thenComparing(point -> point.pre().isEmpty())
          .thenComparing(Point::pre);

  /**
   * A term with its shorthand spelled out. {@code end} is set only where a whole span is left out.
   */
  private record Bound(String operator, Point point, @Nullable Point end) {
    Bound(String operator, Point point) {
      this(operator, point, null);
    }

    boolean holds(Point version) {
      int order = ORDER.compare(version, point);
      return switch (operator) {
        case "!=" -> end == null ? order != 0 : order < 0 || ORDER.compare(version, end) >= 0;
        case ">" -> order > 0;
        case ">=" -> order >= 0;
        case "<" -> order < 0;
        case "<=" -> order <= 0;
        default -> order == 0;
      };
    }
  }

  private final List<List<Bound>> alternatives;

  private DepRange(List<List<Bound>> alternatives) {
    this.alternatives = alternatives;
  }

  /** Empty if the text is no range, which makes it a literal tag. */
  static Optional<DepRange> parse(String text) {
    if (text.contains("~>")) {
      return Optional.empty();
    }
    return RangeSyntax.parse(text)
        .map(
            all ->
                all.stream()
                    .map(terms -> terms.stream().flatMap(term -> bounds(term).stream()).toList())
                    .toList())
        .map(DepRange::new);
  }

  boolean admits(String tag) {
    return Point.of(tag)
        .filter(version -> alternatives.stream().anyMatch(bounds -> admits(bounds, version)))
        .isPresent();
  }

  /** The same releases in glide's words. */
  String inGlide() {
    return alternatives.stream().map(DepRange::inGlide).collect(Collectors.joining(" || "));
  }

  private static String inGlide(List<Bound> bounds) {
    if (bounds.size() == 2
        && bounds.get(0).operator().equals(">=")
        && bounds.get(1).operator().equals("<")) {
      Point low = bounds.get(0).point();
      if (bounds.get(1).point().equals(low.nextMajor())) {
        return "^" + low;
      }
      if (bounds.get(1).point().equals(low.nextMinor()) && !low.equals(Point.ZERO)) {
        return "~" + low;
      }
    }
    return bounds.isEmpty()
        ? "*"
        : bounds.stream()
            .map(
                bound ->
                    bound.end() == null
                        ? bound.operator() + bound.point()
                        : "!="
                            + bound.point().major()
                            + (bound.end().minor() == 0 ? "" : "." + bound.point().minor())
                            + ".x")
            .collect(Collectors.joining(", "));
  }

  private static boolean admits(List<Bound> bounds, Point version) {
    boolean preAllowed =
        bounds.isEmpty()
            || bounds.stream()
                .anyMatch(
                    bound ->
                        bound.operator().matches("=|>=?")
                            && !bound.point().pre().isEmpty()
                            && bound.point().release().equals(version.release()));
    return (version.pre().isEmpty() || preAllowed)
        && bounds.stream().allMatch(bound -> bound.holds(version));
  }

  private static List<Bound> bounds(Term term) {
    Point point = term.point();
    if (term.numbers() == 0) {
      return List.of();
    }
    boolean anyMinor = term.wildcard() && term.numbers() == 1;
    Point past = anyMinor ? point.nextMajor() : point.nextMinor();
    List<Bound> caret =
        List.of(
            new Bound(">=", point),
            new Bound("<", point.major() == 0 ? point.nextMinor() : point.nextMajor()));
    List<Bound> tilde = anyMinor ? caret : List.of(new Bound(">=", point), new Bound("<", past));
    List<Bound> plain = List.of(new Bound(term.operator(), point));
    return switch (term.operator()) {
      case "", "^" -> caret;
      case "~" -> tilde;
      case "=" -> term.wildcard() ? tilde : plain;
      case "!=" -> term.wildcard() ? List.of(new Bound("!=", point, past)) : plain;
      case ">" -> term.wildcard() ? List.of(new Bound(">=", past)) : plain;
      case "<=" -> term.wildcard() ? List.of(new Bound("<", past)) : plain;
      default -> plain;
    };
  }
}
