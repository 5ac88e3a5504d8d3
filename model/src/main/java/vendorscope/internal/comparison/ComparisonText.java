package vendorscope.internal.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import vendorscope.internal.project.Words;

/** A comparison as lines for a terminal. */
public final class ComparisonText {
  private ComparisonText() {}

  /**
   * The rows with what is worth knowing of each, the worst first. What planning said is left to the
   * caller, who also speaks of the aspects in {@code told}.
   */
  public static List<String> lines(Comparison comparison, Set<Look.Aspect> told) {
    List<String> lines = new ArrayList<>();
    Map<Boolean, List<String>> general =
        comparison.general().stream()
            .filter(remark -> !(remark instanceof Remark.Said))
            .collect(
                Collectors.partitioningBy(
                    Remark.Breach.class::isInstance,
                    Collectors.mapping(
                        remark -> Words.capitalised(RemarkWords.of(remark).full()) + ".",
                        Collectors.toList())));
    lines.addAll(general.getOrDefault(true, List.of()));
    for (Row row : comparison.top()) {
      add(comparison, row, "", lines);
      comparison.under(row).forEach(brought -> add(comparison, brought, "  ", lines));
    }
    lines.addAll(general.getOrDefault(false, List.of()));
    if (!comparison.held().isEmpty()) {
      lines.add("Held back:");
      comparison
          .held()
          .forEach(
              row ->
                  comparison
                      .remark(row, Remark.HeldBack.class)
                      .ifPresent(held -> lines.add("  " + row.name() + ": " + held.reason())));
    }
    lines.addAll(limits(comparison, told));
    return lines;
  }

  /** Sentences for what the rows leave out. */
  public static List<String> limits(Comparison comparison) {
    return limits(comparison, Set.of());
  }

  private static List<String> limits(Comparison comparison, Set<Look.Aspect> told) {
    List<String> lines = new ArrayList<>();
    int outside = comparison.outsideTheBuild();
    if (outside > 0) {
      lines.add(
          outside == 1
              ? "1 module changes that is neither in go.mod nor in the build."
              : outside + " modules change that are neither in go.mod nor in the build.");
    }
    lines.addAll(comparison.gaps());
    List<String> open =
        comparison.notLooked().stream()
            .filter(aspect -> !told.contains(aspect))
            .map(Look.Aspect::words)
            .toList();
    if (!open.isEmpty()) {
      lines.add("Not checked: " + String.join(", ", open) + ".");
    }
    return lines;
  }

  /** Such as "x moves from v1.0.0 to v1.1.0". */
  public static String move(Row row) {
    return row.title()
        + switch (row.kind()) {
          case ADDED -> " is added at " + row.to();
          case DROPPED -> " is dropped";
          case RAISED, LOWERED, MOVED ->
              Objects.equals(row.from(), row.to())
                  ? " stays at " + row.to()
                  : " moves from " + row.from() + " to " + row.to();
          case KEPT, HELD -> row.to() == null ? " stays" : " stays at " + row.to();
          case OF_PROJECT -> "";
        };
  }

  private static void add(Comparison comparison, Row row, String indent, List<String> lines) {
    String size =
        comparison
            .lines(row)
            .map(
                count ->
                    count == 0
                        ? " (no file in the build changes)"
                        : " (" + Words.count(count, "line") + " in the build)")
            .orElse("");
    lines.add(indent + move(row) + size);
    comparison
        .remarks(row)
        .forEach(remark -> lines.add(indent + "  - " + RemarkWords.of(remark).full()));
  }
}
