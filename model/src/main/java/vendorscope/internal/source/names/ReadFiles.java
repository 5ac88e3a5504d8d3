package vendorscope.internal.source.names;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Failures;
import vendorscope.internal.source.GoFiles;

/**
 * Reads a file's names, unless some index still holds them and the file has not changed. So the
 * checks, the hints and a reload all share what the open project has read, and nothing outlives it.
 */
final class ReadFiles {
  /** A file that is younger could change again within one tick of its file system's clock. */
  private static final Duration SETTLED = Duration.ofSeconds(2);

  private static final Map<Stamp, Held> HELD = new ConcurrentHashMap<>();
  private static final ReferenceQueue<FileNames> FREED = new ReferenceQueue<>();

  private record Stamp(Path file, @Nullable Object key, FileTime modified, long size) {}

  private static final class Held extends WeakReference<FileNames> {
    private final Stamp stamp;

    Held(Stamp stamp, FileNames names) {
      super(names, FREED);
      this.stamp = stamp;
    }
  }

  private ReadFiles() {}

  static FileNames names(Path file) {
    for (Reference<?> freed = FREED.poll(); freed instanceof Held held; freed = FREED.poll()) {
      HELD.remove(held.stamp, held);
    }
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      if (!now.isRegularFile() || now.size() > GoFiles.MAX_BYTES) {
        return FileNames.unread(GoFiles.TOO_LARGE);
      }
      Stamp stamp = new Stamp(file, now.fileKey(), now.lastModifiedTime(), now.size());
      Held held = HELD.get(stamp);
      FileNames names = held == null ? null : held.get();
      if (names == null) {
        boolean settled = stamp.modified().toInstant().isBefore(Instant.now().minus(SETTLED));
        names = NameReader.read(file, new String(Files.readAllBytes(file), UTF_8));
        if (settled) {
          HELD.put(stamp, new Held(stamp, names));
        }
      }
      return names;
    } catch (IOException e) {
      return FileNames.unread(Failures.describe(e));
    }
  }
}
