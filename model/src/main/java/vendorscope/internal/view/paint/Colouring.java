package vendorscope.internal.view.paint;

import java.util.Map;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Card.Tone;

/**
 * A lens, with what it needs to know beyond the graph.
 *
 * @param levels for a lens that has {@link Lens#levels}, the one of each dependency; none means the
 *     first
 */
public record Colouring(Lens lens, Map<String, Integer> levels) {
  public static final Colouring STATUS = new Colouring(Lens.STATUS, Map.of());

  /** A folded card has the highest level among what it holds. */
  public Lens.Key colours(Card card, Palette palette) {
    if (lens.levels().isEmpty()) {
      return lens.colours(card, palette);
    }
    Tone tone =
        card.tone() == Tone.OWN || card.tone() == Tone.STANDARD
            ? card.tone()
            : lens.levels()
                .get(
                    card.packages().stream()
                        .mapToInt(each -> levels.getOrDefault(each.copy().name(), 0))
                        .max()
                        .orElse(0))
                .getValue();
    return Lens.key("", tone, palette);
  }

  public String fromAfar(Card card, Palette palette) {
    return lens.levels().isEmpty()
        ? lens.fromAfar(card, palette)
        : colours(card, palette).outline().colour();
  }
}
