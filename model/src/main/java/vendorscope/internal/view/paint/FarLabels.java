package vendorscope.internal.view.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Drawing;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.paint.Surface.Lettering;

/**
 * Names cards that are too small for their own text. Labels keep their size on screen, and where
 * two would overlap, the more important card has its way.
 */
record FarLabels(Surface surface, Palette palette, Colouring lens, Set<Card> selected) {
  private static final double PIXELS = 11;

  void paint(Drawing drawing, Box visible, double zoom) {
    double size = PIXELS / zoom;
    Lettering type = new Lettering(size, false);
    List<Box> taken = new ArrayList<>();
    for (Card card :
        Stream.concat(selected.stream(), drawing.byImportance().stream()).distinct().toList()) {
      Point centre = drawing.box(card).centre();
      if (!visible.contains(centre)) {
        continue;
      }
      double width =
          surface.width(card.title(), new Lettering(PIXELS, false)) * size / PIXELS + size * 0.8;
      Box label =
          new Box(
              Math.max(visible.x(), Math.min(visible.right() - width, centre.x() - width / 2)),
              centre.y() - size * 0.66,
              width,
              size * 1.32);
      if (taken.stream().noneMatch(label::intersects)) {
        taken.add(label);
        Lens.Key colours = lens.colours(card, palette);
        surface.box(
            label.height() <= Drawing.CARD_HEIGHT ? label.union(drawing.box(card)) : label,
            size * 0.3,
            colours.fill(),
            selected.contains(card)
                ? new Surface.Pen(palette.accent(), 2.2 / zoom, false)
                : new Surface.Pen(
                    card.has(Tone.PINNED)
                        ? palette.of(Tone.PINNED).outline()
                        : colours.outline().colour(),
                    1 / zoom,
                    false));
        surface.text(
            card.title(),
            new Point(label.x() + size * 0.4, centre.y() + size * 0.35),
            type,
            palette.text());
      }
    }
  }
}
