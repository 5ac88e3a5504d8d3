package vendorscope.internal.view.paint;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.layout.Route;

/** What a picture is painted on. Colours are {@code #rrggbb}. */
public interface Surface extends Measure {
  /** How an outline or a line is drawn. */
  record Pen(String colour, double width, boolean dashed) {}

  /** A font size in drawing units, and its weight. */
  record Lettering(double size, boolean bold) {}

  void box(Box box, double radius, String fill, @Nullable Pen outline);

  void line(Route route, Pen pen);

  /** The four sides of a box, which leave what it holds in sight. */
  default void outline(Box box, Pen pen) {
    Point corner = new Point(box.x(), box.y());
    line(
        Route.through(
            List.of(
                corner,
                new Point(box.right(), box.y()),
                new Point(box.right(), box.bottom()),
                new Point(box.x(), box.bottom()),
                corner),
            false),
        pen);
  }

  void polygon(List<Point> corners, String fill);

  /** Writes text that starts at a point on its baseline. */
  void text(String text, Point start, Lettering type, String colour);

  /** Paints a card. A surface that can, attaches its description. */
  default void group(Card card, Runnable painting) {
    painting.run();
  }
}
