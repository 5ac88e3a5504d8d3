package vendorscope.internal.published;

import java.util.Arrays;

/**
 * Which lines of one text are removed, and which of another are added.
 *
 * <p>It leaves out the same lines before searching as git does by default, so that the counts are
 * those of {@code git diff --numstat}. JGit's algorithms count otherwise, and its Myers has no
 * bound on its time.
 */
final class LineDiff {
  /** How far around a common line to look for lines that the other text lacks. */
  private static final int WINDOW = 100;

  private static final int ALWAYS_COMMON = 1024;

  /** How often the other text has a line. */
  private enum Matches {
    NONE,
    FEW,
    MANY
  }

  private final boolean[] removed;
  private final boolean[] added;

  LineDiff(Text before, Text after) {
    removed = new boolean[before.size()];
    added = new boolean[after.size()];
    if (before.size() == 0 || after.size() == 0) {
      Arrays.fill(removed, true);
      Arrays.fill(added, true);
      return;
    }
    int[] ids = identify(before, after);
    int[] old = Arrays.copyOf(ids, before.size());
    int[] next = Arrays.copyOfRange(ids, before.size(), ids.length);
    int head = Arrays.mismatch(old, next);
    if (head >= 0) {
      compare(old, next, head);
      slideDown(old, removed);
      slideDown(next, added);
    }
  }

  boolean removed(int line) {
    return line < removed.length && removed[line];
  }

  boolean added(int line) {
    return line < added.length && added[line];
  }

  int removedLines() {
    return count(removed);
  }

  int addedLines() {
    return count(added);
  }

  private static int count(boolean[] changed) {
    int count = 0;
    for (boolean each : changed) {
      count += each ? 1 : 0;
    }
    return count;
  }

  /** For the lines of both texts in a row, the index of the first that reads the same. */
  private static int[] identify(Text before, Text after) {
    int first = before.size();
    int[] ids = new int[first + after.size()];
    int[] hashes = new int[ids.length];
    int[] table = new int[4 * Integer.highestOneBit(ids.length)];
    int shift = Integer.numberOfLeadingZeros(table.length) + 1;
    for (int i = 0; i < ids.length; i++) {
      Text text = i < first ? before : after;
      int line = i < first ? i : i - first;
      hashes[i] = text.hash(line);
      int slot = (hashes[i] * 0x9e3779b9) >>> shift;
      while (table[slot] != 0) {
        int known = table[slot] - 1;
        if (hashes[known] == hashes[i]
            && text.same(
                line, known < first ? before : after, known < first ? known : known - first)) {
          break;
        }
        slot = (slot + 1) & (table.length - 1);
      }
      if (table[slot] == 0) {
        table[slot] = i + 1;
      }
      ids[i] = table[slot] - 1;
    }
    return ids;
  }

  private void compare(int[] old, int[] next, int head) {
    int tail = 0;
    while (head + tail < Math.min(old.length, next.length)
        && old[old.length - 1 - tail] == next[next.length - 1 - tail]) {
      tail++;
    }
    int[] left = candidates(old, next, head, old.length - tail);
    int[] right = candidates(next, old, head, next.length - tail);
    Arrays.fill(removed, head, old.length - tail, true);
    Arrays.fill(added, head, next.length - tail, true);
    new CommonLines(
            pick(old, left),
            pick(next, right),
            (a, b) -> {
              removed[left[a]] = false;
              added[right[b]] = false;
            })
        .find();
  }

  private static int[] pick(int[] ids, int[] lines) {
    int[] picked = new int[lines.length];
    for (int i = 0; i < lines.length; i++) {
      picked[i] = ids[lines[i]];
    }
    return picked;
  }

  /** The lines that are worth matching. A brace or a blank line in the midst of new code is not. */
  private static int[] candidates(int[] own, int[] other, int from, int to) {
    int[] counts = new int[own.length + other.length];
    for (int id : other) {
      counts[id]++;
    }
    int many = Math.min(CommonLines.roughRoot(own.length), ALWAYS_COMMON);
    Matches[] matches = new Matches[to - from];
    for (int i = from; i < to; i++) {
      matches[i - from] =
          counts[own[i]] == 0 ? Matches.NONE : counts[own[i]] < many ? Matches.FEW : Matches.MANY;
    }
    int[] kept = new int[matches.length];
    int size = 0;
    for (int i = 0; i < matches.length; i++) {
      if (matches[i] == Matches.FEW || (matches[i] == Matches.MANY && !amidNewLines(matches, i))) {
        kept[size++] = from + i;
      }
    }
    return Arrays.copyOf(kept, size);
  }

  private static boolean amidNewLines(Matches[] matches, int line) {
    int unmatched = 0;
    int common = 2;
    for (int step = -1; step <= 1; step += 2) {
      int earlier = unmatched;
      for (int i = line + step;
          i >= 0 && i < matches.length && Math.abs(i - line) <= WINDOW && matches[i] != Matches.FEW;
          i += step) {
        if (matches[i] == Matches.NONE) {
          unmatched++;
        } else {
          common++;
        }
      }
      if (unmatched == earlier) {
        return false;
      }
    }
    return unmatched > 3 * common;
  }

  /**
   * Moves each run of changed lines as far down as it can go, so that a new function ends with its
   * own brace.
   */
  private static void slideDown(int[] ids, boolean[] changed) {
    int start = 0;
    for (int end = 0; end < ids.length; end++) {
      if (changed[end]) {
        continue;
      }
      if (start < end && ids[start] == ids[end]) {
        changed[start++] = false;
        changed[end] = true;
      } else {
        start = end + 1;
      }
    }
  }
}
