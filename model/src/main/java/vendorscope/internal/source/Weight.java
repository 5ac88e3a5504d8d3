package vendorscope.internal.source;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Words;

/** How much code some packages are: the lines of the Go files that the build uses. */
public record Weight(int packages, long lines) {
  private static final ThreadLocal<byte[]> BLOCKS = ThreadLocal.withInitial(() -> new byte[8192]);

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
    try (InputStream in = new FileInputStream(file.toFile())) {
      byte[] block = BLOCKS.get();
      long lines = 0;
      boolean open = false;
      for (int read = in.read(block); read > 0; read = in.read(block)) {
        lines += newLines(block, read);
        open = block[read - 1] != '\n';
      }
      return open ? lines + 1 : lines;
    } catch (IOException e) {
      return 0;
    }
  }

  static int newLines(byte[] content, int end) {
    int count = 0;
    for (int i = 0; i < end; i++) {
      if (content[i] == '\n') {
        count++;
      }
    }
    return count;
  }

  @Override
  public String toString() {
    return Words.count(packages, "package") + ", " + Words.count(lines, "line");
  }
}
