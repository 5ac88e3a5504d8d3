package vendorscope.internal.tool.modules;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.TextFile;

/**
 * The go.mod files that are on this disk: the project's own, those in replacement folders and those
 * in the module cache.
 */
final class DiskModuleGraph implements ModuleGraph {
  private static final int MOST_PARSED = 4000;

  /** By their text, so never out of date. A change walks much the same graph many times. */
  private static final Map<String, GoMod> PARSED = new ConcurrentHashMap<>();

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
    files.members().forEach(member -> all.put(member.module(), withoutExcluded(summarize(member))));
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
          ? Optional.of(withoutExcluded(parse(path, edited.getOrDefault(path, file.text()))))
          : Optional.empty();
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private static GoMod parse(Path path, String text) {
    if (PARSED.size() > MOST_PARSED) {
      PARSED.clear();
    }
    return PARSED.computeIfAbsent(
        text, key -> summarize(new ModFile(path, key, ModFile.Kind.DEPENDENCY)));
  }

  private static GoMod summarize(ModFile file) {
    return new GoMod(
        file.requires().stream().map(ModFile.Require::module).toList(), file.goAtLeast("1.17"));
  }

  private GoMod withoutExcluded(GoMod goMod) {
    return excluded.isEmpty()
        ? goMod
        : new GoMod(
            goMod.requires().stream().filter(module -> !excluded.contains(module)).toList(),
            goMod.pruned());
  }
}
