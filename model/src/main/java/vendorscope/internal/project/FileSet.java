package vendorscope.internal.project;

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
  private final Map<Path, TextFile> files = new ConcurrentHashMap<>();

  private final Function<Path, TextFile> reader;

  public FileSet() {
    this(TextFile::read);
  }

  /** Files that come from somewhere other than the disk. */
  public FileSet(Function<Path, TextFile> reader) {
    this.reader = reader;
  }

  public TextFile get(Path path) {
    return files.computeIfAbsent(path, reader);
  }

  public List<TextFile> all() {
    return files.values().stream().sorted(Comparator.comparing(TextFile::path)).toList();
  }
}
