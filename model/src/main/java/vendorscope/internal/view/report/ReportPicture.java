package vendorscope.internal.view.report;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.view.export.SvgSurface;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.map.Chart;
import vendorscope.internal.view.map.MapEmphasis;
import vendorscope.internal.view.paint.CardLens;
import vendorscope.internal.view.paint.Colouring;
import vendorscope.internal.view.paint.Palette;

/**
 * A chart of the report.
 *
 * @param key the start of its cards' ids
 * @param ids of the cards that can be pointed at
 */
record ReportPicture(String key, Chart chart, Map<Card, String> ids, String svg) {
  static ReportPicture of(String key, Chart chart, List<Card> cards) {
    Map<Card, String> ids = new LinkedHashMap<>();
    cards.forEach(card -> ids.put(card, key + ids.size()));
    return new ReportPicture(
        key,
        chart,
        ids,
        SvgSurface.render(
            chart.bounds(),
            ids,
            surface ->
                chart.paint(
                    surface, Palette.LIGHT, Colouring.STATUS, MapEmphasis.NONE, chart.bounds())));
  }

  /** The ids of the cards that stand for a subject, with spaces between them. */
  String idsOf(Subject subject) {
    return idsOf(chart.cardsOf(subject));
  }

  /** For the template. Only {@code svg} is markup, and that has escaped its own text. */
  Map<String, Object> model() {
    return Map.of(
        "key",
        key,
        "svg",
        svg,
        "rule",
        chart.rule(),
        "legend",
        chart.legend(Palette.LIGHT, CardLens.STATUS).stream()
            .map(
                each ->
                    Map.of(
                        "text",
                        each.text(),
                        "fill",
                        each.fill(),
                        "outline",
                        each.outline().colour()))
            .toList());
  }

  /** What the script shows and lights for each card. */
  List<Map<String, Object>> names(Function<Card, String> about) {
    return List.copyOf(ids.keySet()).parallelStream()
        .map(card -> name(card, about.apply(card)))
        .toList();
  }

  private Map<String, Object> name(Card card, String about) {
    MapEmphasis emphasis = chart.emphasis(card.subject());
    Stream<Card> filled =
        chart.frames().stream()
            .filter(frame -> emphasis.way().containsAll(chart.view().cardsOf(frame.subject())));
    return Map.of(
        "id", idsOf(List.of(card)),
        "name", card.subject().name(),
        "label", card.title(),
        "detail",
            Stream.concat(Stream.of(card.detail()), card.badges().stream().map(Card.Badge::text))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" · ")),
        "about", about,
        "chosen", idsOf(emphasis.chosen()),
        "importers", idsOf(emphasis.importers()),
        "imports", idsOf(emphasis.imports()),
        "way", idsOf(Stream.concat(emphasis.way().stream(), filled).toList()),
        "inside", idsOf(chart.view().cardsOf(card.subject())));
  }

  private String idsOf(Collection<Card> cards) {
    return cards.stream()
        .map(ids::get)
        .filter(Objects::nonNull)
        .distinct()
        .sorted()
        .collect(Collectors.joining(" "));
  }
}
