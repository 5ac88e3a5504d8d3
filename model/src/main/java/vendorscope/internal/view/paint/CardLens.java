package vendorscope.internal.view.paint;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import vendorscope.internal.fact.Fact;
import vendorscope.internal.fact.FactSheet;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.view.layout.Card;

/** The lenses that go by what a card holds, and so need no fact. */
public enum CardLens implements Lens {
  STATUS,
  DUPLICATES,
  WEIGHT;

  /** One shade of the weight lens, for cards with at least so many packages. */
  private record Shade(int least, String text) {}

  /** In the order of the palette's shades. */
  private static final List<Shade> SHADES =
      List.of(
          new Shade(0, "1–2 packages"),
          new Shade(3, "3–9"),
          new Shade(10, "10–49"),
          new Shade(50, "50 or more"));

  @Override
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public List<Fact<?>> facts() {
    return List.of();
  }

  @Override
  public Key colours(Card card, FactSheet facts, Palette palette) {
    return switch (this) {
      case STATUS -> Key.of("", card.tone(), palette);
      case DUPLICATES -> Key.of("", card.duplicate() ? card.tone() : Tone.DEPENDENCY, palette);
      case WEIGHT -> heat(shadeOf(card), palette);
    };
  }

  @Override
  public List<Key> keys(Palette palette) {

    return switch (this) {
      case STATUS ->
          List.of(
              Key.of("your code", Tone.OWN, palette),
              Key.of("dependency", Tone.DEPENDENCY, palette),
              Key.of("standard library", Tone.STANDARD, palette),
              Key.of("duplicate", Tone.DUPLICATE, palette),
              Key.of("major versions", Tone.MAJORS, palette),
              Key.of("pinned", Tone.PINNED, palette),
              Key.of("missing or broken", Tone.MISSING, palette));
      case DUPLICATES ->
          List.of(
              Key.of("several copies", Tone.DUPLICATE, palette),
              Key.of("several major versions", Tone.MAJORS, palette),
              Key.of("in the build once", Tone.DEPENDENCY, palette));
      case WEIGHT -> SHADES.stream().map(shade -> heat(shade, palette)).toList();
    };
  }

  private static Shade shadeOf(Card card) {
    return SHADES.stream()
        .filter(shade -> card.packages().size() >= shade.least())
        .max(Comparator.comparingInt(Shade::least))
        .orElseThrow();
  }

  private static Key heat(Shade shade, Palette palette) {
    return new Key(
        shade.text(),
        palette.heat().get(SHADES.indexOf(shade)),
        new Surface.Pen(palette.of(Tone.GROUP).outline(), 1, false));
  }
}
