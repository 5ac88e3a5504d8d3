package vendorscope.internal.view.export;

import vendorscope.internal.project.Project;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.paint.Colouring;
import vendorscope.internal.view.paint.Lens;
import vendorscope.internal.view.paint.Palette;
import vendorscope.internal.view.paint.Surface;
import vendorscope.internal.view.paint.Surface.Lettering;

/** A figure with a heading above it and the legend below. */
record Poster(Project project, Figure figure, Palette palette, Colouring lens) {
  private static final double ABOVE = 44;
  private static final double BELOW = 58;
  private static final double LEAST_WIDTH = 720;
  private static final Lettering HEADING = new Lettering(15, true);
  private static final Lettering SMALL = new Lettering(11, false);

  Box bounds() {
    return new Box(
        0,
        -ABOVE,
        Math.max(LEAST_WIDTH, figure.bounds().width()),
        figure.bounds().height() + ABOVE + BELOW);
  }

  void paint(Surface surface) {
    surface.box(bounds(), 0, palette.background(), null);
    surface.text(project.name(), new Point(16, -20), HEADING, palette.text());
    surface.text(
        project.toolName() + " · " + project.target().describe(),
        new Point(16, -4),
        SMALL,
        palette.muted());
    figure.paint(surface, palette, lens);
    double x = 16;
    double y = figure.bounds().height() + 10;
    if (!figure.rule().isEmpty()) {
      surface.text(figure.rule(), new Point(x, y + 33), SMALL, palette.muted());
    }
    for (Lens.Key key : figure.legend(palette, lens.lens())) {
      surface.box(new Box(x, y, 13, 13), 3, key.fill(), key.outline());
      surface.text(key.text(), new Point(x + 19, y + 11), SMALL, palette.muted());
      x += surface.width(key.text(), SMALL) + 36;
    }
  }
}
