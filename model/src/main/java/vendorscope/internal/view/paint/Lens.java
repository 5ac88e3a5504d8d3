package vendorscope.internal.view.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.fact.Fact;
import vendorscope.internal.fact.FactSheet;
import vendorscope.internal.fact.Facts;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.view.layout.Card;

/** What the colour of a card says. Badges say the rest under every lens. */
public sealed interface Lens permits CardLens, FactLens {
  /** One line of the legend. */
  record Key(String text, String fill, Surface.Pen outline) {
    public static Key of(String text, Tone tone, Palette palette) {
      return new Key(
          text, palette.of(tone).fill(), new Surface.Pen(palette.of(tone).outline(), 1, false));
    }
  }

  /** Those that the graph alone answers, then one for each fact that has levels. */
  static List<Lens> all() {
    List<Lens> all = new ArrayList<>(List.of(CardLens.values()));
    Facts.ALL.stream()
        .filter(fact -> !fact.levels().isEmpty())
        .map(FactLens::new)
        .forEach(all::add);
    return all;
  }

  /** A fact's lens also goes by the fact's name. */
  static Optional<Lens> named(String word) {
    return all().stream()
        .filter(
            lens ->
                lens.word().equalsIgnoreCase(word)
                    || (lens instanceof FactLens of && of.fact().name().equalsIgnoreCase(word)))
        .findFirst();
  }

  String word();

  /** The facts that have to be loaded for it. */
  List<Fact<?>> facts();

  /** The fill and outline of a card, with the legend's words for them. */
  Key colours(Card card, FactSheet facts, Palette palette);

  List<Key> keys(Palette palette);

  /**
   * What the colours mean, and the dashed outline if a card has one. The status lens has many, and
   * names only those on show.
   *
   * @param marked the colours of what is written on the cards, besides their own badges
   */
  default List<Key> legend(Palette palette, List<Card> cards, Set<Tone> marked) {
    List<Key> legend = new ArrayList<>(keys(palette));
    if (this == CardLens.STATUS) {
      Set<String> fills =
          Stream.of(
                  cards.stream().map(Card::tone),
                  cards.stream().flatMap(card -> card.badges().stream()).map(Card.Badge::tone),
                  marked.stream())
              .flatMap(Function.identity())
              .distinct()
              .map(tone -> palette.of(tone).fill())
              .collect(Collectors.toSet());
      legend.removeIf(key -> !fills.contains(key.fill()));
    }
    legend.addAll(Marks.keys(marked, palette));
    if (cards.stream().anyMatch(Card::occasional)) {
      legend.add(
          new Key(
              "not in every build",
              palette.of(Tone.DEPENDENCY).fill(),
              new Surface.Pen(palette.muted(), 1, true)));
    }
    return legend;
  }
}
