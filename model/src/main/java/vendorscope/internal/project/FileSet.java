package vendorscope.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Reads each file once and remembers it, so that a change is planned from what the user was shown
 * and a save can tell whether anything has changed since. Safe for use from several threads.
 */
public final class FileSet {
  /** Why a file with the markers of a conflict is refused. */
  public static final String CONFLICT = "a merge conflict has not been resolved here";

  private static final int MOST_MEGABYTES = 16;

  private final Map<Path, TextFile> files = new ConcurrentHashMap<>();

  private final Function<Path, TextFile> reader;

  public FileSet() {
    this(FileSet::checked);
  }

  /** Files that come from somewhere other than the disk. */
  public FileSet(Function<Path, TextFile> reader) {
    this.reader = reader;
  }

  public TextFile get(Path path) {
    return files.computeIfAbsent(path, reader);
  }

  /** The same files, but with other text in some. */
  public FileSet with(Map<Path, String> texts) {
    FileSet other = new FileSet(reader);
    texts.forEach((path, text) -> other.files.put(path, TextFile.of(path, text.getBytes(UTF_8))));
    other.addAll(this);
    return other;
  }

  /** Whether a file has been read. */
  public boolean has(Path path) {
    return files.containsKey(path);
  }

  /** Takes over what another set has read. */
  public void addAll(FileSet other) {
    other.files.forEach(files::putIfAbsent);
  }

  public List<TextFile> all() {
    return files.values().stream().sorted(Comparator.comparing(TextFile::path)).toList();
  }

  /** Those of which only a part could be read. */
  public List<TextFile> halfRead() {
    return files.values().stream()
        .filter(TextFile::halfRead)
        .sorted(Comparator.comparing(TextFile::path))
        .toList();
  }

  /** Reads a file unless it is far too long for a manifest. */
  public static TextFile withinLimit(Path path) {
    try {
      if (Files.isRegularFile(path) && Files.size(path) > MOST_MEGABYTES << 20) {
        throw InputException.at(path, 1, "it is more than " + MOST_MEGABYTES + " MB long");
      }
    } catch (IOException e) {
      throw new InputException(path + ": cannot be read (" + Failures.describe(e) + ")", e);
    }
    return TextFile.read(path);
  }

  /** Reads a manifest, and refuses one that has a merge conflict. */
  public static TextFile checked(Path path) {
    // Generated code may be of any length, and a raw string may hold what looks like a conflict.
    if (path.toString().endsWith(".go")) {
      return TextFile.read(path);
    }
    TextFile file = withinLimit(path);
    int marker = ("\n" + file.text()).indexOf("\n<<<<<<< ");
    if (marker >= 0) {
      throw InputException.at(
          path, (int) file.text().substring(0, marker).lines().count() + 1, CONFLICT);
    }
    return file;
  }
}
