package vendorscope.internal.save;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Tells apart names that differ only in case, which on some disks lead to the same file. */
final class Spellings {
  private final Set<String> exact = new HashSet<>();
  private final Map<String, Path> byLowerCase = new HashMap<>();

  /** {@code present} has the files that are known to be there, as they are spelled on the disk. */
  Spellings(Collection<Path> present) {
    for (Path file : present) {
      exact.add(file.toString());
      byLowerCase.put(lowerCase(file), file);
    }
  }

  /** A file's fingerprint; another spelling of one that is present counts as absent. */
  String fingerprint(Path file) throws IOException {
    Path other = exact.contains(file.toString()) ? null : byLowerCase.get(lowerCase(file));
    boolean same =
        other != null
            && Files.exists(file, NOFOLLOW_LINKS)
            && Files.exists(other, NOFOLLOW_LINKS)
            && Files.isSameFile(file, other);
    return same ? Fingerprints.ABSENT : Fingerprints.of(file);
  }

  /** Whether the folders above some files include one that is spelled in two ways. */
  static boolean foldersClash(Collection<Path> files) {
    Map<String, String> seen = new HashMap<>();
    for (Path file : files) {
      for (Path dir = file.getParent(); dir != null; dir = dir.getParent()) {
        String earlier = seen.putIfAbsent(lowerCase(dir), dir.toString());
        if (earlier != null && !earlier.equals(dir.toString())) {
          return true;
        }
      }
    }
    return false;
  }

  private static String lowerCase(Path path) {
    return path.toString().toLowerCase(Locale.ROOT);
  }
}
