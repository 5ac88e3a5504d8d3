package vendorscope.internal.source.syntax;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;

/**
 * The parts of a file that are worth parsing, joined. They are cut out and not blanked, because
 * tree-sitter takes as long over a space as over a letter.
 */
final class Excerpt {
  /** Some bytes of a file, from {@code start} up to {@code end}. */
  record Range(int start, int end) {}

  private final byte[] text;

  /** Where each part starts in the text. */
  private final int[] starts;

  /** Where each starts in the file. */
  private final int[] origins;

  private Excerpt(byte[] text, int[] starts, int[] origins) {
    this.text = text;
    this.starts = starts;
    this.origins = origins;
  }

  static Excerpt of(byte[] source, int start, int end) {
    return new Excerpt(Arrays.copyOfRange(source, start, end), new int[] {0}, new int[] {start});
  }

  /** The cuts are in order, and each has some text before it. */
  static Excerpt without(byte[] source, List<Range> cuts) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    int[] starts = new int[cuts.size() + 1];
    int[] origins = new int[cuts.size() + 1];
    for (int i = 0; i <= cuts.size(); i++) {
      starts[i] = text.size();
      origins[i] = i == 0 ? 0 : cuts.get(i - 1).end();
      int end = i < cuts.size() ? cuts.get(i).start() : source.length;
      text.write(source, origins[i], end - origins[i]);
    }
    return new Excerpt(text.toByteArray(), starts, origins);
  }

  int length() {
    return text.length;
  }

  /** Fills a buffer from a position on, and returns how many bytes there were. */
  int read(byte[] buffer, int position) {
    int length = Math.max(0, Math.min(buffer.length, text.length - position));
    System.arraycopy(text, Math.min(position, text.length), buffer, 0, length);
    return length;
  }

  /** Where a byte of the text is in the file. */
  int origin(int position) {
    int found = Arrays.binarySearch(starts, position);
    int part = found >= 0 ? found : -found - 2;
    return origins[part] + position - starts[part];
  }
}
