package vendorscope.internal.published;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** The bytes of a file, cut into lines. A line includes its ending. */
final class Text {
  private final byte[] bytes;
  private final int[] starts;
  private final int count;

  Text(byte[] bytes) {
    this.bytes = bytes;
    int[] found = new int[bytes.length / 32 + 2];
    int lines = 0;
    for (int at = 0; at < bytes.length; at++) {
      if (bytes[at] == '\n' || at == bytes.length - 1) {
        if (++lines == found.length) {
          found = Arrays.copyOf(found, 2 * lines);
        }
        found[lines] = at + 1;
      }
    }
    starts = found;
    count = lines;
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
    int hash = 0;
    for (int at = starts[index]; at < starts[index + 1]; at++) {
      hash = 31 * hash + bytes[at];
    }
    return hash;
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
