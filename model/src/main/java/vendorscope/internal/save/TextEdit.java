package vendorscope.internal.save;

import vendorscope.internal.project.TextFile;
import vendorscope.internal.text.Diffs;

/**
 * A manifest or lock, and what it will say.
 *
 * @param name the path from the project root
 * @param after empty if the file will be deleted
 */
public record TextEdit(String name, TextFile before, String after) {

  /** The unified diff, as {@code git apply} takes it. */
  public String diff() {
    return Diffs.unified(name, before.text(), after);
  }
}
