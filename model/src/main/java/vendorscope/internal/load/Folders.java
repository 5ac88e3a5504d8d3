package vendorscope.internal.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.source.SourceFiles;
import vendorscope.internal.tool.modules.ModFile;

/** Questions about folders that resolving asks again and again, answered once for each load. */
final class Folders {
  private final Map<Path, Boolean> existing = new ConcurrentHashMap<>();
  private final Map<Path, Boolean> withGoFiles = new ConcurrentHashMap<>();
  private final Map<Path, Boolean> withGoMod = new ConcurrentHashMap<>();

  private final SourceFiles sources;

  Folders(SourceFiles sources) {
    this.sources = sources;
  }

  boolean exists(Path dir) {
    return existing.computeIfAbsent(dir, path -> path.toFile().isDirectory());
  }

  /** Whether any file is named *.go, whatever its constraints. */
  boolean hasGoFiles(Path dir) {
    return withGoFiles.computeIfAbsent(
        dir, path -> anyGoFile(path, sources.names(path).orElse(List.of())));
  }

  boolean hasGoMod(Path dir) {
    return withGoMod.computeIfAbsent(dir, path -> path.resolve(ModFile.GO_MOD).toFile().isFile());
  }

  static boolean holdsGoFile(Path dir) {
    return anyGoFile(dir, FileTrees.names(dir));
  }

  private static boolean anyGoFile(Path dir, List<String> names) {
    for (String name : names) {
      if (name.endsWith(".go") && dir.resolve(name).toFile().isFile()) {
        return true;
      }
    }
    return false;
  }

  /** A folder and all that a "..." pattern finds below it. It stops at, but includes, vendor. */
  static List<Path> walk(Path top, Predicate<Path> hidden) {
    List<Path> found = new ArrayList<>(List.of(top));
    for (Path child : GoFiles.subfolders(top)) {
      if (!hidden.test(child)) {
        found.addAll(child.endsWith("vendor") ? List.of(child) : walk(child, hidden));
      }
    }
    return found;
  }
}
