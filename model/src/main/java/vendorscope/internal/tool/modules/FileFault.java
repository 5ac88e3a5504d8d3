package vendorscope.internal.tool.modules;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.text.Lines;

/**
 * Something that the go command refuses in a module file.
 *
 * @param cause a sentence that names no line, so that it stays the same when others are edited
 * @param advice what to do by hand; "" if the cause says it all, or there is a cure
 */
public record FileFault(Path file, int line, String cause, String advice, @Nullable Cure cure) {
  /** In place of the number of a line, where the fault is that one is lacking. */
  static final int NO_LINE = 0;

  /**
   * The one safe edit that removes a fault.
   *
   * @param words such as "Close the require block"
   * @param file the one to edit, which need not be the one at fault
   * @param text gives the whole of it after that edit
   */
  public record Cure(String words, Path file, Supplier<String> text) {}

  public static FileFault of(ModFile file, ModLine line, String cause, String advice) {
    return new FileFault(file.file(), line.number(), cause, advice, null);
  }

  FileFault curedBy(String words, Supplier<String> text) {
    return curedBy(new Cure(words, file, text));
  }

  FileFault curedBy(Cure edit) {
    return new FileFault(file, line, cause, "", edit);
  }

  /** Cured by taking a line out. */
  FileFault curedWithout(ModFile holder, ModLine dropped) {
    return curedBy(
        "Drop \"" + dropped + "\"",
        () -> Lines.remove(holder.text(), dropped.start(), dropped.end()));
  }

  /** Such as "sub/go.mod:3: It has no module line." */
  public String describe(Path root) {
    return (file.startsWith(root) ? ImportPaths.of(root.relativize(file)) : file)
        + ":"
        + shownLine()
        + ": "
        + cause;
  }

  /** The line to point at. */
  public int shownLine() {
    return Math.max(line, 1);
  }

  /** The same with its cure left to the user. */
  FileFault byHand() {
    return cure == null ? this : new FileFault(file, line, cause, cure.words() + ".", null);
  }
}
