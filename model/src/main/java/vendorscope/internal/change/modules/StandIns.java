package vendorscope.internal.change.modules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.source.FolderImports;
import vendorscope.internal.tool.modules.GoSum;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleCache;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;

/**
 * What a module lacks when it is taken alone, and go would ask a proxy for by name. Scratch folders
 * and files stand in for it.
 *
 * @param borrowed the repository's modules that it uses with neither a replace nor a checksum, as a
 *     member of a workspace may
 * @param imported the paths of those among them whose packages it imports
 * @param replaced the lines of go.work that supply one of its requirements, for which it has no
 *     checksum either
 * @param absent the folders of own packages that are imported and do not exist, such as generated
 *     ones
 * @param published the repository's modules that it takes at a published version
 */
record StandIns(
    List<ModFile> borrowed,
    Set<String> imported,
    List<Workspace.Replacement> replaced,
    Set<Path> absent,
    List<ModFile> published) {

  /**
   * {@code named} has the modules that the user has asked for, and that may therefore be looked up.
   */
  static StandIns of(
      ModFile module, OwnModules own, Stage disk, ModuleCache cache, Set<String> named) {
    Set<String> summed =
        new GoSum(disk.sums(module))
            .modules().stream().map(ModuleVersion::path).collect(Collectors.toSet());
    Map<String, ModFile> siblings = own.byPath();
    siblings
        .keySet()
        .removeIf(
            path ->
                path.equals(module.module())
                    || named.contains(path)
                    || !module.replaces(path).isEmpty());
    List<ModFile> published =
        siblings.values().stream().filter(each -> summed.contains(each.module())).toList();
    siblings.keySet().removeAll(summed);
    Set<String> imports = new TreeSet<>();
    Set<Path> absent = new TreeSet<>();
    follow(module, siblings.keySet(), summed, own, imports, absent);
    Set<String> consulted =
        siblings.isEmpty()
            ? Set.of()
            : disk.buildList(Workspace.alone(module), cache).consulted().stream()
                .map(ModuleVersion::path)
                .collect(Collectors.toSet());
    Workspace build = own.buildOf(module);
    return new StandIns(
        siblings.values().stream()
            .filter(each -> imports.contains(each.module()) || consulted.contains(each.module()))
            .toList(),
        imports,
        module.requires().stream()
            .map(ModFile.Require::module)
            .filter(
                each ->
                    !summed.contains(each.path())
                        && !siblings.containsKey(each.path())
                        && module.replaces(each.path()).isEmpty())
            .flatMap(each -> build.replacement(each).stream())
            .filter(found -> !found.replace().pin())
            .toList(),
        absent,
        published);
  }

  /** Whether go can take the module as it is. */
  boolean none() {
    return borrowed.isEmpty() && replaced.isEmpty() && absent.isEmpty();
  }

  /** Follows the module's imports, on any platform, as far as they stay in folders. */
  private static void follow(
      ModFile module,
      Set<String> siblings,
      Set<String> summed,
      OwnModules own,
      Set<String> imported,
      Set<Path> absent) {
    Map<String, Path> folders = module.folderReplacements();
    folders.put(module.module(), module.dir());
    Set<String> fetched = new HashSet<>(summed);
    module.requires().forEach(require -> fetched.add(require.module().path()));
    Set<String> providers = new HashSet<>(fetched);
    providers.addAll(siblings);
    providers.addAll(folders.keySet());
    fetched.removeAll(own.byPath().keySet());
    FolderImports code = own.imports();
    Set<Path> starts = Set.copyOf(own.packageFolders(module));
    BreadthFirst.reachable(
        starts,
        dir -> {
          List<Path> next = new ArrayList<>();
          for (String path : code.of(dir, starts.contains(dir))) {
            String provider = ImportPaths.longestPrefix(path, providers).orElse("");
            Path root = folders.get(provider);
            if (siblings.contains(provider)) {
              imported.add(provider);
            } else if (root != null) {
              Path folder = root.resolve(ImportPaths.below(path, provider));
              if (code.hasGoFiles(folder)) {
                next.add(folder);
              } else if (ImportPaths.longestPrefix(path, fetched).isEmpty()
                  && !inAnyFolder(path, folders, code)) {
                absent.add(folder);
              }
            }
          }
          return next;
        });
  }

  private static boolean inAnyFolder(String path, Map<String, Path> folders, FolderImports code) {
    for (Map.Entry<String, Path> module : folders.entrySet()) {
      if (ImportPaths.within(path, module.getKey())
          && code.hasGoFiles(module.getValue().resolve(ImportPaths.below(path, module.getKey())))) {
        return true;
      }
    }
    return false;
  }
}
