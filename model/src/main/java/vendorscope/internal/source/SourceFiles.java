package vendorscope.internal.source;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Reads folders and file headers; when several builds are wanted, each only once. Thread-safe. */
public final class SourceFiles {
  private final boolean remember;
  private final Map<Path, Optional<List<String>>> listings = new ConcurrentHashMap<>();
  private final Map<File, Optional<Header>> headers = new ConcurrentHashMap<>();

  public SourceFiles(boolean remember) {
    this.remember = remember;
  }

  /** Without {@code tests}, test files are read only where a folder has nothing else. */
  public SourceFolder scan(Path dir, BuildContext context, boolean tests) {
    SourceFolder folder = new FolderScanner(dir, context, this, tests).scan();
    if (!remember) {
      listings.remove(dir);
    }
    return folder.empty() && !tests ? scan(dir, context, true) : folder;
  }

  /**
   * A folder's names, sorted; empty if it cannot be read. They are kept until it has been scanned.
   */
  public Optional<List<String>> names(Path dir) {
    Optional<List<String>> names = listings.get(dir);
    if (names == null) {
      String[] all = dir.toFile().list();
      if (all != null) {
        Arrays.sort(all);
      }
      names = Optional.ofNullable(all).map(Arrays::asList);
      listings.put(dir, names);
    }
    return names;
  }

  /** Empty for anything but a regular file: opening a pipe or a device could block for ever. */
  Optional<Header> header(File file) throws IOException {
    if (remember && headers.containsKey(file)) {
      return requireNonNull(headers.get(file));
    }
    // The quick question has no answer for a dangling link, and the slow one throws.
    Optional<Header> header =
        file.isFile()
                || Files.readAttributes(file.toPath(), BasicFileAttributes.class).isRegularFile()
            ? Optional.of(HeaderScanner.scan(file))
            : Optional.empty();
    if (remember) {
      headers.put(file, header);
    }
    return header;
  }
}
