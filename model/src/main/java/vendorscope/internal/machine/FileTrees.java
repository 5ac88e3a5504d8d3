package vendorscope.internal.machine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PathText;

/** Walking, writing and deleting folders. Links are never followed. */
public final class FileTrees {
  /** The names under which a checkout keeps its own records. */
  public static final Set<String> VCS_RECORDS = Set.of(".git", ".hg", ".bzr", ".svn");

  private FileTrees() {}

  /** A folder's entries that match a glob, sorted; none if it is absent or unreadable. */
  public static List<Path> children(Path folder, String glob) {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> entries =
        glob.equals("*")
            ? Files.newDirectoryStream(folder)
            : Files.newDirectoryStream(folder, glob)) {
      entries.forEach(found::add);
    } catch (IOException | DirectoryIteratorException e) {
      return List.of();
    }
    Collections.sort(found);
    return found;
  }

  /**
   * The names in a folder of the computer's own disk, in no order; none if it is absent or
   * unreadable. In a walk of many folders, {@link File} does less work than {@link Files}.
   */
  public static List<String> names(Path folder) {
    String[] names = folder.toFile().list();
    if (names == null) {
      return List.of();
    }
    // Another system may have left a name, such as a*b, that Windows lists but cannot open.
    return WindowsFiles.govern(folder)
        ? Stream.of(names).filter(name -> PathText.parse(name).isPresent()).toList()
        : Arrays.asList(names);
  }

  /** Those of a folder's {@link #names} that are folders, sorted. */
  public static List<Path> subfolders(Path folder, List<String> names) {
    File dir = folder.toFile();
    List<Path> found = new ArrayList<>();
    for (String name : names) {
      if (new File(dir, name).isDirectory()) {
        found.add(folder.resolve(name));
      }
    }
    found.removeIf(Files::isSymbolicLink);
    Collections.sort(found);
    return found;
  }

  /** The files and links below a folder, by slash-separated relative name. */
  public static SortedMap<String, Path> files(Path folder) throws IOException {
    return below(folder, false);
  }

  /** The same for the folders below it. */
  public static SortedMap<String, Path> folders(Path folder) throws IOException {
    return below(folder, true);
  }

  /** Those of them that hold nothing. */
  public static SortedMap<String, Path> emptyFolders(Path folder) throws IOException {
    SortedMap<String, Path> found = folders(folder);
    found.values().removeIf(dir -> !emptyFolder(dir));
    return found;
  }

  public static boolean emptyFolder(Path path) {
    return Files.isDirectory(path, NOFOLLOW_LINKS) && children(path, "*").isEmpty();
  }

  private static SortedMap<String, Path> below(Path folder, boolean folders) throws IOException {
    SortedMap<String, Path> found = new TreeMap<>();
    if (Files.isDirectory(folder)) {
      Path start = real(folder);
      try (Stream<Path> walk = Files.walk(start)) {
        walk.skip(1)
            .filter(path -> Files.isDirectory(path, NOFOLLOW_LINKS) == folders)
            .map(start::relativize)
            .forEach(path -> found.put(ImportPaths.of(path), folder.resolve(path)));
      }
    }
    return found;
  }

  /** A folder, then each one above it. */
  public static Stream<Path> upwards(Path dir) {
    return Stream.iterate(dir, Objects::nonNull, Path::getParent);
  }

  /** The deepest folder that holds two others; the first, if they share none. */
  public static Path common(Path one, Path other) {
    return upwards(one).filter(other::startsWith).findFirst().orElse(one);
  }

  /** The path with links resolved, as far as it exists. */
  public static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      Path parent = path.getParent();
      return parent == null ? path : real(parent).resolve(path.getFileName());
    }
  }

  public static void createParents(Path file) throws IOException {
    Path parent = requireNonNull(file.getParent());
    if (!Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
  }

  /** Writes a file, creating its folder. */
  public static void write(Path file, String text) throws IOException {
    createParents(file);
    Files.writeString(file, text);
  }

  /** Replaces a file in one step, so that no reader sees half of it. */
  public static void replace(Path file, byte[] content) throws IOException {
    Stopping.whole(() -> replaceByDraft(file, content));
  }

  private static Path replaceByDraft(Path file, byte[] content) throws IOException {
    createParents(file);
    Path draft = file.resolveSibling(file.getFileName() + "." + UUID.randomUUID() + ".tmp");
    try {
      Files.write(draft, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
      WindowsFiles.force(file, () -> Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE));
      return file;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Deletes a file or a whole folder, read-only parts included. It need not exist. */
  public static void delete(Path path) throws IOException {
    if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
      path.toFile().setWritable(true);
      for (Path child : children(path, "*")) {
        delete(child);
      }
    }
    WindowsFiles.force(path, () -> Files.deleteIfExists(path));
  }

  /** A folder's entries, sorted as Go sorts names. */
  public static List<Path> inByteOrder(Path folder) {
    return children(folder, "*").stream()
        .sorted(
            Comparator.comparing(
                child -> String.valueOf(child.getFileName()).getBytes(UTF_8),
                Arrays::compareUnsigned))
        .toList();
  }

  /** Copies a file or link, creating its folder. */
  public static void copy(Path from, Path to) throws IOException {
    createParents(to);
    Files.copy(from, to, NOFOLLOW_LINKS);
  }

  /** The start of a file as text; "" if it is no regular file or cannot be read. */
  public static String head(Path file, int bytes) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(bytes), UTF_8).replace("\uFEFF", "");
    } catch (IOException e) {
      return "";
    }
  }
}
