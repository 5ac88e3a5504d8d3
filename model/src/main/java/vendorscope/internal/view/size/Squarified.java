package vendorscope.internal.view.size;

import java.util.ArrayList;
import java.util.List;
import vendorscope.internal.view.layout.Box;

/** Divides a box into near-squares, by the method of Bruls, Huizing and van Wijk. */
final class Squarified {
  private Squarified() {}

  /** A box for each size, whose area is in proportion. The sizes are above 0, the largest first. */
  static List<Box> divide(Box whole, List<Long> sizes) {
    List<Box> boxes = new ArrayList<>();
    double left = sizes.stream().mapToLong(size -> size).sum();
    Box rest = whole;
    while (boxes.size() < sizes.size()) {
      boolean column = rest.width() >= rest.height();
      double side = column ? rest.height() : rest.width();
      double length = column ? rest.width() : rest.height();
      int first = boxes.size();
      int end = first;
      double sum = 0;
      for (double best = Double.POSITIVE_INFINITY; end < sizes.size(); end++) {
        double more = sum + sizes.get(end);
        double depth = length * more / left;
        double worst =
            Math.max(
                side * sizes.get(first) / more / depth, depth / (side * sizes.get(end) / more));
        if (worst > best) {
          break;
        }
        best = worst;
        sum = more;
      }
      double depth = length * sum / left;
      double at = 0;
      for (long size : sizes.subList(first, end)) {
        double extent = side * size / sum;
        boxes.add(
            column
                ? new Box(rest.x(), rest.y() + at, depth, extent)
                : new Box(rest.x() + at, rest.y(), extent, depth));
        at += extent;
      }
      rest =
          column
              ? new Box(rest.x() + depth, rest.y(), length - depth, side)
              : new Box(rest.x(), rest.y() + depth, side, length - depth);
      left -= sum;
    }
    return boxes;
  }
}
