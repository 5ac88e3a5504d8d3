package vendorscope.app.source;

import java.util.ArrayList;
import java.util.List;
import vendorscope.internal.published.DiffLine;

/**
 * One row of a diff on the screen. A very long line takes several, so that none of it is hidden and
 * no row is slow to draw.
 *
 * @param gutter its old and new number and its sign, at the same width in every row of a file
 * @param mark what to point out, or ""
 */
record DiffRow(DiffLine.Kind kind, String gutter, String text, String mark) {
  private static final int LONGEST = 200;

  static List<DiffRow> of(List<DiffLine> lines) {
    int oldDigits = digits(lines.stream().mapToInt(DiffLine::before).max().orElse(0));
    int newDigits = digits(lines.stream().mapToInt(DiffLine::after).max().orElse(0));
    List<DiffRow> rows = new ArrayList<>(lines.size());
    for (DiffLine line : lines) {
      String gutter =
          padded(line.before(), oldDigits)
              + padded(line.after(), newDigits)
              + (line.kind().sign() + " ").charAt(0)
              + " ";
      String text = line.text().replace("\t", "    ");
      int end = endOfRow(text, 0);
      rows.add(new DiffRow(line.kind(), gutter, text.substring(0, end), markOf(line)));
      for (int start = end; start < text.length(); start = end) {
        end = endOfRow(text, start);
        rows.add(
            new DiffRow(
                line.kind(),
                " ".repeat(gutter.length() - 2) + "… ",
                text.substring(start, end),
                ""));
      }
    }
    return rows;
  }

  private static String markOf(DiffLine line) {
    if (!line.imports().isEmpty()) {
      return "imports " + String.join(", ", line.imports());
    }
    return line.spelledOut() ? "invisible characters" : "";
  }

  private static int endOfRow(String text, int start) {
    int end = Math.min(text.length(), start + LONGEST);
    return end < text.length() && Character.isLowSurrogate(text.charAt(end)) ? end + 1 : end;
  }

  /** A file that is new or gone needs no column for its other side. */
  private static int digits(int highest) {
    return highest == 0 ? 0 : String.valueOf(highest).length();
  }

  private static String padded(int number, int width) {
    String text = number == 0 ? "" : String.valueOf(number);
    return width == 0 ? "" : " ".repeat(width - text.length()) + text + " ";
  }
}
