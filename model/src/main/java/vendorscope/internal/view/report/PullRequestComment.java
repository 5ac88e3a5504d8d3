package vendorscope.internal.view.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.comparison.Comparison;
import vendorscope.internal.comparison.ComparisonText;
import vendorscope.internal.comparison.Concern;
import vendorscope.internal.comparison.Headline;
import vendorscope.internal.comparison.Remark;
import vendorscope.internal.comparison.RemarkWords;
import vendorscope.internal.comparison.Row;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;

/**
 * A comparison as Markdown. Whatever may come from a project or a dependency stands in a code span.
 */
public final class PullRequestComment {
  private static final String HEADER =
      """

      | Dependency | Change | From | To | To know | Lines in the build |
      |---|---|---|---|---|--:|
      """;

  private PullRequestComment() {}

  public static String of(Comparison comparison) {
    StringBuilder text =
        new StringBuilder(
            comparison
                .since()
                .map(
                    since ->
                        "**Dependencies since "
                            + Escapes.markdown(since.getKey())
                            + "** ("
                            + Versions.shorten(since.getValue())
                            + ")")
                .orElse("**Dependencies**"));
    text.append(": " + Headline.tally(comparison) + ".\n");
    text.append(
        list(
            "",
            Headline.of(comparison).stream()
                .map(
                    each ->
                        mark(each.concern())
                            + Escapes.markdown(each.title() + ", " + each.detail()))
                .toList()));
    if (!comparison.top().isEmpty()) {
      text.append(HEADER);
    }
    for (Row row : comparison.top()) {
      text.append(line(comparison, row, ""));
      comparison.under(row).forEach(brought -> text.append(line(comparison, brought, "↳ ")));
    }
    text.append(
        list("Also:", comparison.general().stream().map(PullRequestComment::describe).toList()));
    text.append(
        list(
            "Held back:",
            comparison.held().stream()
                .map(
                    row ->
                        Escapes.markdown(
                            row.name()
                                + ": "
                                + comparison
                                    .remark(row, Remark.HeldBack.class)
                                    .map(Remark.HeldBack::reason)
                                    .orElse("")))
                .toList()));
    ComparisonText.limits(comparison)
        .forEach(
            line ->
                text.append(
                    "\n"
                        + (comparison.gaps().contains(line) ? Escapes.markdown(line) : line)
                        + "\n"));
    return text.toString();
  }

  private static String line(Comparison comparison, Row row, String lead) {
    String change =
        row.kind() == Row.Kind.DROPPED
            ? "removed"
            : row.kind().moves() ? row.kind().name().toLowerCase(Locale.ROOT) : "";
    List<String> cells =
        List.of(
            lead + Escapes.markdown(row.title()),
            comparison.link(row).map(link -> "[" + change + "](" + link + ")").orElse(change),
            version(row.from()),
            version(row.to()),
            comparison.remarks(row).stream()
                .map(PullRequestComment::describe)
                .collect(Collectors.joining("<br>")),
            comparison.lines(row).map(Words::number).orElse(""));
    return "| " + String.join(" | ", cells) + " |\n";
  }

  private static String version(@Nullable String version) {
    return version == null ? "" : Escapes.markdown(version);
  }

  private static String describe(Remark remark) {
    return mark(remark.concern()) + Escapes.markdown(RemarkWords.of(remark).full());
  }

  private static String mark(Concern concern) {
    return switch (concern) {
      case BROKEN -> "❌ ";
      case WORTH_A_LOOK -> "⚠️ ";
      case PASSED -> "✅ ";
      case PINNED, NONE -> "";
    };
  }

  private static String list(String heading, List<String> items) {
    return items.isEmpty()
        ? ""
        : (heading.isEmpty() ? "" : "\n" + heading)
            + "\n"
            + items.stream().map(item -> "- " + item + "\n").collect(Collectors.joining());
  }
}
