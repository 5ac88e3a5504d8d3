package vendorscope.internal.load;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.KnownTags;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.RepositoryRoots;
import vendorscope.internal.tool.legacy.Declared;

/** Groups GOPATH packages into copies of repositories, and finds the version of each copy. */
final class GopathCopies {
  private static final List<String> REPOSITORY_SIGNS =
      List.of(".git", "go.mod", "LICENSE", "LICENSE.md", "LICENSE.txt", "README.md");

  private final Map<String, Dependency> declared;
  private final KnownTags tags;
  private final Folders folders;
  private final Map<Path, Copy> copies = new ConcurrentHashMap<>();
  private final Map<Path, Map<String, Dependency>> nestedLocks = new ConcurrentHashMap<>();

  GopathCopies(List<Dependency> declared, KnownTags tags, Folders folders) {
    this.declared = byName(declared);
    this.tags = tags;
    this.folders = folders;
  }

  /** A package in the project's top vendor folder. */
  Copy vendored(Path vendor, String path) {
    return copy(vendor, path, Origin.VENDOR, "vendor", true, declared);
  }

  Copy inGopath(Path src, String path) {
    return copy(src, path, Origin.EXTERNAL, "GOPATH", false, Map.of());
  }

  /** A package in a workspace that godep or govendor filled, which imports name with its folder. */
  Copy rewritten(Path workspace, String path, String holder) {
    return copy(
        workspace,
        path,
        Origin.VENDOR,
        ImportPaths.last(holder) + "/Godeps",
        false,
        nestedLocks.computeIfAbsent(workspace.resolve("../../..").normalize(), this::lockOf));
  }

  /** A package in any other vendor folder, which the package {@code holder} has. */
  Copy nested(Path vendor, String path, String holder) {
    String holderPath = ImportPaths.unvendored(holder);
    String repository = knownRoot(holderPath, Set.of()).orElse(holderPath);
    String place =
        ImportPaths.join(ImportPaths.below(holderPath, ImportPaths.parent(repository)), "vendor");
    return copy(
        vendor,
        path,
        Origin.VENDOR,
        place,
        false,
        nestedLocks.computeIfAbsent(requireNonNull(vendor.getParent()), this::lockOf));
  }

  Copy missing(String path) {
    String name = knownRoot(path, Set.of()).orElse(path);
    return Copy.missing(name, versionIn(declared, name));
  }

  private Copy copy(
      Path base,
      String path,
      Origin origin,
      String place,
      boolean managed,
      Map<String, Dependency> lock) {
    String name = knownRoot(path, lock.keySet()).orElseGet(() -> rootOnDisk(base, path));
    return copies.computeIfAbsent(
        base.resolve(name),
        dir -> new Copy(name, origin, dir, place, managed, versionIn(lock, name)));
  }

  private static @Nullable String versionIn(Map<String, Dependency> lock, String name) {
    Dependency dependency = lock.get(name);
    return dependency == null ? null : dependency.shortVersion();
  }

  private Optional<String> knownRoot(String path, Set<String> alsoLocked) {
    return ImportPaths.longestPrefix(path, declared.keySet())
        .or(() -> ImportPaths.longestPrefix(path, alsoLocked))
        .or(() -> RepositoryRoots.byCustom(path));
  }

  /** The outermost folder that looks like the top of a repository. */
  private String rootOnDisk(Path base, String path) {
    for (int count = 1; ; count++) {
      String prefix = ImportPaths.first(path, count);
      Path dir = base.resolve(prefix);
      if (prefix.equals(path)
          || folders.hasGoFiles(dir)
          || REPOSITORY_SIGNS.stream().anyMatch(sign -> dir.resolve(sign).toFile().exists())) {
        return prefix;
      }
    }
  }

  /** A dependency's broken manifest costs only the version labels of its copies. */
  private Map<String, Dependency> lockOf(Path holder) {
    return byName(
        Adapters.filesIn(holder)
            .map(toolFiles -> Declared.of(toolFiles, tags).dependencies())
            .orElse(List.of()));
  }

  private static Map<String, Dependency> byName(List<Dependency> dependencies) {
    return dependencies.stream()
        .collect(Collectors.toMap(Dependency::name, dependency -> dependency));
  }
}
