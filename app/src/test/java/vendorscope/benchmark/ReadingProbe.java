package vendorscope.benchmark;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The least that any Java reader must do for {@code list}: start, list each folder, and read the
 * start of its Go files.
 */
public final class ReadingProbe {
  private ReadingProbe() {}

  /** Takes a file that names the folders, one to a line. */
  public static void main(String[] arguments) throws IOException {
    Files.readAllLines(Path.of(arguments[0])).parallelStream()
        .map(File::new)
        .forEach(ReadingProbe::read);
  }

  private static void read(File folder) {
    byte[] buffer = new byte[4096];
    for (String name : requireNonNull(folder.list())) {
      if (name.endsWith(".go") && !name.endsWith("_test.go")) {
        try (InputStream file = new FileInputStream(new File(folder, name))) {
          file.read(buffer);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
  }
}
