package vendorscope.internal.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Words;

/** How much code some packages are: the lines of the Go files that the build uses. */
public record Weight(int packages, long lines) {

  /**
   * Reads every file, so call it off the window's thread. Files that have gone count for nothing.
   */
  public static Weight of(Collection<GoPackage> packages, Progress progress) {
    long lines = 0;
    for (GoPackage each : packages) {
      progress.checkCancelled();
      lines += each.files().stream().mapToLong(Weight::linesOf).sum();
    }
    return new Weight(packages.size(), lines);
  }

  public static long linesOf(Path file) {
    try {
      byte[] content = Files.readAllBytes(file);
      return content.length == 0 ? 0 : newLines(content, content.length - 1) + 1L;
    } catch (IOException e) {
      return 0;
    }
  }

  static int newLines(byte[] content, int end) {
    int count = 0;
    for (int i = 0; i < end; i++) {
      count += content[i] == '\n' ? 1 : 0;
    }
    return count;
  }

  @Override
  public String toString() {
    return Words.count(packages, "package") + ", " + Words.count(lines, "line");
  }
}
