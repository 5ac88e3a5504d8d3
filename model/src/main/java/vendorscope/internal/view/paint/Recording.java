package vendorscope.internal.view.paint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.layout.Route;

/**
 * A picture as the list of what was painted, so that a window can repaint just the areas in which
 * it differs from the last one.
 */
public final class Recording implements Surface {
  /** One call of a surface. Two that are equal paint the same. */
  private interface Mark {
    void paint(Surface surface);
  }

  private record BoxMark(Box box, double radius, String fill, @Nullable Pen outline)
      implements Mark {
    @Override
    public void paint(Surface surface) {
      surface.box(box, radius, fill, outline);
    }
  }

  private record LineMark(Route route, Pen pen) implements Mark {
    @Override
    public void paint(Surface surface) {
      surface.line(route, pen);
    }
  }

  private record PolygonMark(List<Point> corners, String fill) implements Mark {
    @Override
    public void paint(Surface surface) {
      surface.polygon(corners, fill);
    }
  }

  private record TextMark(String text, Point start, Lettering type, String colour) implements Mark {
    @Override
    public void paint(Surface surface) {
      surface.text(text, start, type, colour);
    }
  }

  private record Placed(Mark mark, Box bounds) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Placed that && mark.equals(that.mark);
    }

    /** The corner tells most marks apart, and is quicker to hash than all of a mark. */
    @Override
    public int hashCode() {
      return 8191 * (int) (4 * bounds.x()) + (int) (4 * bounds.y());
    }
  }

  private final Measure measure;
  private final List<Placed> marks = new ArrayList<>();

  public Recording(Measure measure) {
    this.measure = measure;
  }

  /** How many marks it has. */
  public int size() {
    return marks.size();
  }

  /** How many of them touch an area. */
  public long sizeIn(Box area) {
    long count = 0;
    for (Placed each : marks) {
      count += each.bounds().intersects(area) ? 1 : 0;
    }
    return count;
  }

  /** Paints the marks that touch an area, in their order. */
  public void replay(Surface surface, Box area) {
    for (Placed each : marks) {
      if (each.bounds().intersects(area)) {
        each.mark().paint(surface);
      }
    }
  }

  /** The bounds of the marks that only one of two recordings has, the largest first. */
  public List<Box> differencesFrom(Recording earlier) {
    Set<Placed> gone = new HashSet<>(earlier.marks);
    List<Box> areas = new ArrayList<>();
    for (Placed each : marks) {
      if (!gone.remove(each)) {
        areas.add(each.bounds());
      }
    }
    gone.forEach(each -> areas.add(each.bounds()));
    areas.sort(Comparator.comparingDouble(box -> -box.width() * box.height()));
    return areas;
  }

  @Override
  public void box(Box box, double radius, String fill, @Nullable Pen outline) {
    add(
        new BoxMark(box, radius, fill, outline),
        box.grown(outline == null ? 0 : outline.width() / 2));
  }

  @Override
  public void line(Route route, Pen pen) {
    add(new LineMark(route, pen), route.bounds().grown(pen.width() / 2));
  }

  @Override
  public void polygon(List<Point> corners, String fill) {
    add(new PolygonMark(corners, fill), Route.through(corners, false).bounds());
  }

  @Override
  public void text(String text, Point start, Lettering type, String colour) {
    // A glyph may reach beyond its advance, and kerning is not measured.
    double width = 1.03 * width(text, type) + 3;
    add(
        new TextMark(text, start, type, colour),
        new Box(start.x() - 1, start.y() - 1.05 * type.size(), width, 1.35 * type.size()));
  }

  @Override
  public double width(String text, Lettering type) {
    return measure.width(text, type);
  }

  private void add(Mark mark, Box bounds) {
    marks.add(new Placed(mark, bounds));
  }
}
