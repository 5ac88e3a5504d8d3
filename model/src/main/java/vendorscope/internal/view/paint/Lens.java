package vendorscope.internal.view.paint;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Card.Tone;
import vendorscope.internal.view.layout.GraphView;

/** What the colour of a card says. Badges say the rest under every lens. */
public enum Lens {
  STATUS,
  DUPLICATES,
  WEIGHT,
  OUTDATED,
  LICENCE;

  /** The fewest packages for each shade of the weight lens. */
  private static final List<Integer> WEIGHTS = List.of(0, 3, 10, 50);

  /** One line of the legend. */
  public record Key(String text, String fill, Surface.Pen outline) {}

  /** For a lens whose colours need a look-up, what each level is called and its colour. */
  List<Map.Entry<String, Tone>> levels() {
    if (this == LICENCE) {
      return List.of(
          Map.entry("permissive", Tone.DEPENDENCY),
          Map.entry("weak copyleft", Tone.PINNED),
          Map.entry("strong copyleft", Tone.DUPLICATE),
          Map.entry("unknown", Tone.MISSING));
    }
    return this == OUTDATED
        ? List.of(
            Map.entry("not known", Tone.DEPENDENCY),
            Map.entry("up to date", Tone.PENDING),
            Map.entry("newer major", Tone.PINNED),
            Map.entry("newer version", Tone.DUPLICATE))
        : List.of();
  }

  /** The fill and outline of a card. */
  Key colours(Card card, Palette palette) {
    return switch (this) {
      case STATUS, OUTDATED, LICENCE -> key("", card.tone(), palette);
      case DUPLICATES ->
          key("", card.has(Tone.DUPLICATE) ? Tone.DUPLICATE : Tone.DEPENDENCY, palette);
      case WEIGHT ->
          heat(
              "",
              (int) WEIGHTS.stream().filter(least -> card.packages().size() >= least).count() - 1,
              palette);
    };
  }

  /** One colour for a card that is too small for an outline or a badge. */
  String fromAfar(Card card, Palette palette) {
    if (this == WEIGHT) {
      return card.packages().size() < WEIGHTS.get(1)
          ? palette.line()
          : colours(card, palette).fill();
    }
    Tone tone =
        card.has(Tone.DUPLICATE)
            ? Tone.DUPLICATE
            : this == DUPLICATES
                ? Tone.DEPENDENCY
                : card.has(Tone.PINNED) ? Tone.PINNED : card.tone();
    return tone == Tone.DEPENDENCY ? palette.line() : palette.of(tone).outline();
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What the colours mean, and the dashed outline if a view has one. */
  public List<Key> legend(Palette palette, GraphView view) {
    Key dashed =
        new Key(
            "not always shipped",
            palette.of(Tone.DEPENDENCY).fill(),
            new Surface.Pen(palette.muted(), 1, true));
    return Stream.concat(
            colourKeys(palette).stream(),
            Stream.of(dashed).filter(key -> view.cards().stream().anyMatch(Card::occasional)))
        .toList();
  }

  private List<Key> colourKeys(Palette palette) {
    return switch (this) {
      case OUTDATED, LICENCE ->
          levels().stream().map(level -> key(level.getKey(), level.getValue(), palette)).toList();
      case STATUS ->
          List.of(
              key("your code", Tone.OWN, palette),
              key("dependency", Tone.DEPENDENCY, palette),
              key("duplicate", Tone.DUPLICATE, palette),
              new Key(
                  "pinned",
                  palette.of(Tone.PINNED).badge(),
                  new Surface.Pen(palette.of(Tone.PINNED).badge(), 1, false)),
              key("missing", Tone.MISSING, palette));
      case DUPLICATES ->
          List.of(
              key("is or holds a duplicate", Tone.DUPLICATE, palette),
              key("loads once", Tone.DEPENDENCY, palette));
      case WEIGHT ->
          List.of(
              heat("1–2 packages", 0, palette),
              heat("3–9", 1, palette),
              heat("10–49", 2, palette),
              heat("50 or more", 3, palette));
    };
  }

  static Key key(String text, Tone tone, Palette palette) {
    return new Key(
        text, palette.of(tone).fill(), new Surface.Pen(palette.of(tone).outline(), 1, false));
  }

  private static Key heat(String text, int shade, Palette palette) {
    return new Key(
        text,
        palette.heat().get(shade),
        new Surface.Pen(palette.of(Tone.GROUP).outline(), 1, false));
  }
}
