package vendorscope.internal.comparison;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.Words;
import vendorscope.internal.vulnerability.Effect;

/**
 * All the points of one kind, as a card or a line that can be read first.
 *
 * @param detail where they are, and which of the changes that were asked for causes them
 * @param rows those that have them; none for the points of the whole change
 */
public record Headline(Concern concern, String title, String detail, List<Row> rows) {

  /** Those that are worth a look or are good news, the worst first. */
  public static List<Headline> of(Comparison comparison) {
    List<Map.Entry<Point, Optional<Row>>> all = new ArrayList<>();
    comparison
        .rows()
        .forEach(
            row ->
                comparison
                    .points(row)
                    .forEach(point -> all.add(Map.entry(point, Optional.of(row)))));
    comparison.general().forEach(point -> all.add(Map.entry(point, Optional.empty())));
    all.removeIf(
        each ->
            each.getKey().concern() == Concern.NONE || each.getKey().concern() == Concern.PINNED);
    all.sort(Map.Entry.comparingByKey(Point.WORST_FIRST));
    Map<List<Object>, List<Map.Entry<Point, Optional<Row>>>> byKind = new LinkedHashMap<>();
    all.forEach(
        each ->
            byKind
                .computeIfAbsent(
                    List.of(each.getKey().getClass(), each.getKey().concern() == Concern.PASSED),
                    key -> new ArrayList<>())
                .add(each));
    List<Headline> headlines = new ArrayList<>();
    for (List<Map.Entry<Point, Optional<Row>>> some : byKind.values()) {
      List<Point> points = some.stream().map(Map.Entry::getKey).toList();
      List<Row> rows = some.stream().flatMap(each -> each.getValue().stream()).distinct().toList();
      title(points)
          .ifPresent(
              title ->
                  headlines.add(
                      new Headline(
                          points.get(0).concern(),
                          title,
                          where(comparison, rows, points.get(0)),
                          rows)));
    }
    return headlines;
  }

  /** Such as "12 changes move 32 dependencies and add 6". */
  public static String tally(Comparison comparison) {
    List<String> parts = new ArrayList<>();
    for (Row.Kind kind :
        List.of(
            Row.Kind.RAISED, Row.Kind.LOWERED, Row.Kind.MOVED, Row.Kind.ADDED, Row.Kind.DROPPED)) {
      long count = comparison.rows().stream().filter(row -> row.kind() == kind).count();
      if (count > 0) {
        parts.add(
            (parts.isEmpty() ? Words.count(count, "dependency") : String.valueOf(count))
                + " "
                + kind.name().toLowerCase(Locale.ROOT));
      }
    }
    return !parts.isEmpty()
        ? String.join(", ", parts)
        : comparison.since().isPresent()
            ? "no dependency has other code"
            : "no dependency gets other code";
  }

  /** What planning has said needs its whole text, and so has none. */
  private static Optional<String> title(List<Point> points) {
    Point first = points.get(0);
    int count = points.size();
    String title = null;
    if (first instanceof Point.Vulnerable) {
      title =
          Effect.count(all(points, Point.Vulnerable.class, Point.Vulnerable::gained)) + " gained";
    } else if (first instanceof Point.Cured) {
      title = Effect.count(all(points, Point.Cured.class, Point.Cured::fixed)) + " fixed";
    } else if (first instanceof Point.Gained) {
      title = Words.count(count, "new finding");
    } else if (first instanceof Point.Lost) {
      title = Words.count(count, "finding") + " gone";
    } else if (first instanceof Point.Api) {
      title =
          Words.count(all(points, Point.Api.class, Point.Api::places).size(), "use") + " may break";
    } else if (first instanceof Point.Retracted) {
      title = Words.count(count, "retracted version");
    } else if (first instanceof Point.License) {
      title =
          count == 1
              ? "License: " + PointWords.of(first).brief().replace(" license", "")
              : count + " licenses to look at";
    } else if (first instanceof Point.Downgrade) {
      title = Words.count(count, "downgrade");
    } else if (first instanceof Point.Fork) {
      title = count + " replaced";
    } else if (first instanceof Point.Brings) {
      title =
          Words.count(all(points, Point.Brings.class, Point.Brings::modules).size(), "new module");
    } else if (first instanceof Point.Imports) {
      title =
          count
              + (count == 1 ? " gains " : " gain ")
              + String.join(" or ", all(points, Point.Imports.class, Point.Imports::paths));
    } else if (first instanceof Point.GoLine line) {
      title = "The go line moves to " + line.to();
    } else if (first instanceof Point.Copies copies) {
      title = Words.count(count, "duplicate") + (copies.gained() ? " gained" : " gone");
    }
    return Optional.ofNullable(title);
  }

  private static <P extends Point, T> List<T> all(
      List<Point> points, Class<P> kind, Function<P, List<T>> items) {
    return points.stream()
        .map(kind::cast)
        .flatMap(point -> items.apply(point).stream())
        .distinct()
        .toList();
  }

  private static String where(Comparison comparison, List<Row> rows, Point first) {
    if (rows.isEmpty()) {
      return PointWords.of(first).full();
    }
    List<String> causes =
        rows.stream()
            .map(
                row ->
                    row.causes().isEmpty() ? row : comparison.row(row.causes().get(0)).orElse(row))
            .distinct()
            .map(Headline::brief)
            .toList();
    if (rows.size() == 1 && !rows.get(0).causes().isEmpty()) {
      return "in " + brief(rows.get(0)) + ", through " + causes.get(0);
    }
    return (first instanceof Point.Brings || rows.stream().anyMatch(row -> !row.causes().isEmpty())
            ? "through "
            : "in ")
        + Words.some(causes);
  }

  private static String brief(Row row) {
    return row.kind() == Row.Kind.OF_PROJECT ? row.title() : Labels.brief(row.name());
  }
}
