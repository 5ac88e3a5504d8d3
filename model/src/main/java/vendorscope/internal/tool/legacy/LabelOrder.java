package vendorscope.internal.tool.legacy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The order in which govendor prefers the tags and branches that a prefix matches. */
public final class LabelOrder {
  private static final Pattern SECTION = Pattern.compile("\\d+|[^\\d.]+");

  private LabelOrder() {}

  /** Fewer dashes first; then higher numbers, numbers before words, and the longer of two alike. */
  public static int compare(String one, String other) {
    String[] ones = one.split("-", -1);
    String[] others = other.split("-", -1);
    return ones.length != others.length
        ? Integer.compare(ones.length, others.length)
        : Arrays.compare(
            others,
            ones,
            (a, b) ->
                Arrays.compare(
                    sections(a),
                    sections(b),
                    Comparator.comparing(LabelOrder::number).thenComparing(text -> text)));
  }

  private static String[] sections(String group) {
    return SECTION.matcher(group).results().map(MatchResult::group).toArray(String[]::new);
  }

  private static long number(String section) {
    return section.matches("\\d{1,18}") ? Long.parseLong(section) : -1;
  }
}
