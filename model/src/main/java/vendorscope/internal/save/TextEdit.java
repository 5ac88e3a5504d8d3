package vendorscope.internal.save;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.eclipse.jgit.diff.DiffFormatter;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import vendorscope.internal.project.TextFile;

/**
 * A manifest or lock, and what it will say.
 *
 * @param name the path from the project root
 * @param after empty if the file will be deleted
 */
public record TextEdit(String name, TextFile before, String after) {

  /** The unified diff, as {@code git apply} takes it. */
  public String diff() {
    RawText old = new RawText(before.text().getBytes(UTF_8));
    RawText next = new RawText(after.getBytes(UTF_8));
    ByteArrayOutputStream hunks = new ByteArrayOutputStream();
    try (DiffFormatter formatter = new DiffFormatter(hunks)) {
      formatter.format(new HistogramDiff().diff(RawTextComparator.DEFAULT, old, next), old, next);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "--- "
        + (before.exists() ? "a/" + name : "/dev/null")
        + "\n+++ "
        + (after.isEmpty() ? "/dev/null" : "b/" + name)
        + "\n"
        + hunks.toString(UTF_8);
  }
}
