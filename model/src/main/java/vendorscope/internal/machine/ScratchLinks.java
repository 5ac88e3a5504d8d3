package vendorscope.internal.machine;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * Makes the links of a scratch folder. Windows lets only privileged users do that, so there a copy
 * may stand in.
 */
public final class ScratchLinks {
  private ScratchLinks() {}

  /**
   * A relative {@code target} is taken from the link's folder; {@code original} is what it stands
   * for.
   */
  public static void make(Path link, Path target, Path original) throws IOException {
    if (!link(link, target)) {
      copy(original, link);
    }
  }

  /** Whether links can be made in a folder. */
  public static boolean possibleIn(Path dir) throws IOException {
    Path probe = dir.resolve(".vendorscope-link");
    return link(probe, dir) && Files.deleteIfExists(probe);
  }

  private static boolean link(Path link, Path target) throws IOException {
    try {
      // Wine reports success, and makes nothing.
      return Files.isSymbolicLink(Files.createSymbolicLink(link, target));
    } catch (FileAlreadyExistsException | NoSuchFileException e) {
      throw e;
    } catch (FileSystemException | UnsupportedOperationException e) {
      return false;
    }
  }

  public static void make(Path link, Path original) throws IOException {
    make(link, original, original);
  }

  /**
   * Links to folders inside it are left out, as they may form a cycle; go does not walk them
   * either.
   */
  private static void copy(Path from, Path to) throws IOException {
    if (Files.isRegularFile(from)) {
      Files.copy(from, to);
    } else if (Files.isDirectory(from)) {
      Files.createDirectory(to);
      for (Path child : FileTrees.children(from, "*")) {
        String name = String.valueOf(child.getFileName());
        if (!FileTrees.VCS_RECORDS.contains(name)
            && !(Files.isSymbolicLink(child) && Files.isDirectory(child))) {
          copy(child, to.resolve(name));
        }
      }
    }
  }
}
