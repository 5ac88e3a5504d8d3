package vendorscope.internal.machine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;

/** A temporary folder that is deleted on closing. */
public final class Scratch implements AutoCloseable {
  private final Path folder;
  private final AtomicInteger made = new AtomicInteger();

  public Scratch() throws IOException {
    folder = Files.createTempDirectory("vendorscope-").toRealPath();
  }

  /** A new, empty folder inside this one. */
  public Path newFolder() throws IOException {
    return Files.createDirectory(folder.resolve("s" + made.incrementAndGet()));
  }

  @Override
  public void close() {
    try {
      FileTrees.delete(folder);
    } catch (IOException e) {
      // The work itself is done; the system clears its temporary folder in time.
      System.getLogger(Scratch.class.getName()).log(System.Logger.Level.DEBUG, "left " + folder, e);
    }
  }
}
