package vendorscope.internal.save;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import vendorscope.internal.machine.FileTrees;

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
    before("rename", file);
    Files.move(
        draftOf(file), file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
  }

  static Path draftOf(Path file) {
    return file.resolveSibling(file.getFileName() + ".draft");
  }

  final void copy(Path from, Path to) throws IOException {
    before("write", to);
    Files.copy(from, to, NOFOLLOW_LINKS);
    permit(to, from);
  }

  /** Gives a file the permissions of another, where there are any. */
  final void permit(Path file, Path like) throws IOException {
    if (Files.isRegularFile(like, NOFOLLOW_LINKS)
        && Files.getFileAttributeView(like, PosixFileAttributeView.class) != null
        && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
      before("write", file);
      Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(like));
    }
  }

  final void makeFolder(Path dir) throws IOException {
    if (!Files.isDirectory(dir)) {
      before("write", dir);
      Files.createDirectories(dir);
    }
  }

  final void move(Path from, Path to) throws IOException {
    makeFolder(requireNonNull(to.getParent()));
    before("rename", to);
    Files.move(from, to);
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
      Files.delete(path);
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
    Files.delete(dir);
    return true;
  }
}
