package vendorscope.internal.published;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Finds what two sequences have in common, by Myers's search from both ends. Where they differ in
 * very many places it settles for a match that is not the longest, which bounds its time.
 */
final class CommonLines {
  private static final int LEAST_EFFORT = 256;

  /** So many matches in a row are taken to belong to a good answer. */
  private static final int LONG_RUN = 20;

  /** Takes the indexes of two elements that are matched. */
  interface Pairs {
    void add(int left, int right);
  }

  /** Parts of both sequences; {@code exact} if their best match is known to be cheap. */
  private record Box(int left, int leftEnd, int right, int rightEnd, boolean exact) {}

  private final int[] a;
  private final int[] b;
  private final Pairs pairs;
  private final int effort;
  private final Deque<Box> open = new ArrayDeque<>();

  /**
   * How far into {@code a} each search has come on each diagonal, which is found at {@code zero + x
   * - y}.
   */
  private final int[] forward;

  private final int[] backward;
  private final int zero;

  /** Whether the last step of either search has passed a long run. */
  private boolean ran;

  CommonLines(int[] a, int[] b, Pairs pairs) {
    this.a = a;
    this.b = b;
    this.pairs = pairs;
    forward = new int[a.length + b.length + 3];
    backward = new int[forward.length];
    zero = b.length + 1;
    effort = Math.max(LEAST_EFFORT, roughRoot(forward.length));
  }

  /** The least power of two whose square exceeds a number. */
  static int roughRoot(int number) {
    return 1 << ((Integer.SIZE + 1 - Integer.numberOfLeadingZeros(number)) / 2);
  }

  void find() {
    open.push(new Box(0, a.length, 0, b.length, false));
    while (!open.isEmpty()) {
      Box box = withoutCommonEnds(open.pop());
      if (box.left < box.leftEnd && box.right < box.rightEnd) {
        divide(box);
      }
    }
  }

  private Box withoutCommonEnds(Box box) {
    int x = box.left;
    int y = box.right;
    int endX = box.leftEnd;
    int endY = box.rightEnd;
    while (x < endX && y < endY && a[x] == b[y]) {
      pairs.add(x++, y++);
    }
    while (x < endX && y < endY && a[endX - 1] == b[endY - 1]) {
      pairs.add(--endX, --endY);
    }
    return new Box(x, endX, y, endY, box.exact);
  }

  private void divide(Box box) {
    Front down = new Front(forward, box, box.left - box.right, box.left, -1);
    Front up = new Front(backward, box, box.leftEnd - box.rightEnd, box.leftEnd, Integer.MAX_VALUE);
    boolean odd = ((down.low - up.low) & 1) != 0;
    for (int cost = 1; ; cost++) {
      ran = false;
      if (stepForward(box, down, up, odd) || stepBackward(box, down, up, odd)) {
        return;
      }
      if (!box.exact
          && ran
          && cost > LEAST_EFFORT
          && (divideAfterRun(box, down, cost) || divideBeforeRun(box, up, cost))) {
        return;
      }
      if (!box.exact && cost >= effort) {
        divideAtFarthest(box, down, up);
        return;
      }
    }
  }

  /** Allows one more edit, and divides the box if the searches meet. */
  private boolean stepForward(Box box, Front down, Front up, boolean odd) {
    down.widen();
    for (int d = down.high; d >= down.low; d -= 2) {
      int from = Math.max(forward[zero + d - 1] + 1, forward[zero + d + 1]);
      int x = from;
      while (x < box.leftEnd && x - d < box.rightEnd && a[x] == b[x - d]) {
        x++;
      }
      ran |= x - from > LONG_RUN;
      forward[zero + d] = x;
      if (odd && up.covers(d) && backward[zero + d] <= x) {
        divideAt(box, x, x - d, true, true);
        return true;
      }
    }
    return false;
  }

  private boolean stepBackward(Box box, Front down, Front up, boolean odd) {
    up.widen();
    for (int d = up.high; d >= up.low; d -= 2) {
      int from = Math.min(backward[zero + d - 1], backward[zero + d + 1] - 1);
      int x = from;
      while (x > box.left && x - d > box.right && a[x - 1] == b[x - d - 1]) {
        x--;
      }
      ran |= from - x > LONG_RUN;
      backward[zero + d] = x;
      if (!odd && down.covers(d) && x <= forward[zero + d]) {
        divideAt(box, x, x - d, true, true);
        return true;
      }
    }
    return false;
  }

  /** Divides at the end of a long run, if one has led far for its cost. */
  private boolean divideAfterRun(Box box, Front down, int cost) {
    int best = 4 * cost;
    int chosen = Integer.MIN_VALUE;
    for (int d = down.high; d >= down.low; d -= 2) {
      int x = forward[zero + d];
      int gain = x - box.left + x - d - box.right - Math.abs(d - (box.left - box.right));
      if (gain > best
          && x < box.leftEnd
          && x - d < box.rightEnd
          && longRun(box, x - LONG_RUN, x - d - LONG_RUN)) {
        best = gain;
        chosen = d;
      }
    }
    if (chosen != Integer.MIN_VALUE) {
      divideAt(box, forward[zero + chosen], forward[zero + chosen] - chosen, true, false);
    }
    return chosen != Integer.MIN_VALUE;
  }

  private boolean divideBeforeRun(Box box, Front up, int cost) {
    int best = 4 * cost;
    int chosen = Integer.MIN_VALUE;
    for (int d = up.high; d >= up.low; d -= 2) {
      int x = backward[zero + d];
      int gain =
          box.leftEnd - x + box.rightEnd - (x - d) - Math.abs(d - (box.leftEnd - box.rightEnd));
      if (gain > best && x > box.left && x - d > box.right && longRun(box, x, x - d)) {
        best = gain;
        chosen = d;
      }
    }
    if (chosen != Integer.MIN_VALUE) {
      divideAt(box, backward[zero + chosen], backward[zero + chosen] - chosen, false, true);
    }
    return chosen != Integer.MIN_VALUE;
  }

  private boolean longRun(Box box, int x, int y) {
    return x >= box.left
        && y >= box.right
        && x + LONG_RUN <= box.leftEnd
        && y + LONG_RUN <= box.rightEnd
        && Arrays.equals(a, x, x + LONG_RUN, b, y, y + LONG_RUN);
  }

  private void divideAtFarthest(Box box, Front down, Front up) {
    int ahead = -1;
    int aheadX = 0;
    for (int d = down.high; d >= down.low; d -= 2) {
      int x = Math.min(forward[zero + d], Math.min(box.leftEnd, box.rightEnd + d));
      if (2 * x - d > ahead) {
        ahead = 2 * x - d;
        aheadX = x;
      }
    }
    int behind = Integer.MAX_VALUE;
    int behindX = 0;
    for (int d = up.high; d >= up.low; d -= 2) {
      int x = Math.max(backward[zero + d], Math.max(box.left, box.right + d));
      if (2 * x - d < behind) {
        behind = 2 * x - d;
        behindX = x;
      }
    }
    if (box.leftEnd + box.rightEnd - behind < ahead - box.left - box.right) {
      divideAt(box, aheadX, ahead - aheadX, true, false);
    } else {
      divideAt(box, behindX, behind - behindX, false, true);
    }
  }

  private void divideAt(Box box, int x, int y, boolean exactBefore, boolean exactAfter) {
    open.push(new Box(x, box.leftEnd, y, box.rightEnd, exactAfter));
    open.push(new Box(box.left, x, box.right, y, exactBefore));
  }

  /**
   * The diagonals that one search has reached: every second one from {@code low} to {@code high}.
   */
  private final class Front {
    private final int[] reach;
    private final Box box;
    private final int nowhere;
    private int low;
    private int high;

    Front(int[] reach, Box box, int diagonal, int x, int nowhere) {
      this.reach = reach;
      this.box = box;
      this.nowhere = nowhere;
      low = diagonal;
      high = diagonal;
      reach[zero + diagonal] = x;
    }

    boolean covers(int diagonal) {
      return low <= diagonal && diagonal <= high;
    }

    void widen() {
      if (low > box.left - box.rightEnd) {
        low--;
        reach[zero + low - 1] = nowhere;
      } else {
        low++;
      }
      if (high < box.leftEnd - box.right) {
        high++;
        reach[zero + high + 1] = nowhere;
      } else {
        high--;
      }
    }
  }
}
