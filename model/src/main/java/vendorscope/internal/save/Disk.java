package vendorscope.internal.save;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.WindowsFiles;

/** Every write, rename and delete of a save. Tests make each of them fail in turn. */
class Disk {
  /** Called first by every operation. */
  void before(String operation, Path path) throws IOException {}

  final void write(Path file, byte[] content) throws IOException {
    before("write", file);
    Files.write(file, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
  }

  /**
   * Replaces a file in one step, by way of a draft whose name is known, so that it can be cleared
   * away.
   */
  final void replace(Path file, byte[] content) throws IOException {
    delete(draftOf(file));
    write(draftOf(file), content);
    rename(draftOf(file), file);
  }

  static Path draftOf(Path file) {
    return file.resolveSibling(file.getFileName() + ".draft");
  }

  final void copy(Path from, Path to) throws IOException {
    before("write", to);
    Files.copy(from, to, NOFOLLOW_LINKS);
    Ownership.keepMode(to, from);
  }

  /** A second name for a file where the disk allows that, or else a copy with the same owner. */
  final void duplicate(Path from, Path to) throws IOException {
    before("write", to);
    if (!link(from, to)) {
      Files.copy(from, to, NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
      Ownership.keep(to, from);
    }
  }

  /**
   * Says whether it could make a hard link. On Windows, one name would be read-only or held open
   * with the other.
   */
  boolean link(Path from, Path to) {
    if (WindowsFiles.govern(from) || !Files.isRegularFile(from, NOFOLLOW_LINKS)) {
      return false;
    }
    try {
      Files.createLink(to, from);
      return true;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  final void makeFolder(Path dir) throws IOException {
    if (!Files.isDirectory(dir)) {
      before("write", dir);
      Files.createDirectories(dir);
    }
  }

  /** Takes the place of any file that is there, in one step. */
  final void rename(Path from, Path to) throws IOException {
    before("rename", to);
    WindowsFiles.force(
        to,
        () ->
            Files.move(
                from, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING));
  }

  /** Deletes a file or a whole folder, which need not exist. */
  final void delete(Path path) throws IOException {
    if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
      for (Path child : FileTrees.children(path, "*")) {
        delete(child);
      }
    }
    if (Files.exists(path, NOFOLLOW_LINKS)) {
      before("delete", path);
      WindowsFiles.force(path, () -> Files.delete(path));
    }
  }

  final boolean deleteIfEmpty(Path dir) throws IOException {
    if (!Files.isDirectory(dir, NOFOLLOW_LINKS)) {
      return false;
    }
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(dir)) {
      if (entries.iterator().hasNext()) {
        return false;
      }
    }
    before("delete", dir);
    WindowsFiles.force(dir, () -> Files.delete(dir));
    return true;
  }
}
