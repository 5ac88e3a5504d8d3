package vendorscope.internal.save;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import vendorscope.internal.machine.WindowsFiles;

/** The owner, group and mode of a file, on systems that have them. */
record Ownership(int user, int group, int mode) {
  private static final int PERMISSIONS = 0777;
  private static final int READ = 0444;
  private static final int EXECUTE = 0111;
  private static final int SET_GROUP = 02000;

  /** A file that replaces another is as that was. */
  static void keep(Path file, Path old) throws IOException {
    WindowsFiles.keepReadOnly(file, old);
    Optional<Ownership> was = of(old);
    if (was.isPresent()) {
      was.get().giveTo(file);
    }
  }

  /** The same, except that the new file says whether it is executable. */
  static void keepButForExecuting(Path file, Path old) throws IOException {
    WindowsFiles.keepReadOnly(file, old);
    Optional<Ownership> was = of(old);
    Optional<Ownership> now = of(file);
    if (was.isPresent() && now.isPresent()) {
      int mode =
          Files.isRegularFile(old, NOFOLLOW_LINKS)
              ? was.get().modeExecutableAs(now.get())
              : now.get().mode;
      new Ownership(was.get().user, was.get().group, mode).giveTo(file);
    }
  }

  /** What is new in another user's folder is that user's, as when root saves into a checkout. */
  static void inherit(Path file, Path folder) throws IOException {
    Optional<Ownership> around = of(folder);
    Optional<Ownership> now = of(file);
    if (around.isPresent() && now.isPresent()) {
      Ownership outer = around.get();
      if (outer.user != now.get().user || (outer.mode & SET_GROUP) != 0) {
        new Ownership(outer.user, outer.group, now.get().mode).giveTo(file);
      }
    }
  }

  /** A copy has the mode of its original, whatever the umask. */
  static void keepMode(Path copy, Path original) throws IOException {
    Optional<Ownership> was = of(original);
    Optional<Ownership> now = of(copy);
    if (was.isPresent() && now.isPresent()) {
      new Ownership(now.get().user, now.get().group, was.get().mode).giveTo(copy);
    }
  }

  private static Optional<Ownership> of(Path path) throws IOException {
    if (!path.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      return Optional.empty();
    }
    Map<String, Object> all = Files.readAttributes(path, "unix:uid,gid,mode", NOFOLLOW_LINKS);
    return all.get("uid") instanceof Integer user
            && all.get("gid") instanceof Integer group
            && all.get("mode") instanceof Integer mode
        ? Optional.of(new Ownership(user, group, mode))
        : Optional.empty();
  }

  private int modeExecutableAs(Ownership other) {
    if ((other.mode & EXECUTE) == 0) {
      return mode & ~EXECUTE;
    }
    return (mode & EXECUTE) != 0 ? mode : mode | (other.mode & (mode & READ) >> 2);
  }

  private void giveTo(Path file) throws IOException {
    Ownership now = of(file).orElse(this);
    if (Files.isRegularFile(file, NOFOLLOW_LINKS)
        && (mode & PERMISSIONS) != (now.mode & PERMISSIONS)) {
      Files.setAttribute(file, "unix:mode", mode & PERMISSIONS);
    }
    if (group != now.group) {
      setIfAllowed(file, "unix:gid", group);
    }
    if (user != now.user) {
      setIfAllowed(file, "unix:uid", user);
    }
  }

  private static void setIfAllowed(Path file, String attribute, int id) throws IOException {
    try {
      Files.setAttribute(file, attribute, id, NOFOLLOW_LINKS);
    } catch (FileSystemException e) {
      // Only root may give a file away. Anyone else saves it as their own.
    }
  }
}
