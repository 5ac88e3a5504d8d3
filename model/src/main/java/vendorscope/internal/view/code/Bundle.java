package vendorscope.internal.view.code;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.map.MapStyle;

/**
 * Names that stand together on the code map.
 *
 * @param frame the box around them; null for loose names
 * @param heading the width that the frame's heading needs
 */
record Bundle(@Nullable Card frame, double heading, List<CodeChips.Entry> entries, MapStyle style) {
  static final double PADDING = 5;

  double leastWidth() {
    return Math.max(
        heading,
        entries.stream().mapToDouble(entry -> entry.chip().width()).max().orElse(0)
            + 2 * padding());
  }

  /** The least width at which its names take some number of rows, or else {@code most}. */
  double widthFor(int rows, double most) {
    double all = entries.stream().mapToDouble(entry -> entry.chip().width() + style.gap).sum();
    double width = Math.max(leastWidth(), all / rows);
    while (width < most && flow(width).stream().mapToDouble(Box::y).distinct().count() > rows) {
      width += 12;
    }
    double used =
        flow(Math.max(leastWidth(), Math.min(width, most))).stream()
            .mapToDouble(Box::right)
            .max()
            .orElse(0);
    return Math.max(heading, used + padding());
  }

  double height(double width) {
    return flow(width).stream().mapToDouble(Box::bottom).max().orElse(0) + padding();
  }

  /** A place for each name, from its corner. */
  List<Box> flow(double width) {
    List<Box> places = new ArrayList<>();
    double x = padding();
    double y = frame == null ? 0 : PADDING + MapStyle.HEADING_HEIGHT;
    for (CodeChips.Entry entry : entries) {
      double height = entry.chip().large() ? MapStyle.CARD_HEIGHT : style.height;
      if (x > padding() && x + entry.chip().width() > width - padding()) {
        x = padding();
        y += height + style.gap;
      }
      places.add(new Box(x, y, entry.chip().width(), height));
      x += entry.chip().width() + style.gap;
    }
    return places;
  }

  private double padding() {
    return frame == null ? 0 : PADDING;
  }
}
