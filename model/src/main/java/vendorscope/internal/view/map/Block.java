package vendorscope.internal.view.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vendorscope.internal.view.layout.Box;

/** A group with its names measured, which can tell how high it is at any width. */
final class Block {
  /** The room for the line between a block and those behind it. */
  static final double LINE_ROOM = 26;

  static final double GAP = 7;
  static final double PADDING = 5;

  /** The room under the blocks behind a lane for its line to the shared box. */
  static final double UNDERPASS = 8;

  /** How many rows back a short name may go to fill a gap. */
  private static final int LOOK_BACK = 3;

  private interface Placing {
    void place(Chip chip, double left, int row);
  }

  final Group group;
  final List<Chip> chips;
  final List<Block> behind;

  /** Its own least width, which holds any of its names, folded or not. */
  final double least;

  private final MapStyle style;
  private final Map<Double, Double> heights = new HashMap<>();

  Block(Group group, List<Chip> chips, List<Block> behind, double least, MapStyle style) {
    this.group = group;
    this.chips = chips;
    this.behind = behind;
    this.least = least;
    this.style = style;
  }

  /** The least width of it with all that is behind it. */
  double leastInAll() {
    return least + (behind.isEmpty() ? 0 : LINE_ROOM + leastBehind());
  }

  double leastBehind() {
    return behind.stream().mapToDouble(Block::leastInAll).max().orElse(0);
  }

  /** What it takes for itself of a width that it shares with what is behind it. */
  double ownWidth(double all) {
    return group.card() || !behind.isEmpty() ? least : all;
  }

  /** A box whose names take one row is no wider than they are. */
  double trimmed(double width) {
    double row =
        chips.stream().mapToDouble(chip -> chip.width() + style.gap).sum()
            - style.gap
            + 2 * PADDING;
    return group.card() ? width : Math.min(width, Math.max(least, row));
  }

  double height(double width) {
    if (group.card()) {
      return MapStyle.CARD_HEIGHT;
    }
    Double height = heights.get(width);
    if (height == null) {
      int rows = flow(width, (chip, left, row) -> {});
      height = (rows == 0 ? 0 : top(rows - 1) + style.height) + PADDING;
      heights.put(width, height);
    }
    return height;
  }

  /** The height of the band that holds it and, in the width beside it, what is behind it. */
  double band(double own, double beside) {
    if (behind.isEmpty()) {
      return height(own);
    }
    double stacked = -GAP;
    for (Block block : behind) {
      stacked += block.band(beside) + GAP;
    }
    return Math.max(height(own), stacked + (group.toShared() > 0 ? UNDERPASS : 0));
  }

  double band(double all) {
    return band(ownWidth(all), all - ownWidth(all) - LINE_ROOM);
  }

  /** A place for each name, from the block's corner. */
  List<Box> places(double width) {
    List<Box> places = new ArrayList<>();
    flow(
        width,
        (chip, left, row) -> places.add(new Box(left, top(row), chip.width(), style.height)));
    return places;
  }

  private double top(int row) {
    return PADDING
        + (group.heading().isEmpty() ? 0 : MapStyle.HEADING_HEIGHT)
        + row * (style.height + style.gap);
  }

  /** Sets the names in rows, and returns how many that takes. */
  private int flow(double width, Placing placing) {
    double[] ends = new double[chips.size()];
    int rows = 0;
    for (Chip chip : chips) {
      int row = Math.max(0, rows - LOOK_BACK);
      while (row < rows && ends[row] + chip.width() > width - PADDING) {
        row++;
      }
      if (row == rows) {
        ends[rows++] = PADDING;
      }
      placing.place(chip, ends[row], row);
      ends[row] += chip.width() + style.gap;
    }
    return rows;
  }
}
