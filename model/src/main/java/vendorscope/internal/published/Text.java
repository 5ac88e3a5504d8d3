package vendorscope.internal.published;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The bytes of a file, cut into lines. A line includes its ending. */
final class Text {
  /**
   * Reads eight bytes at once. Nearly all the time of a large diff goes into passing over bytes.
   */
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final long MIXER = 0x9e3779b97f4a7c15L;

  private final byte[] bytes;
  private final int[] starts;
  private final int count;

  Text(byte[] bytes) {
    this.bytes = bytes;
    int[] found = new int[bytes.length / 32 + 2];
    int lines = 0;
    for (int at = 0; at < bytes.length; found[lines] = at) {
      at = endOfLine(bytes, at);
      if (++lines == found.length) {
        found = Arrays.copyOf(found, 2 * lines);
      }
    }
    starts = found;
    count = lines;
  }

  private static int endOfLine(byte[] bytes, int start) {
    int at = start;
    for (; at + Long.BYTES <= bytes.length; at += Long.BYTES) {
      long word = (long) WORDS.get(bytes, at) ^ (ONES * '\n');
      long feeds = (word - ONES) & ~word & HIGH_BITS;
      if (feeds != 0) {
        return at + Long.numberOfTrailingZeros(feeds) / Byte.SIZE + 1;
      }
    }
    while (at < bytes.length - 1 && bytes[at] != '\n') {
      at++;
    }
    return Math.min(at + 1, bytes.length);
  }

  int size() {
    return count;
  }

  /** A line, counted from 0, without its line feed. */
  String line(int index) {
    return new String(
        bytes, starts[index], starts[index + 1] - starts[index] - (ended(index) ? 1 : 0), UTF_8);
  }

  boolean ended(int index) {
    return bytes[starts[index + 1] - 1] == '\n';
  }

  /** The index of the line that holds a byte. */
  int lineAt(int offset) {
    int found = Arrays.binarySearch(starts, 0, count, offset);
    return found >= 0 ? found : -found - 2;
  }

  int hash(int index) {
    long hash = 0;
    int end = starts[index + 1];
    int at = starts[index];
    for (; at + Long.BYTES <= end; at += Long.BYTES) {
      hash = Long.rotateLeft((hash ^ (long) WORDS.get(bytes, at)) * MIXER, 29);
    }
    for (; at < end; at++) {
      hash = 31 * hash + bytes[at];
    }
    return (int) (hash ^ (hash >>> Integer.SIZE));
  }

  boolean same(int index, Text other, int otherIndex) {
    return Arrays.equals(
        bytes,
        starts[index],
        starts[index + 1],
        other.bytes,
        other.starts[otherIndex],
        other.starts[otherIndex + 1]);
  }
}
