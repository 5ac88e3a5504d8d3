package vendorscope.internal.finding.rules;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.load.AllImports;
import vendorscope.internal.load.Modules;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.modules.ModFile;

/**
 * What the tests of a project's dependencies need, as go mod tidy follows them: their imports, and
 * all that those import.
 *
 * @param needed the modules that provide any of that
 * @param complete whether the code of each of those that go.mod lists was at hand
 */
record TheirTests(Set<String> needed, boolean complete) {
  static TheirTests of(Modules modules, ModFile member, AllImports all, Set<String> selected) {
    // Before Go 1.16, the tests of what the tests need count too.
    boolean everyTest = !modules.workspace().goAtLeast("1.16");
    Set<String> starts = new HashSet<>();
    List<Path> roots =
        all.libraries().stream()
            .flatMap(name -> modules.selected(name).flatMap(modules::code).stream())
            .toList();
    for (Path dir : all.folders()) {
      if (roots.stream().anyMatch(dir::startsWith)) {
        starts.addAll(imports(dir, true));
      }
    }
    Set<String> needed = new HashSet<>();
    for (String path :
        BreadthFirst.reachable(
            starts,
            each ->
                folderOf(each, modules).map(dir -> imports(dir, everyTest)).orElse(List.of()))) {
      ImportPaths.longestPrefix(path, selected).ifPresent(needed::add);
    }
    boolean complete =
        member.requires().stream()
            .map(ModFile.Require::module)
            .filter(module -> needed.contains(module.path()))
            .allMatch(module -> modules.code(module).isPresent());
    return new TheirTests(needed, complete);
  }

  private static Optional<Path> folderOf(String path, Modules modules) {
    for (String prefix = path; !prefix.isEmpty(); prefix = ImportPaths.parent(prefix)) {
      String below = ImportPaths.below(path, prefix);
      Optional<Path> dir =
          modules
              .selected(prefix)
              .flatMap(modules::code)
              .map(code -> code.resolve(below))
              .filter(each -> !GoFiles.in(each).isEmpty());
      if (dir.isPresent()) {
        return dir;
      }
    }
    return Optional.empty();
  }

  private static List<String> imports(Path dir, boolean tests) {
    return (tests ? GoFiles.in(dir) : GoFiles.code(dir))
        .stream()
            .flatMap(file -> GoFiles.built(file).imports().stream())
            .filter(ImportPaths::wellFormed)
            .toList();
  }
}
