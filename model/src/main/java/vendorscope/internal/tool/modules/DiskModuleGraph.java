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
    Optional<Workspace.Replacement> replacement = files.replacement(module);
    ModuleVersion supplier = replacement.map(Workspace.Replacement::to).orElse(module);
    Optional<String> text =
        replacement.isEmpty() || supplier.versioned()
            ? cache.goModText(supplier)
            : textIn(replacement.get().file().resolve(supplier.path()));
    try {
      return text.map(DiskModuleGraph::parse).map(this::withoutExcluded);
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private Optional<String> textIn(Path folder) {
    TextFile file = TextFile.read(folder.resolve(ModFile.GO_MOD));
    return file.exists()
        ? Optional.of(edited.getOrDefault(file.path(), file.text()))
        : Optional.empty();
  }

  /** Nobody is told of a fault in it, so where it lies does not matter. */
  private static GoMod parse(String text) {
    if (PARSED.size() > MOST_PARSED) {
      PARSED.clear();
    }
    return PARSED.computeIfAbsent(
        text,
        key -> summarize(new ModFile(Path.of(".", ModFile.GO_MOD), key, ModFile.Kind.DEPENDENCY)));
  }

  private static GoMod summarize(ModFile file) {
    return new GoMod(file.requires().stream().map(ModFile.Require::module).toList(), file.go());
  }

  private GoMod withoutExcluded(GoMod goMod) {
    return excluded.isEmpty()
        ? goMod
        : new GoMod(
            goMod.requires().stream().filter(module -> !excluded.contains(module)).toList(),
            goMod.go());
  }
}
