package vendorscope.internal.view.report;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Collectors;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.history.Comparison;
import vendorscope.internal.project.Versions;

/** A comparison as Markdown. */
public final class PullRequestComment {
  private PullRequestComment() {}

  public static String of(Comparison comparison) {
    Delta delta = comparison.delta();
    StringBuilder text =
        new StringBuilder(
            "**Dependencies since "
                + Escapes.markdown(comparison.revision())
                + "** ("
                + Versions.shorten(comparison.commit())
                + "): "
                + comparison.tally()
                + ".\n");
    text.append(
        delta.moves().isEmpty()
            ? ""
            : "\n| Dependency | Change | From | To |\n|---|---|---|---|\n");
    delta
        .moves()
        .forEach(
            move ->
                text.append(
                    "| "
                        + Escapes.markdown(move.name())
                        + " | "
                        + (move.to() == null ? "removed" : move.verb())
                        + " | "
                        + Escapes.markdown(requireNonNullElse(move.from(), ""))
                        + " | "
                        + Escapes.markdown(requireNonNullElse(move.to(), ""))
                        + " |\n"));
    text.append(
        comparison.askedAnew().isEmpty()
            ? ""
            : "\nChanged only in the manifest, with the same code in use:\n");
    comparison
        .askedAnew()
        .forEach(
            move ->
                text.append(
                    "- "
                        + Escapes.markdown(move.name())
                        + ", from "
                        + Escapes.markdown(String.valueOf(move.from()))
                        + " to "
                        + Escapes.markdown(String.valueOf(move.to()))
                        + "\n"));
    text.append(duplicates("Duplicates gained", delta.gained()))
        .append(duplicates("Duplicates lost", delta.removed()));
    comparison
        .gaps()
        .forEach(
            gap ->
                text.append(
                    "\n"
                        + new Comparison.Gap(gap.what(), Escapes.markdown(gap.why())).describe()
                        + "\n"));
    return text.toString();
  }

  private static String duplicates(String heading, List<Duplicate> duplicates) {
    StringBuilder text = new StringBuilder(duplicates.isEmpty() ? "" : "\n" + heading + ":\n");
    for (Duplicate each : duplicates) {
      String copies =
          each.copies().stream()
              .map(copy -> Escapes.markdown(each.majors() ? copy.name() : copy.place()))
              .collect(Collectors.joining(", "));
      text.append(
          "- " + Escapes.markdown(each.name()) + ", " + each.count() + ": " + copies + "\n");
    }
    return text.toString();
  }
}
