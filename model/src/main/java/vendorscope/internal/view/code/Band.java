package vendorscope.internal.view.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import vendorscope.internal.view.layout.Box;

/** The bundles of one layer, side by side in as little height as they can take. */
record Band(List<Bundle> bundles, List<Box> places, double height) {
  static final double GAP = 7;
  private static final int MOST_ROWS = 14;

  /** Loose names come last, and fill what the boxes leave. */
  static Band of(List<Bundle> bundles, double width) {
    return IntStream.rangeClosed(1, MOST_ROWS)
        .mapToObj(rows -> packed(bundles, rows, width))
        .min(Comparator.comparingDouble(Band::height))
        .orElseThrow();
  }

  private static Band packed(List<Bundle> bundles, int rows, double width) {
    List<Box> places = new ArrayList<>();
    double x = 0;
    double top = 0;
    double bottom = 0;
    for (Bundle bundle : bundles) {
      double wide = bundle.widthFor(rows, width);
      if (bundle.frame() == null) {
        boolean beside =
            width - x >= bundle.leastWidth()
                && top + bundle.height(width - x) <= bottom + GAP + bundle.height(width);
        wide = beside ? width - x : width;
      }
      if (x > 0 && x + wide > width + 0.01) {
        x = 0;
        top = bottom + GAP;
      }
      Box place = new Box(x, top, wide, bundle.height(wide));
      places.add(place);
      x += wide + GAP;
      bottom = Math.max(bottom, place.bottom());
    }
    return new Band(bundles, places, bottom);
  }
}
