package vendorscope.internal.save;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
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

  /** Tells apart two files that have the same fingerprint. */
  public interface Distinction {
    boolean differ(Path current, Path wanted) throws IOException;
  }

  /**
   * The changes that make a folder's files, by relative name, equal to the wanted ones: byte for
   * byte, and in whether they are executable.
   */
  public static VendorEdit between(
      String name, Path folder, Map<String, Path> current, Map<String, Path> wanted)
      throws IOException {
    return between(name, folder, current, wanted, VendorEdit::differ);
  }

  /** The same, for a tool that is less exact. */
  public static VendorEdit between(
      String name,
      Path folder,
      Map<String, Path> current,
      Map<String, Path> wanted,
      Distinction distinction)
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
          || distinction.differ(target, source)) {
        changes.add(new FileChange(target, before, source));
      }
    }
    return new VendorEdit(name, changes);
  }

  /** The files of some edits that are no longer as they were when those were planned. */
  static List<Path> changedOnDisk(List<VendorEdit> edits) throws IOException {
    List<FileChange> all = edits.stream().flatMap(edit -> edit.files().stream()).toList();
    Spellings spellings =
        new Spellings(
            all.stream()
                .filter(file -> !file.before().equals(Fingerprints.ABSENT))
                .map(FileChange::target)
                .toList());
    List<Path> changed = new ArrayList<>();
    for (FileChange file : all) {
      if (!spellings.fingerprint(file.target()).equals(file.before())) {
        changed.add(file.target());
      }
    }
    return changed;
  }

  /** Whether two sets of regular files have the same names and bytes. */
  public static boolean same(Map<String, Path> some, Map<String, Path> others) throws IOException {
    for (Map.Entry<String, Path> file : some.entrySet()) {
      Path other = others.get(file.getKey());
      if (other == null || differ(file.getValue(), other)) {
        return false;
      }
    }
    return some.size() == others.size();
  }

  private static boolean differ(Path one, Path other) throws IOException {
    return Files.isRegularFile(one, NOFOLLOW_LINKS)
        && (Files.isExecutable(one) != Files.isExecutable(other)
            || Files.mismatch(one, other) >= 0);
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
