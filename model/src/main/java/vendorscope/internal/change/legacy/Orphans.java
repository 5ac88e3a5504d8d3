package vendorscope.internal.change.legacy;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.LegacyWork;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.legacy.Locked;

/** Finds the listed packages that only some removed ones import, going by the vendored code. */
record Orphans(LegacyWork work) {
  /** A removal for each dependency that has any. */
  List<Change.Remove> of(List<Change.Remove> removals) {
    Map<String, Locked> listed = new TreeMap<>();
    work.before()
        .locked()
        .forEach(
            part ->
                part.packages()
                    .forEach(each -> listed.put(ImportPaths.join(part.name(), each), part)));
    // Without its code, what a package needs is not known.
    if (!listed.keySet().stream()
        .map(work.before().vendoring().folder()::resolve)
        .allMatch(Files::isDirectory)) {
      return List.of();
    }
    Set<String> removed = new TreeSet<>();
    for (Change.Remove removal : removals) {
      listed.forEach(
          (path, part) -> {
            if (part.name().equals(removal.dependency())
                && (removal.packages().isEmpty() || removal.packages().contains(path))) {
              removed.add(path);
            }
          });
    }
    Function<String, List<String>> imports = path -> importsOf(path, listed);
    Set<String> orphans = BreadthFirst.reachable(removed, imports);
    Set<String> roots = new TreeSet<>(listed.keySet());
    roots.removeAll(orphans);
    work.own().all().stream().filter(listed::containsKey).forEach(roots::add);
    orphans.removeAll(BreadthFirst.reachable(roots, imports));

    Map<String, Set<String>> byDependency = new TreeMap<>();
    orphans.forEach(
        path ->
            byDependency
                .computeIfAbsent(requireNonNull(listed.get(path)).name(), key -> new TreeSet<>())
                .add(path));
    byDependency.keySet().removeIf(name -> work.before().pinOf(name).isPresent());
    return byDependency.entrySet().stream()
        .map(each -> new Change.Remove(each.getKey(), each.getValue()))
        .toList();
  }

  private List<String> importsOf(String path, Map<String, Locked> listed) {
    Path dir = work.before().vendoring().folder().resolve(path);

    return GoFiles.in(dir).stream()
        .flatMap(file -> GoFiles.imports(file).stream())
        .map(each -> GoFiles.outsideWorkspace(work.own().real(each)))
        .filter(listed::containsKey)
        .distinct()
        .toList();
  }
}
