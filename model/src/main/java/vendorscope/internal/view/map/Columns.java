package vendorscope.internal.view.map;

import static java.util.Objects.requireNonNull;

/**
 * The widths of a map's columns, and the height that they give. A column that is empty has none.
 * The lane of what does not ship runs under them all.
 */
record Columns(
    double left, double direct, double brought, double shared, double aside, double height) {
  static final double MARGIN = 12;
  static final double TOP = 28;
  static final double ASIDE_GAP = 14;

  /** The room for the lines from the project's own card. */
  private static final double FAN = 40;

  /** Enough for a column's heading. */
  private static final double LEAST = 100;

  private static final double LEAST_DIRECT = 170;
  private static final double STEP = 16;

  /** The widths that make a shape lowest. They exceed {@code width} only if a name needs that. */
  static Columns lowest(Shape shape, double width) {
    double left = MARGIN + shape.own.width() + FAN;
    double direct =
        Math.max(
            LEAST_DIRECT, shape.lanes.stream().mapToDouble(lane -> lane.least).max().orElse(0));
    double behind = shape.lanes.stream().mapToDouble(Block::leastBehind).max().orElse(0);
    double brought = behind == 0 ? 0 : Math.max(LEAST, behind);
    double shared = shape.shared.map(block -> Math.max(LEAST, block.leastInAll())).orElse(0.0);
    int steps =
        (int)
            Math.max(0, (width - new Columns(left, direct, brought, shared, 0, 0).width()) / STEP);
    double aside =
        shape
            .aside
            .map(block -> block.trimmed(Math.max(block.least, width - left - MARGIN)))
            .orElse(0.0);
    boolean flows = shape.lanes.stream().anyMatch(lane -> !lane.group.card());
    Columns best = null;
    for (int toShared = 0; toShared <= (shared == 0 ? 0 : steps); toShared++) {
      if (best != null
          && TOP
                  + sharedHeight(shape, shared + toShared * STEP)
                  + asideHeight(shape, aside)
                  + Block.GAP
              >= best.height) {
        continue;
      }
      int rest = steps - toShared;
      for (int toDirect = flows && brought == 0 ? rest : 0;
          toDirect <= (flows ? rest : 0);
          toDirect++) {
        Columns next =
            measured(
                shape,
                left,
                direct + toDirect * STEP,
                brought == 0 ? 0 : brought + (rest - toDirect) * STEP,
                shared + toShared * STEP,
                aside);
        if (best == null || next.height < best.height) {
          best = next;
        }
      }
    }
    return requireNonNull(best);
  }

  double broughtLeft() {
    return left + direct + Block.LINE_ROOM;
  }

  double sharedLeft() {
    return broughtLeft() + (brought == 0 ? 0 : brought + Block.LINE_ROOM);
  }

  double width() {
    return Math.max(sharedLeft() + (shared == 0 ? -Block.LINE_ROOM : shared), left + aside)
        + MARGIN;
  }

  /** The same widths, with the height that they give another shape. */
  Columns holding(Shape shape) {
    return measured(shape, left, direct, brought, shared, aside);
  }

  boolean fits(double roomWidth, double roomHeight) {
    return width() <= roomWidth && height <= roomHeight;
  }

  /** The height of the lanes, without what lies above and below them. */
  double lanesHeight(Shape shape) {
    return lanesHeight(shape, direct, brought);
  }

  private static double lanesHeight(Shape shape, double direct, double brought) {
    double sum = -Block.GAP;
    for (Block lane : shape.lanes) {
      sum += lane.band(direct, brought) + Block.GAP;
    }
    return Math.max(sum, shape.aside.isPresent() ? MapStyle.CARD_HEIGHT : 0);
  }

  /** With the gap above it. */
  static double asideHeight(Shape shape, double width) {
    return shape.aside.map(block -> ASIDE_GAP + block.height(width)).orElse(0.0);
  }

  private static double sharedHeight(Shape shape, double width) {
    return shape.shared.isPresent() ? shape.shared.get().band(width) : 0;
  }

  private static Columns measured(
      Shape shape, double left, double direct, double brought, double shared, double aside) {
    return new Columns(
        left,
        direct,
        brought,
        shared,
        aside,
        TOP
            + asideHeight(shape, aside)
            + Math.max(lanesHeight(shape, direct, brought), sharedHeight(shape, shared))
            + Block.GAP);
  }
}
