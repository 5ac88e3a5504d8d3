package vendorscope.internal.view.paint;

import java.util.Comparator;
import java.util.List;
import vendorscope.internal.fact.Column;
import vendorscope.internal.fact.Fact;
import vendorscope.internal.fact.FactSheet;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.view.layout.Card;

/**
 * Colours dependencies by the levels of a fact. Until that is loaded, cards keep their usual
 * colours.
 */
public record FactLens(Fact<?> fact) implements Lens {
  @Override
  public String word() {
    return fact.word();
  }

  @Override
  public List<Fact<?>> facts() {
    return List.of(fact);
  }

  @Override
  public Key colours(Card card, FactSheet facts, Palette palette) {
    Column<?> column = facts.column(fact).orElse(null);
    if (column == null || card.tone() == Tone.OWN || card.tone() == Tone.STANDARD) {
      return Key.of("", card.tone(), palette);
    }
    List<Fact.Level> levels = fact.levels();
    Fact.Level level =
        card.packages().stream()
            .map(each -> column.level(each.copy().name()))
            .max(Comparator.comparingInt(levels::indexOf))
            .orElse(levels.get(0));
    return Key.of(level.text(), level.tone(), palette);
  }

  @Override
  public List<Key> keys(Palette palette) {
    return fact.levels().stream()
        .map(level -> Key.of(level.text(), level.tone(), palette))
        .toList();
  }
}
