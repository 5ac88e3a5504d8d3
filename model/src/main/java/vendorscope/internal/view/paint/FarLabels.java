package vendorscope.internal.view.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Drawing;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.paint.Surface.Lettering;

/**
 * Stands in for cards that are too small for their own text. Labels keep their size on screen.
 * Where two would overlap, the more important card has its way, and counts the other.
 */
record FarLabels(Surface surface, Palette palette, Colouring lens, Set<Card> selected) {
  private static final double PIXELS = 11;
  private static final Lettering ON_SCREEN = new Lettering(PIXELS, false);

  void paint(Drawing drawing, Box visible, double zoom) {
    double size = PIXELS / zoom;
    List<Card> named = new ArrayList<>();
    List<Box> places = new ArrayList<>();
    int[] covered = new int[drawing.byImportance().size()];
    String widestCount = " +" + drawing.byImportance().size() / 10;
    for (Card card :
        Stream.concat(selected.stream(), drawing.byImportance().stream()).distinct().toList()) {
      Point centre = drawing.box(card).centre();
      if (!visible.contains(centre)) {
        continue;
      }
      double width = surface.width(card.title() + widestCount, ON_SCREEN) / zoom + size * 0.8;
      Box place =
          new Box(
              Math.max(visible.x(), Math.min(visible.right() - width, centre.x() - width / 2)),
              centre.y() - size * 0.66,
              width,
              size * 1.32);
      IntStream.range(0, places.size())
          .filter(i -> places.get(i).intersects(place))
          .findFirst()
          .ifPresentOrElse(
              i -> covered[i]++,
              () -> {
                named.add(card);
                places.add(place);
              });
    }
    for (int i = 0; i < named.size(); i++) {
      label(named.get(i), covered[i], places.get(i), drawing.box(named.get(i)), zoom);
    }
  }

  private void label(Card card, int covered, Box place, Box box, double zoom) {
    double size = PIXELS / zoom;
    Lens.Key colours = lens.colours(card, palette);
    surface.box(
        place.height() <= box.height() ? place.union(box) : place,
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
    String text = card.title() + (covered == 0 ? "" : " +" + covered);
    surface.text(
        text,
        new Point(
            place.centre().x() - surface.width(text, ON_SCREEN) / zoom / 2,
            place.centre().y() + size * 0.35),
        new Lettering(size, false),
        palette.text());
  }
}
