package vendorscope.internal.source;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Reads folders and file headers; when several builds are wanted, each only once. Thread-safe. */
public final class SourceFiles {
  private final boolean remember;
  private final Map<Path, Optional<List<String>>> listings = new ConcurrentHashMap<>();
  private final Map<Path, Optional<Header>> headers = new ConcurrentHashMap<>();

  public SourceFiles(boolean remember) {
    this.remember = remember;
  }

  public SourceFolder scan(Path dir, BuildContext context) {
    return new FolderScanner(dir, context, this).scan();
  }

  /** A folder's names, sorted; empty if it cannot be read. */
  Optional<List<String>> names(Path dir) {
    Function<Path, Optional<List<String>>> read =
        path ->
            Optional.ofNullable(path.toFile().list())
                .map(names -> Arrays.stream(names).sorted().toList());
    return remember ? listings.computeIfAbsent(dir, read) : read.apply(dir);
  }

  /** Empty for anything but a regular file: opening a pipe or a device could block for ever. */
  Optional<Header> header(Path file) throws IOException {
    if (remember && headers.containsKey(file)) {
      return requireNonNull(headers.get(file));
    }
    Optional<Header> header =
        Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()
            ? Optional.of(HeaderScanner.scan(file))
            : Optional.empty();
    if (remember) {
      headers.put(file, header);
    }
    return header;
  }
}
