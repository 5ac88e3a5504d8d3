package vendorscope.internal.save;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Difference;
import vendorscope.internal.project.Words;

/**
 * What happens to one dependency's folder in vendor/, or to another folder that changes as a whole.
 *
 * @param folder its path from the project root
 */
public record VendorEdit(String folder, List<FileChange> files) {

  /**
   * One file, or one empty folder.
   *
   * @param before its fingerprint when the plan was made
   * @param source where the new content waits; null if the file will be removed
   */
  public record FileChange(Path target, String before, @Nullable Path source) {
    public Difference difference() {
      if (source == null) {
        return Difference.REMOVED;
      }
      return before.equals(Fingerprints.ABSENT) ? Difference.ADDED : Difference.CHANGED;
    }
  }

  /** The changes that make a folder's files, by relative name, equal to the wanted ones. */
  public static VendorEdit between(
      String name, Path folder, Map<String, Path> current, Map<String, Path> wanted)
      throws IOException {
    return between(name, folder, current, wanted, (one, other) -> false);
  }

  /** The same, where {@code differ} may tell two files apart that have the same fingerprint. */
  public static VendorEdit between(
      String name,
      Path folder,
      Map<String, Path> current,
      Map<String, Path> wanted,
      BiPredicate<Path, Path> differ)
      throws IOException {
    Set<String> names = new TreeSet<>(current.keySet());
    names.addAll(wanted.keySet());
    List<FileChange> changes = new ArrayList<>();
    for (String file : names) {
      Path target = folder.resolve(file);
      Path source = wanted.get(file);
      String before =
          current.containsKey(file) || FileTrees.emptyFolder(target)
              ? Fingerprints.of(target)
              : Fingerprints.ABSENT;
      if (source == null
          || !before.equals(Fingerprints.of(source))
          || differ.test(target, source)) {
        changes.add(new FileChange(target, before, source));
      }
    }
    return new VendorEdit(name, changes);
  }

  /** Such as "2 files changed, 1 added". */
  public String summary() {
    List<String> parts = new ArrayList<>();
    for (Difference difference : Difference.values()) {
      long count = files.stream().filter(file -> file.difference() == difference).count();
      if (count > 0) {
        parts.add(
            (parts.isEmpty() ? Words.count(count, "file") : String.valueOf(count))
                + " "
                + difference.word());
      }
    }
    return String.join(", ", parts);
  }
}
