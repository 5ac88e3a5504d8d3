package vendorscope.internal.view.paint;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.view.layout.Box;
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

  void polygon(List<Point> corners, String fill);

  /** Writes text that starts at a point on its baseline. */
  void text(String text, Point start, Lettering type, String colour);

  /** Paints things that belong together. A surface that can, attaches the description. */
  default void group(Supplier<String> description, Runnable painting) {
    painting.run();
  }
}
