package vendorscope.internal.machine;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.DosFileAttributeView;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Windows refuses to replace or delete a file that is read-only, or that a program has open. */
public final class WindowsFiles {
  /** A virus scanner or a dying program lets go of a file within a moment. */
  private static final int ATTEMPTS = 6;

  private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(30);

  /** Replaces or deletes a file. */
  public interface Removal {
    void run() throws IOException;
  }

  private WindowsFiles() {}

  /** Whether a path is on a disk with those rules. */
  public static boolean govern(Path path) {
    return path.getFileSystem().getSeparator().equals("\\");
  }

  /** Runs a removal even if the file is read-only. If it fails, the file is as it was. */
  public static void force(Path file, Removal removal) throws IOException {
    if (!govern(file)) {
      removal.run();
      return;
    }
    boolean wasReadOnly = readOnly(file);
    if (wasReadOnly) {
      setReadOnly(file, false);
    }
    try {
      retry(file, removal);
    } catch (IOException e) {
      if (wasReadOnly) {
        setReadOnly(file, true);
      }
      throw e;
    }
  }

  /** Makes a file read-only if the one that it replaces is. */
  public static void keepReadOnly(Path file, Path old) throws IOException {
    if (govern(old) && readOnly(old)) {
      setReadOnly(file, true);
    }
  }

  private static void retry(Path file, Removal removal) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        removal.run();
        return;
      } catch (FileSystemException e) {
        // A sharing violation has no class of its own, and its words are translated.
        if (!(e instanceof AccessDeniedException) && e.getClass() != FileSystemException.class) {
          throw e;
        }
        if (attempt == ATTEMPTS) {
          throw new IOException(file + " is open in another program, or you may not change it", e);
        }
        LockSupport.parkNanos(attempt * PAUSE);
      }
    }
  }

  private static boolean readOnly(Path file) throws IOException {
    DosFileAttributeView view =
        Files.getFileAttributeView(file, DosFileAttributeView.class, NOFOLLOW_LINKS);
    return view != null && Files.exists(file, NOFOLLOW_LINKS) && view.readAttributes().isReadOnly();
  }

  private static void setReadOnly(Path file, boolean value) throws IOException {
    Files.setAttribute(file, "dos:readonly", value, NOFOLLOW_LINKS);
  }
}
