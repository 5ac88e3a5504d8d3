package vendorscope.internal.tool.modules;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.TextFile;

/**
 * The go.mod files that are on this disk: the project's own, those in replacement folders and those
 * in the module cache.
 */
final class DiskModuleGraph implements ModuleGraph {
  private final Workspace files;
  private final ModuleCache cache;
  private final Set<ModuleVersion> excluded = new HashSet<>();

  private final Map<Path, String> edited;

  DiskModuleGraph(Workspace files, ModuleCache cache, Map<Path, String> edited) {
    this.edited = edited;
    this.files = files;
    this.cache = cache;
    files.members().forEach(member -> excluded.addAll(member.excludes()));
  }

  @Override
  public Map<String, GoMod> mainModules() {
    Map<String, GoMod> all = new LinkedHashMap<>();
    files.members().forEach(member -> all.put(member.module(), summarize(member)));
    return all;
  }

  @Override
  public boolean workspace() {
    return files.work() != null;
  }

  @Override
  public Optional<GoMod> goModOf(ModuleVersion module) {
    Path path =
        files
            .replacement(module)
            .map(
                found ->
                    found.to().versioned()
                        ? cache.goMod(found.to())
                        : found.file().resolve(found.to().path()).resolve(ModFile.GO_MOD))
            .orElseGet(() -> cache.goMod(module));
    TextFile file = TextFile.read(path);
    try {
      return file.exists()
          ? Optional.of(
              summarize(
                  new ModFile(
                      path, edited.getOrDefault(path, file.text()), ModFile.Kind.DEPENDENCY)))
          : Optional.empty();
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private GoMod summarize(ModFile file) {
    return new GoMod(
        file.requires().stream()
            .map(ModFile.Require::module)
            .filter(module -> !excluded.contains(module))
            .toList(),
        file.goAtLeast("1.17"));
  }
}
