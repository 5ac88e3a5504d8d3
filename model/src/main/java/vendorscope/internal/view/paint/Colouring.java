package vendorscope.internal.view.paint;

import vendorscope.internal.fact.FactSheet;
import vendorscope.internal.view.layout.Card;

/** A lens, with the facts that have been loaded for it. */
public record Colouring(Lens lens, FactSheet facts) {
  public static final Colouring STATUS = new Colouring(CardLens.STATUS, FactSheet.EMPTY);

  public Lens.Key colours(Card card, Palette palette) {
    return lens.colours(card, facts, palette);
  }
}
