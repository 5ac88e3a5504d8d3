package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Remedy;
import vendorscope.internal.change.SortedEdits;
import vendorscope.internal.load.ReplaceFault;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Versions;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;

/**
 * Finds the ordinary edit that a fix comes to, where that is a version to use or a module to add.
 */
record VersionMends(Workbench bench) {

  /** The edits for the fixes of a request, judged by the files on disk. */
  SortedEdits editsFor(ModuleRequest request) throws IOException {
    List<Change.Edit> edits = new ArrayList<>();
    for (Build build : bench.builds()) {
      for (Change.Mend mend : request.mends(Remedy.RAISE_IMPORTER)) {
        Map<String, String> selected = bench.selected(bench.disk(), build.files());
        if (selected.containsKey(mend.dependency())) {
          edits.add(raiseImporter(mend, selected));
        }
      }
      for (Change.Mend mend : request.mends(Remedy.PROVIDE)) {
        String version = bench.selected(bench.disk(), build.files()).get(mend.dependency());
        if (version != null) {
          edits.add(provide(new ModuleVersion(mend.dependency(), version), mend.path()));
        }
      }
      for (ReplaceFault fault : new ReplaceMends(bench).faults(request, build)) {
        if (fault.rival() != null) {
          edits.addAll(raisePastOldPath(build, fault.path()));
        }
      }
    }
    return new SortedEdits(edits);
  }

  /**
   * Siblings that are released together are only tested together, so the matching release is first.
   */
  private Change.Edit raiseImporter(Change.Mend mend, Map<String, String> selected)
      throws IOException {
    ModuleVersion importer =
        new ModuleVersion(mend.dependency(), selected.getOrDefault(mend.dependency(), ""));
    String name = ImportPaths.longestPrefix(mend.path(), selected.keySet()).orElse(importer.path());
    ModuleVersion provider = new ModuleVersion(name, selected.getOrDefault(name, ""));
    Path provided = bench.code(provider);
    LowestRelease.Test fits =
        (candidate, code) ->
            asksAtLeast(candidate, provider)
                || importsFrom(name, code, selected.keySet()).stream()
                    .allMatch(path -> LostPackages.hasPackage(provided, name, path));
    LowestRelease releases = new LowestRelease(bench);
    List<String> newer = releases.newer(importer);
    Optional<String> asked = asks(importer, name);
    boolean inStep =
        asked.equals(Optional.of(importer.version())) && newer.contains(provider.version());
    Optional<String> version =
        releases.among(importer.path(), inStep ? List.of(provider.version()) : List.of(), fits);
    if (version.isEmpty()) {
      version = releases.among(importer.path(), newer, fits);
    }
    if (version.isEmpty()) {
      List<Advice> back =
          asked
              .map(old -> new Advice("To go back", new Change.Use(name, old), bench.adviceFlags()))
              .stream()
              .toList();
      throw new ChangeException(
          "No newer release of " + importer.path() + " does without " + mend.path() + ".", back);
    }
    return new Change.Use(importer.path(), version.get());
  }

  /**
   * Raises each dependency that imports a module by its old path, if a release has stopped doing
   * so.
   */
  private List<Change.Edit> raisePastOldPath(Build build, String old) throws IOException {
    Map<String, String> selected = bench.selected(bench.disk(), build.files());
    Set<String> modules = new HashSet<>(selected.keySet());
    modules.add(old);
    List<Change.Edit> edits = new ArrayList<>();
    for (String name : build.dependenciesImporting(old)) {
      ModuleVersion importer = new ModuleVersion(name, selected.getOrDefault(name, ""));
      if (build.files().replacement(importer).isEmpty()) {
        new LowestRelease(bench)
            .above(importer, (candidate, code) -> importsFrom(old, code, modules).isEmpty())
            .ifPresent(version -> edits.add(new Change.Use(name, version)));
      }
    }
    return edits;
  }

  private Change.Edit provide(ModuleVersion module, String path) throws IOException {
    if (LostPackages.hasPackage(bench.code(module), module.path(), path)) {
      // Only vendor/ lacks it.
      return new Change.Relock();
    }
    Optional<String> version =
        new LowestRelease(bench)
            .above(module, (candidate, code) -> LostPackages.hasPackage(code, module.path(), path));
    return version.isPresent()
        ? new Change.Use(module.path(), version.get())
        : new Change.Add(path, "", "");
  }

  /** The packages of one of some modules that the code in a folder imports, tests aside. */
  private static Set<String> importsFrom(String provider, Path code, Set<String> modules) {
    Set<String> imports = new HashSet<>();
    for (Path dir : GoFiles.folders(code, folder -> Files.exists(folder.resolve(ModFile.GO_MOD)))) {
      GoFiles.code(dir).forEach(file -> imports.addAll(GoFiles.built(file).imports()));
    }
    imports.removeIf(
        path -> !ImportPaths.longestPrefix(path, modules).equals(Optional.of(provider)));
    return imports;
  }

  private boolean asksAtLeast(ModuleVersion module, ModuleVersion other) {
    return asks(module, other.path())
        .filter(version -> Versions.compare(version, other.version()) >= 0)
        .isPresent();
  }

  private Optional<String> asks(ModuleVersion module, String other) {
    return bench.cache().requires(module).stream()
        .filter(line -> line.path().equals(other))
        .map(ModuleVersion::version)
        .findFirst();
  }
}
