package vendorscope.internal.change.modules;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.tool.modules.GoSum;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.upstream.GoException;

/**
 * The quick way to see that a lone module still loads, once {@code go mod tidy} has left its go.mod
 * as it is. Tidy has found a module for every import, so a new error can only be in a module that
 * moves or below it, and go lists just those packages.
 *
 * @param build the module as it is on disk, and what was read from it
 */
record MovedPackages(StagedGo go, Stage stage, Build build) {
  /**
   * Empty if that leaves any doubt, and everything has to be listed.
   *
   * @param named the modules that count as moving, whether they do or not
   */
  Optional<Loaded> load(Set<String> named) throws IOException {
    Project project = build.project();
    ModFile old = build.files().top();
    ModFile now = stage.now(old);
    if (!Set.of(old.file(), GoSum.beside(old)).containsAll(stage.edits().keySet())
        || !old.goAtLeast("1.17")
        || !now.go().equals(old.go())
        || !now.toolchain().equals(old.toolchain())
        || !project.notices().isEmpty()
        || project.packages().values().stream().anyMatch(each -> each.origin() == Origin.MISSING)) {
      return Optional.empty();
    }
    Set<String> moved = new HashSet<>(named);
    moved.addAll(MovedModules.of(go, stage, build.files()).selected().keySet());
    Set<String> entries = entries(moved);
    entries.addAll(now.values("tool"));
    try {
      return Optional.of(Loaded.ofImports(go, stage, build.files(), entries))
          .filter(loaded -> loaded.errors().isEmpty() && leavesImportersAlone(loaded, now));
    } catch (GoException e) {
      return Optional.empty();
    }
  }

  /** The imports that lead into the modules that move, and those of tests that were not read. */
  private Set<String> entries(Set<String> moved) {
    Map<String, GoPackage> packages = build.project().packages();
    Set<String> entries = new TreeSet<>();
    for (GoPackage importer : packages.values()) {
      if (importer.standard() || moved.contains(importer.copy().name())) {
        continue;
      }
      for (List<String> imports :
          importer.matched()
              ? List.of(importer.imports(), importer.testImports(), importer.xTestImports())
              : List.of(importer.imports())) {
        for (String path : imports) {
          GoPackage imported = packages.get(path);
          if (imported == null ? !path.equals("C") : moved.contains(imported.copy().name())) {
            entries.add(path);
          }
        }
      }
    }
    return entries;
  }

  /**
   * Go charges some errors to a package that was not listed: an import of a program, a cycle
   * through the module's own tests, and two paths that differ only in case.
   */
  private boolean leavesImportersAlone(Loaded loaded, ModFile module) {
    Map<String, String> spellings = new HashMap<>();
    return module.values("tool").containsAll(loaded.programs())
        && !loaded.modules().containsValue(module.module())
        && Stream.concat(
                build.project().packages().keySet().stream(), loaded.modules().keySet().stream())
            .allMatch(
                path ->
                    spellings
                        .computeIfAbsent(path.toLowerCase(Locale.ROOT), key -> path)
                        .equals(path));
  }
}
