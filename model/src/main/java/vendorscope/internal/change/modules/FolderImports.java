package vendorscope.internal.change.modules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.modules.ModFile;

/**
 * What the Go files in folders import, on any platform. Each folder is read once, though every
 * module that takes it asks. Safe for use from several threads.
 */
final class FolderImports {
  private record Folder(boolean hasGoFiles, Set<String> ofCode, Set<String> withTests) {}

  private final Map<Path, Folder> folders = new ConcurrentHashMap<>();
  private final Map<Path, List<Path>> byModule = new ConcurrentHashMap<>();

  boolean hasGoFiles(Path dir) {
    return folder(dir).hasGoFiles();
  }

  Set<String> of(Path dir, boolean tests) {
    return tests ? folder(dir).withTests() : folder(dir).ofCode();
  }

  /** The folders of a module's packages. */
  List<Path> packageFolders(ModFile module) {
    return byModule.computeIfAbsent(module.dir(), dir -> walk(module));
  }

  private static List<Path> walk(ModFile module) {
    return GoFiles.folders(
        module.dir(),
        dir ->
            Files.exists(dir.resolve(ModFile.GO_MOD))
                || module.values("ignore").stream()
                    .anyMatch(
                        ignored ->
                            ignored.startsWith("./")
                                ? dir.equals(module.resolve(ignored))
                                : dir.endsWith(ignored)));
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
