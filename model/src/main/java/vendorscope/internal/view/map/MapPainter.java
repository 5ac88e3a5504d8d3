package vendorscope.internal.view.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.layout.Route;
import vendorscope.internal.view.map.DependencyMap.Line;
import vendorscope.internal.view.map.DependencyMap.Placed;
import vendorscope.internal.view.paint.CardLens;
import vendorscope.internal.view.paint.Colouring;
import vendorscope.internal.view.paint.Faults;
import vendorscope.internal.view.paint.Lens;
import vendorscope.internal.view.paint.Palette;
import vendorscope.internal.view.paint.Surface;
import vendorscope.internal.view.paint.Surface.Pen;

/** Paints a map. */
record MapPainter(Surface surface, Palette palette, Colouring lens, MapEmphasis emphasis) {

  private static final double ARROW = 7;

  /** Paints the part that lies in {@code visible}. */
  void paint(DependencyMap map, Box visible) {
    ChipPainter chips = new ChipPainter(surface, palette, emphasis);
    Set<Line> lit =
        emphasis.chosen().stream()
            .flatMap(card -> map.wayTo(card).stream())
            .collect(Collectors.toSet());
    Set<Line> atFault = map.atFault();
    for (DependencyMap.Heading heading : map.headings()) {
      surface.text(
          heading.text(),
          new Point(heading.left(), Columns.TOP - 8),
          MapStyle.HEADING,
          palette.muted());
    }
    map.panels().stream()
        .filter(panel -> panel.box().intersects(visible))
        .forEach(
            panel -> chips.panel(panel.box(), panel.heading(), panel.note(), Optional.empty()));
    map.lines().stream()
        .filter(line -> line.route().bounds().intersects(visible))
        .sorted(Comparator.<Line, Boolean>comparing(atFault::contains).thenComparing(lit::contains))
        .forEach(line -> line(line, lit.contains(line), atFault.contains(line), chips));
    for (Placed placed : map.chips().values()) {
      if (placed.box().intersects(visible)) {
        chips.chip(placed.chip(), placed.box(), map.style(), colours(placed.chip()));
      }
    }
  }

  private void line(Line line, boolean lit, boolean atFault, ChipPainter chips) {
    boolean faint =
        !emphasis.chosen().isEmpty()
            || line.to().equals(Group.SHARED)
            || line.to().equals(Group.ASIDE);
    String usual =
        lit ? palette.accent() : faint ? palette.faded(palette.line(), 0.4) : palette.line();
    String colour = atFault ? Faults.colour(palette) : usual;
    double width = Math.min(4, 0.8 + 0.45 * Math.log1p(line.imports()));
    List<Point> points = new ArrayList<>(line.route().points());
    Point tip = points.remove(points.size() - 1);
    points.add(new Point(tip.x() - ARROW + 1, tip.y()));
    surface.line(
        Route.through(points, false),
        new Pen(colour, lit || atFault ? Math.max(1.8, width) : width, false));
    chips.triangle(tip, ARROW, colour);
  }

  /** Under the status lens, a name takes the colour of the gravest thing that it says. */
  private Lens.Key colours(Chip chip) {
    if (lens.lens() == CardLens.STATUS
        && chip.card().tone() != Tone.OWN
        && !chip.badges().isEmpty()) {
      for (Tone tone :
          List.of(Tone.MISSING, Tone.DUPLICATE, Tone.WARNING, Tone.PINNED, Tone.MAJORS)) {
        if (chip.badges().stream().anyMatch(badge -> badge.tone() == tone)) {
          return Lens.Key.of("", tone, palette);
        }
      }
    }
    return lens.colours(chip.card(), palette);
  }
}
