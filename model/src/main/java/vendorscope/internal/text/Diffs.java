package vendorscope.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.jgit.diff.DiffFormatter;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;

/** Differences between two texts. An empty text stands for a file that does not exist. */
public final class Diffs {
  private static final int CONTEXT = 3;

  /** One row of two texts side by side. A side with no line there has the number 0. */
  public record Row(int leftNumber, String left, int rightNumber, String right, boolean changed) {}

  private Diffs() {}

  /** The unified diff, as {@code git apply} takes it. */
  public static String unified(String name, String before, String after) {
    RawText old = raw(before);
    RawText next = raw(after);
    ByteArrayOutputStream hunks = new ByteArrayOutputStream();
    try (DiffFormatter formatter = new DiffFormatter(hunks)) {
      formatter.format(new HistogramDiff().diff(RawTextComparator.DEFAULT, old, next), old, next);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "--- "
        + (before.isEmpty() ? "/dev/null" : "a/" + name)
        + "\n+++ "
        + (after.isEmpty() ? "/dev/null" : "b/" + name)
        + "\n"
        + hunks.toString(UTF_8);
  }

  /** The first line of the later text that differs. */
  public static int firstLine(String before, String after) {
    return edits(before, after).stream().findFirst().map(edit -> edit.getBeginB() + 1).orElse(1);
  }

  /** The lines that differ, with a few around them. Line endings do not count. */
  public static List<Row> sideBySide(String before, String after) {
    List<String> left = before.lines().toList();
    List<String> right = after.lines().toList();
    List<Edit> edits = edits(before, after);
    List<Row> rows = new ArrayList<>();
    int shown = 0;
    for (int i = 0; i < edits.size(); i++) {
      Edit edit = edits.get(i);
      for (int a = Math.max(shown, edit.getBeginA() - CONTEXT); a < edit.getBeginA(); a++) {
        rows.add(
            new Row(
                a + 1,
                left.get(a),
                a + 1 + edit.getBeginB() - edit.getBeginA(),
                left.get(a),
                false));
      }
      for (int k = 0; k < Math.max(edit.getLengthA(), edit.getLengthB()); k++) {
        boolean hasLeft = k < edit.getLengthA();
        boolean hasRight = k < edit.getLengthB();
        rows.add(
            new Row(
                hasLeft ? edit.getBeginA() + k + 1 : 0,
                hasLeft ? left.get(edit.getBeginA() + k) : "",
                hasRight ? edit.getBeginB() + k + 1 : 0,
                hasRight ? right.get(edit.getBeginB() + k) : "",
                true));
      }
      shown =
          Math.min(
              edit.getEndA() + CONTEXT,
              i + 1 < edits.size() ? edits.get(i + 1).getBeginA() : left.size());
      for (int a = edit.getEndA(); a < shown; a++) {
        rows.add(
            new Row(
                a + 1, left.get(a), a + 1 + edit.getEndB() - edit.getEndA(), left.get(a), false));
      }
    }
    return rows;
  }

  private static List<Edit> edits(String before, String after) {
    UnaryOperator<String> plain =
        text -> text.lines().map(line -> line + "\n").collect(Collectors.joining());
    return new HistogramDiff()
        .diff(RawTextComparator.DEFAULT, raw(plain.apply(before)), raw(plain.apply(after)));
  }

  private static RawText raw(String text) {
    return new RawText(text.getBytes(UTF_8));
  }
}
