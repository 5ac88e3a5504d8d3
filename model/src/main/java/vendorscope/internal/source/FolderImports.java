package vendorscope.internal.source;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import vendorscope.internal.project.ImportPaths;

/**
 * What the Go files in folders import, on any platform and with any tag. Each folder is read once,
 * so that a plan rests on one state of them, and {@link #changed} can tell whether that still
 * holds. Safe for use from several threads.
 */
public final class FolderImports {
  private record Folder(boolean hasGoFiles, Set<String> ofCode, Set<String> withTests) {}

  private record Walk(Predicate<Path> skipped, List<Path> found) {}

  private final Map<Path, Folder> folders = new ConcurrentHashMap<>();
  private final Map<Path, Walk> walks = new ConcurrentHashMap<>();

  public boolean hasGoFiles(Path dir) {
    return folder(dir).hasGoFiles();
  }

  public Set<String> of(Path dir, boolean tests) {
    return tests ? folder(dir).withTests() : folder(dir).ofCode();
  }

  /**
   * Reads a folder and those below it that can hold its own packages. The first test given for a
   * top holds.
   */
  public List<Path> below(Path top, Predicate<Path> skipped) {
    return walks.computeIfAbsent(top, dir -> walk(dir, skipped)).found();
  }

  /**
   * The folders whose imports are no longer those that were read, and the new ones that have Go
   * files.
   */
  public Set<Path> changed() {
    Set<Path> changed = new TreeSet<>();
    Set<Path> dirs = new HashSet<>(folders.keySet());
    walks.forEach(
        (top, walk) -> {
          Set<Path> now = new HashSet<>(GoFiles.folders(top, walk.skipped()));
          dirs.addAll(now);
          // Such as a folder that has been given a go.mod.
          walk.found().stream()
              .filter(dir -> !now.contains(dir) && hasGoFiles(dir))
              .forEach(changed::add);
        });
    Folder none = new Folder(false, Set.of(), Set.of());
    dirs.stream()
        .filter(dir -> !read(dir).equals(folders.getOrDefault(dir, none)))
        .forEach(changed::add);
    return changed;
  }

  private Walk walk(Path top, Predicate<Path> skipped) {
    List<Path> found = GoFiles.folders(top, skipped);
    found.forEach(this::folder);
    return new Walk(skipped, found);
  }

  private Folder folder(Path dir) {
    return folders.computeIfAbsent(dir, FolderImports::read);
  }

  private static Folder read(Path dir) {
    List<Path> files = GoFiles.in(dir);
    Set<String> code = new HashSet<>();
    Set<String> all = new HashSet<>();
    for (Path file : files) {
      (file.toString().endsWith("_test.go") ? all : code).addAll(GoFiles.built(file).imports());
    }
    all.addAll(code);
    all.removeIf(path -> !ImportPaths.wellFormed(path));
    code.retainAll(all);
    return new Folder(!files.isEmpty(), code, all);
  }
}
