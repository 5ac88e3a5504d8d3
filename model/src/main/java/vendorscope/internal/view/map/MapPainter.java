package vendorscope.internal.view.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Card.Badge;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.layout.Route;
import vendorscope.internal.view.map.DependencyMap.Line;
import vendorscope.internal.view.map.DependencyMap.Placed;
import vendorscope.internal.view.paint.CardLens;
import vendorscope.internal.view.paint.Colouring;
import vendorscope.internal.view.paint.Lens;
import vendorscope.internal.view.paint.Palette;
import vendorscope.internal.view.paint.Surface;
import vendorscope.internal.view.paint.Surface.Pen;

/** Paints a map. */
public record MapPainter(Surface surface, Palette palette, Colouring lens, MapEmphasis emphasis) {
  private static final double FADE = 0.48;
  private static final double ARROW = 7;

  /** Paints the part that lies in {@code visible}. */
  public void paint(DependencyMap map, Box visible) {
    for (DependencyMap.Heading heading : map.headings()) {
      surface.text(
          heading.text() + " " + heading.count(),
          new Point(heading.left(), Columns.TOP - 8),
          MapStyle.HEADING,
          palette.muted());
    }
    map.panels().stream().filter(panel -> panel.box().intersects(visible)).forEach(this::panel);
    map.lines().stream()
        .filter(line -> line.route().bounds().intersects(visible))
        .sorted(Comparator.comparing(emphasis.lines()::contains))
        .forEach(this::line);
    for (Placed placed : map.chips().values()) {
      if (placed.box().intersects(visible)) {
        surface.group(placed.chip().card()::describe, () -> chip(placed, map.style()));
      }
    }
  }

  private void panel(DependencyMap.Panel panel) {
    Box box = panel.box();
    surface.box(box, 7, palette.panel(), new Pen(palette.faintLine(), 1, false));
    if (!panel.heading().isEmpty()) {
      Point start = new Point(box.x() + Block.PADDING + 2, box.y() + Block.PADDING + 11);
      surface.text(panel.heading(), start, MapStyle.HEADING, palette.text());
      surface.text(
          panel.note(),
          new Point(
              start.x() + surface.width(panel.heading(), MapStyle.HEADING) + 1.5 * MapStyle.SPACE,
              start.y()),
          MapStyle.NOTE,
          palette.muted());
    }
  }

  private void line(Line line) {
    boolean lit = emphasis.lines().contains(line);
    boolean faint = !emphasis.chosen().isEmpty() || line.to().equals(Group.SHARED);
    String colour =
        lit ? palette.accent() : faint ? palette.faded(palette.line(), 0.4) : palette.line();
    double width = Math.min(4, 0.8 + 0.45 * Math.log1p(line.imports()));
    List<Point> points = new ArrayList<>(line.route().points());
    Point tip = points.remove(points.size() - 1);
    points.add(new Point(tip.x() - ARROW + 1, tip.y()));
    surface.line(
        Route.through(points, false), new Pen(colour, lit ? Math.max(1.8, width) : width, false));
    triangle(tip, ARROW, colour);
  }

  private void chip(Placed placed, MapStyle style) {
    Chip chip = placed.chip();
    Card card = chip.card();
    Box box = placed.box();
    UnaryOperator<String> shade =
        colour -> emphasis.fades(card) ? palette.faded(colour, FADE) : colour;
    Lens.Key colours = colours(chip);
    Pen outline =
        outline(card)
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

  /** Under the status lens, a name takes the colour of the gravest thing that it says. */
  private Lens.Key colours(Chip chip) {
    return Stream.of(Tone.MISSING, Tone.DUPLICATE, Tone.PINNED)
        .filter(
            tone ->
                lens.lens() == CardLens.STATUS
                    && chip.card().tone() != Tone.OWN
                    && chip.badges().stream().anyMatch(badge -> badge.tone() == tone))
        .findFirst()
        .map(tone -> Lens.Key.of("", tone, palette))
        .orElseGet(() -> lens.colours(chip.card(), palette));
  }

  private Optional<Pen> outline(Card card) {
    if (emphasis.chosen().contains(card)) {
      return Optional.of(new Pen(palette.accent(), 2.6, false));
    }
    if (emphasis.importers().contains(card) || emphasis.imports().contains(card)) {
      return Optional.of(
          new Pen(
              emphasis.importers().contains(card) ? palette.importer() : palette.imported(),
              1.6,
              false));
    }
    return emphasis.way().contains(card)
        ? Optional.of(new Pen(palette.accent(), 1.3, false))
        : Optional.empty();
  }

  private void triangle(Point tip, double length, String colour) {
    surface.polygon(
        List.of(
            tip,
            new Point(tip.x() - length, tip.y() - 4),
            new Point(tip.x() - length, tip.y() + 4)),
        colour);
  }
}
