package vendorscope.internal.view.map;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Card.Badge;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.paint.Lens;
import vendorscope.internal.view.paint.Palette;
import vendorscope.internal.view.paint.Surface;
import vendorscope.internal.view.paint.Surface.Pen;

/** Paints the names of a map, and the boxes that hold them. */
public record ChipPainter(Surface surface, Palette palette, MapEmphasis emphasis) {
  private static final double FADE = 0.48;

  /** A box with its heading. */
  public void panel(Box box, String heading, String note, Optional<Pen> outline) {
    surface.box(box, 7, palette.panel(), outline.orElse(new Pen(palette.faintLine(), 1, false)));
    if (!heading.isEmpty()) {
      Point start = new Point(box.x() + Block.PADDING + 2, box.y() + Block.PADDING + 11);
      surface.text(heading, start, MapStyle.HEADING, palette.text());
      surface.text(
          note,
          new Point(
              start.x() + surface.width(heading, MapStyle.HEADING) + 1.5 * MapStyle.SPACE,
              start.y()),
          MapStyle.NOTE,
          palette.muted());
    }
  }

  public void chip(Chip chip, Box box, MapStyle style, Lens.Key colours) {
    surface.group(chip.card(), () -> paint(chip, box, style, colours));
  }

  private void paint(Chip chip, Box box, MapStyle style, Lens.Key colours) {
    Card card = chip.card();

    UnaryOperator<String> shade =
        emphasis.fades(card) ? colour -> palette.faded(colour, FADE) : colour -> colour;

    Pen outline =
        emphasis
            .outline(card, palette)
            .orElse(
                new Pen(
                    shade.apply(card.occasional() ? palette.muted() : colours.outline().colour()),
                    1,
                    card.occasional()));
    if (card.folded()) {
      surface.box(
          box.moved(2, 2),
          5,
          shade.apply(colours.fill()),
          new Pen(shade.apply(colours.outline().colour()), 1, false));
    }
    surface.box(box, chip.large() ? 7 : 5, shade.apply(colours.fill()), outline);
    double padding = chip.large() ? MapStyle.CARD_PADDING : style.padding;
    double middle = chip.large() ? box.y() + 13 : box.centre().y();
    Surface.Lettering type = chip.large() ? MapStyle.CARD_TITLE : style.lettering();
    Point start = new Point(box.x() + padding, middle + type.size() * 0.35);
    surface.text(chip.name(), start, type, shade.apply(palette.text()));
    if (!chip.note().isEmpty()) {
      surface.text(
          chip.note(),
          chip.large()
              ? new Point(start.x(), start.y() + 15)
              : new Point(start.x() + surface.width(chip.name(), type) + MapStyle.SPACE, start.y()),
          MapStyle.NOTE,
          shade.apply(palette.muted()));
    }
    double left =
        box.right()
            - padding
            + 2
            - chip.badges().stream()
                .mapToDouble(badge -> MapStyle.badgeWidth(badge, surface) + MapStyle.SPACE)
                .sum()
            + MapStyle.SPACE;
    for (Badge badge : chip.badges()) {
      Box pill =
          new Box(
              left,
              middle - MapStyle.BADGE_HEIGHT / 2,
              MapStyle.badgeWidth(badge, surface),
              MapStyle.BADGE_HEIGHT);
      surface.box(
          pill, MapStyle.BADGE_HEIGHT / 2, shade.apply(palette.of(badge.tone()).badge()), null);
      surface.text(
          badge.text(),
          new Point(
              pill.centre().x() - surface.width(badge.text(), MapStyle.BADGE) / 2, middle + 3.6),
          MapStyle.BADGE,
          shade.apply("#ffffff"));
      left = pill.right() + MapStyle.SPACE;
    }
    // An arrow leaves an importer and arrives at an import, so that colour is not the only signal.
    if (emphasis.importers().contains(card)) {
      triangle(new Point(box.right() + 4, box.centre().y()), 6, palette.importer());
    }
    if (emphasis.imports().contains(card)) {
      triangle(new Point(box.x() + 4, box.centre().y()), 6, palette.imported());
    }
  }

  /** An arrowhead that points to the right. */
  void triangle(Point tip, double length, String colour) {
    surface.polygon(
        List.of(
            tip,
            new Point(tip.x() - length, tip.y() - 4),
            new Point(tip.x() - length, tip.y() + 4)),
        colour);
  }
}
