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
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.GoException;

/**
 * The quick way to see that a lone module still loads, once {@code go mod tidy} has left its go.mod
 * as it is. Tidy has found a module for every import, so a new error can only be in a module that
 * moves or below it, and go lists just those packages. Listing them all would take {@code use} past
 * its speed target.
 *
 * @param build the module as it is on disk, and what was read from it
 * @param entries the packages to list, with what they import
 */
record MovedPackages(Workbench bench, Stage stage, Build build, Set<String> entries) {

  /**
   * Empty if there is any doubt, and everything has to be listed. The modules of the goal count as
   * moving, whether they do or not.
   */
  static Optional<MovedPackages> of(Workbench bench, Goal goal, Stage stage, Workspace module)
      throws IOException {
    Optional<Build> open =
        bench.builds().stream()
            .filter(each -> each.files().top().file().equals(module.top().file()))
            .findFirst();
    if (open.isEmpty() || !plain(bench, stage, open.get())) {
      return Optional.empty();
    }
    Set<String> moved = new HashSet<>(goal.of(module).keySet());
    try {
      moved.addAll(moved(bench, stage, open.get().files()));
    } catch (GoException e) {
      return Optional.empty();
    }
    Set<String> entries = entries(open.get().project(), moved);
    entries.addAll(stage.now(module.top()).values("tool"));
    return Optional.of(new MovedPackages(bench, stage, open.get(), entries));
  }

  /** The command that {@link #load} runs. */
  List<String> command() {
    return Loaded.commandForImports(bench.go(), entries);
  }

  /** Empty if the listing leaves any doubt. */
  Optional<Loaded> load() throws IOException {
    try {
      return Optional.of(Loaded.ofImports(bench.go(), stage, build.files(), entries))
          .filter(
              loaded ->
                  loaded.errors().isEmpty()
                      && leavesImportersAlone(loaded, stage.now(build.files().top())));
    } catch (GoException e) {
      return Optional.empty();
    }
  }

  private static boolean plain(Workbench bench, Stage stage, Build build) {
    Project project = build.project();
    ModFile old = build.files().top();
    ModFile now = stage.now(old);
    return Set.of(old.file(), GoSum.beside(old)).containsAll(stage.edits().keySet())
        && old.goAtLeast("1.17")
        && now.go().equals(old.go())
        && now.toolchain().equals(old.toolchain())
        && project.notices().isEmpty()
        && project.packages().values().stream().noneMatch(each -> each.origin() == Origin.MISSING)
        && bench.go().standIns(stage, old).none();
  }

  /** The modules that join the module graph, leave it, or get other code. */
  private static Set<String> moved(Workbench bench, Stage stage, Workspace build)
      throws IOException {
    Map<String, String> was = bench.go().buildList(bench.disk(), build).selected();
    Map<String, String> is = bench.go().buildList(stage, build).selected();
    Workspace after = stage.now(build);
    Set<String> paths = new HashSet<>(was.keySet());
    paths.addAll(is.keySet());
    paths.removeIf(
        path ->
            build
                .replaced(new ModuleVersion(path, was.getOrDefault(path, "")))
                .equals(after.replaced(new ModuleVersion(path, is.getOrDefault(path, "")))));
    return paths;
  }

  /** The imports that lead into the modules that move, and those of tests that were not read. */
  private static Set<String> entries(Project project, Set<String> moved) {
    Map<String, GoPackage> packages = project.packages();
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
