package vendorscope.internal.comparison;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import vendorscope.internal.change.Change;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.Words;
import vendorscope.internal.vulnerability.Effect;

/**
 * All the remarks of one kind, as a card or a line that can be read first.
 *
 * @param detail where they are, and which of the changes that were asked for causes them
 * @param rows those that have them; none for the remarks of the whole change
 */
public record Headline(Remark worst, String title, String detail, List<Row> rows) {

  public Concern concern() {
    return worst.concern();
  }

  /** Those that are worth a look or are good news, the worst first. */
  public static List<Headline> of(Comparison comparison) {
    List<Map.Entry<Remark, Optional<Row>>> all = new ArrayList<>();
    comparison
        .rows()
        .forEach(
            row ->
                comparison
                    .remarks(row)
                    .forEach(remark -> all.add(Map.entry(remark, Optional.of(row)))));
    comparison.general().forEach(remark -> all.add(Map.entry(remark, Optional.empty())));
    all.removeIf(
        each ->
            each.getKey().concern() == Concern.NONE || each.getKey().concern() == Concern.PINNED);
    all.sort(Map.Entry.comparingByKey(Remark.WORST_FIRST));
    Map<List<Object>, List<Map.Entry<Remark, Optional<Row>>>> byKind = new LinkedHashMap<>();
    all.forEach(
        each ->
            byKind
                .computeIfAbsent(
                    List.of(each.getKey().getClass(), each.getKey().concern() == Concern.PASSED),
                    key -> new ArrayList<>())
                .add(each));
    List<Headline> headlines = new ArrayList<>();
    for (List<Map.Entry<Remark, Optional<Row>>> some : byKind.values()) {
      List<Remark> remarks = some.stream().map(Map.Entry::getKey).toList();
      List<Row> rows = some.stream().flatMap(each -> each.getValue().stream()).distinct().toList();
      title(comparison, remarks)
          .ifPresent(
              title ->
                  headlines.add(
                      new Headline(remarks.get(0), title, where(comparison, rows, remarks), rows)));
    }
    return headlines;
  }

  /** Such as "12 changes move 32 dependencies and add 6". */
  public static String tally(Comparison comparison) {
    // What a change of tool or an undo comes to cannot be read beforehand.
    if (comparison.rows().stream()
        .flatMap(row -> row.changes().stream())
        .anyMatch(Change::converts)) {
      return "the dependencies were not compared";
    }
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
        : comparison.since().isPresent() && comparison.rows().isEmpty()
            ? "no dependency has changed"
            : "no version changes";
  }

  /** What planning has said needs its whole text, and so has none. */
  private static Optional<String> title(Comparison comparison, List<Remark> remarks) {
    Remark first = remarks.get(0);
    int count = remarks.size();
    String title = null;
    if (first instanceof Remark.Breach) {
      int places = comparison.breaches().found().size();
      title = places == 1 ? "Breaks a rule" : "Breaks rules in " + places + " places";
    } else if (first instanceof Remark.Vulnerable) {
      title =
          Effect.count(all(remarks, Remark.Vulnerable.class, Remark.Vulnerable::gained))
              + " gained";
    } else if (first instanceof Remark.Cured) {
      title = Effect.count(all(remarks, Remark.Cured.class, Remark.Cured::fixed)) + " fixed";
    } else if (first instanceof Remark.Gained) {
      title = Words.count(count, "new finding");
    } else if (first instanceof Remark.Lost) {
      title = Words.count(count, "finding") + " gone";
    } else if (first instanceof Remark.Api) {
      title =
          Words.count(all(remarks, Remark.Api.class, Remark.Api::places).size(), "use")
              + " may break";
    } else if (first instanceof Remark.Retracted) {
      title = Words.count(count, "retracted version");
    } else if (first instanceof Remark.License) {
      title =
          count == 1
              ? "License: " + RemarkWords.of(first).brief().replace(" license", "")
              : count + " licenses to look at";
    } else if (first instanceof Remark.Downgrade) {
      title = Words.count(count, "downgrade");
    } else if (first instanceof Remark.Fork) {
      title = count + " replaced";
    } else if (first instanceof Remark.Brings) {
      int brought = all(remarks, Remark.Brings.class, Remark.Brings::modules).size();
      long added = comparison.rows().stream().filter(row -> row.kind() == Row.Kind.ADDED).count();
      title = Words.count(brought, brought < added ? "more new module" : "new module");
    } else if (first instanceof Remark.Imports) {
      title =
          count
              + (count == 1 ? " gains " : " gain ")
              + String.join(" or ", all(remarks, Remark.Imports.class, Remark.Imports::paths));
    } else if (first instanceof Remark.GoLine line) {
      title = "The go line moves to " + line.to();
    } else if (first instanceof Remark.Copies copies) {
      title = Words.count(count, "duplicate") + (copies.gained() ? " gained" : " gone");
    }
    return Optional.ofNullable(title);
  }

  private static <P extends Remark, T> List<T> all(
      List<Remark> remarks, Class<P> kind, Function<P, List<T>> items) {
    return remarks.stream()
        .map(kind::cast)
        .flatMap(remark -> items.apply(remark).stream())
        .distinct()
        .toList();
  }

  private static String where(Comparison comparison, List<Row> rows, List<Remark> remarks) {
    Remark first = remarks.get(0);
    if (first instanceof Remark.Copies && remarks.size() > 1) {
      return "of "
          + Words.some(
              all(
                  remarks,
                  Remark.Copies.class,
                  copies -> List.of(Labels.brief(copies.duplicate().name()))));
    }
    List<Remark> general = remarks.stream().filter(comparison.general()::contains).toList();
    if (rows.isEmpty()) {
      return RemarkWords.of(first).full() + (general.size() > 1 ? ", and more" : "");
    }
    return whereIn(comparison, rows, first) + (general.isEmpty() ? "" : ", and elsewhere");
  }

  private static String whereIn(Comparison comparison, List<Row> rows, Remark first) {
    List<String> causes =
        rows.stream()
            .map(
                row ->
                    row.causes().isEmpty() ? row : comparison.row(row.causes().get(0)).orElse(row))
            .distinct()
            .map(Headline::brief)
            .toList();
    if (rows.size() == 1 && first instanceof Remark.Downgrade down && !down.because().isEmpty()) {
      return "of " + brief(rows.get(0)) + ", for " + Labels.brief(down.because().get(0));
    }
    if (rows.size() == 1 && !rows.get(0).causes().isEmpty()) {
      return "in " + brief(rows.get(0)) + ", through " + causes.get(0);
    }
    return (first instanceof Remark.Brings || rows.stream().anyMatch(row -> !row.causes().isEmpty())
            ? "through "
            : "in ")
        + Words.some(causes);
  }

  private static String brief(Row row) {
    return row.kind() == Row.Kind.OF_PROJECT ? row.title() : Labels.brief(row.name());
  }
}
