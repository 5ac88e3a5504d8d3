package vendorscope.internal.machine;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;

/** A temporary folder that is deleted on closing, or else when Java exits. */
public final class Scratch implements AutoCloseable {
  /** Another thread or a dying program may write into the folder while it is being deleted. */
  private static final int ATTEMPTS = 5;

  private final Path folder;
  private final AtomicInteger made = new AtomicInteger();
  private final List<Stopping.Duty> duties = new CopyOnWriteArrayList<>();

  public Scratch() throws IOException {
    this(Path.of(System.getProperty("java.io.tmpdir")));
  }

  /** One inside a given folder. */
  public Scratch(Path parent) throws IOException {
    folder = Stopping.whole(() -> register(create(parent.toRealPath())));
  }

  public Path folder() {
    return folder;
  }

  /** A new, empty folder inside this one. */
  public Path newFolder() throws IOException {
    return Files.createDirectory(folder.resolve("s" + made.incrementAndGet()));
  }

  @Override
  public void close() {
    remove(folder);
    duties.forEach(Stopping.Duty::drop);
  }

  private Path register(Path dir) {
    duties.add(Stopping.at(Stopping.Step.EMPTY_FOLDERS, () -> block(dir)));
    duties.add(Stopping.at(Stopping.Step.REMOVE_FOLDERS, () -> remove(dir)));
    return dir;
  }

  /** The name is short because a project's tests may make sockets below it. */
  private static Path create(Path parent) throws IOException {
    boolean posix = parent.getFileSystem().supportedFileAttributeViews().contains("posix");
    while (true) {
      Path dir = freshName(parent);
      try {
        return posix
            ? Files.createDirectory(
                dir,
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
            : Files.createDirectory(dir);
      } catch (FileAlreadyExistsException e) {
        // Another name is tried.
      }
    }
  }

  private static Path freshName(Path parent) {
    return parent.resolve(
        "vendorscope-" + Integer.toUnsignedString(ThreadLocalRandom.current().nextInt(), 36));
  }

  /** Puts a file in the folder's place, so that work which still runs cannot make it again. */
  private static void block(Path dir) {
    for (int attempt = 0; attempt < ATTEMPTS && Files.isDirectory(dir); attempt++) {
      Path aside = freshName(dir.resolveSibling(""));
      try {
        Files.move(dir, aside);
        Files.createFile(dir);
      } catch (IOException e) {
        // It was made again at once, or is in use. The last step removes what there is.
      }
      remove(aside);
    }
  }

  private static void remove(Path dir) {
    for (int attempt = 1; ; attempt++) {
      try {
        FileTrees.delete(dir);
        return;
      } catch (IOException e) {
        if (attempt == ATTEMPTS) {
          // The work itself is done; the system clears its temporary folder in time.
          System.getLogger(Scratch.class.getName())
              .log(System.Logger.Level.DEBUG, "left " + dir, e);
          return;
        }
      }
    }
  }
}
