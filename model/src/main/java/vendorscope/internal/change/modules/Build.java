package vendorscope.internal.change.modules;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;

/** One open workspace or lone module: its files on disk, and what was read from them. */
record Build(Workspace files, Project project) {
  Dependency dependency(String name) {
    return project.dependency(name).orElseThrow();
  }

  /** The members that require a module. */
  List<ModFile> requiring(String name) {
    return files.members().stream().filter(member -> member.require(name).isPresent()).toList();
  }

  /** The same; but if there is none, the member that gets a new requirement. */
  List<ModFile> holders(String name) {
    return requiring(name).isEmpty()
        ? List.of(
            files.members().stream()
                .filter(member -> member.dir().equals(files.root()))
                .findFirst()
                .orElse(files.members().get(0)))
        : requiring(name);
  }

  /** Whether it requires a path, or imports it or a package below it. */
  boolean needs(String path) {
    return !requiring(path).isEmpty()
        || project.packages().values().stream()
            .anyMatch(each -> ImportPaths.within(each.path(), path));
  }

  /** The members that do so themselves. */
  List<ModFile> needing(String path) {
    Set<String> importing = new HashSet<>();
    for (GoPackage importer : importers(imported -> ImportPaths.within(imported.path(), path))) {
      importing.add(importer.copy().name());
    }
    return files.members().stream()
        .filter(member -> member.require(path).isPresent() || importing.contains(member.module()))
        .toList();
  }

  /** The packages that import one of some. */
  List<GoPackage> importers(Predicate<GoPackage> imported) {
    return project.packages().values().stream()
        .filter(each -> project.importsOf(each).stream().anyMatch(imported))
        .toList();
  }

  /** The other dependencies that import a package of a module. */
  Set<String> dependenciesImporting(String module) {
    return importers(imported -> imported.copy().name().equals(module)).stream()
        .filter(each -> each.origin().foreign())
        .map(each -> each.copy().name())
        .filter(name -> !name.equals(module))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  List<ModuleVersion> excludes() {
    return files.members().stream()
        .flatMap(member -> member.excludes().stream())
        .distinct()
        .toList();
  }

  /** Whether it requires, pins or imports a module. */
  boolean uses(String name) {
    return !requiring(name).isEmpty()
        || dependency(name).pinned()
        || project.packages().values().stream()
            .anyMatch(each -> each.copy().name().equals(name) && each.origin() != Origin.MISSING);
  }
}
