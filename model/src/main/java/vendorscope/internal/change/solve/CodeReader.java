package vendorscope.internal.change.solve;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.legacy.FileKinds;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.ToolFiles;

/**
 * Reads the imports and manifests of dependencies. What stays at its locked revision is read from
 * the vendor folder, so that a small change fetches little.
 */
final class CodeReader {
  private final SolveInput input;
  private final Map<Path, List<String>> imports = new ConcurrentHashMap<>();
  private final Map<Path, List<Requirement>> manifests = new ConcurrentHashMap<>();
  private final Map<Path, Boolean> packages = new ConcurrentHashMap<>();
  private final Map<Path, Boolean> stale = new ConcurrentHashMap<>();
  private final Set<String> notes = Collections.synchronizedSet(new TreeSet<>());

  CodeReader(SolveInput input) {
    this.input = input;
  }

  Set<String> notes() {
    return notes;
  }

  /**
   * The root folder of a version's code that has a package, if any has.
   *
   * @param insist whether to fetch the code even though the version stays
   * @return empty if it is not at hand, and not worth fetching
   */
  Optional<Path> code(Locked version, String folder, boolean insist) throws IOException {
    Path supplied = input.problem().supplied.get(version.name());
    if (supplied != null) {
      return Optional.of(supplied);
    }
    if (input.stays(version)) {
      Path vendored = input.vendorFolder().resolve(version.name());
      boolean whole = !input.toolFiles().vendoring().byPackage();
      boolean stale = stale(version, vendored);
      if (!stale && (whole ? Files.isDirectory(vendored) : isPackage(vendored.resolve(folder)))) {
        return Optional.of(vendored);
      }
      if (!insist && !stale) {
        return Optional.empty();
      }
    }
    return Optional.of(input.upstreams().of(version).code(version.revision()));
  }

  /**
   * After a change that left vendor/ alone, the locked code is in the download cache and the
   * vendored code is another version's.
   */
  private boolean stale(Locked version, Path vendored) throws IOException {
    Boolean known = stale.get(vendored);
    if (known == null) {
      Map<String, Path> files = FileTrees.files(vendored);
      files.keySet().removeIf(file -> !file.endsWith(".go"));
      Set<String> folders =
          files.keySet().stream().map(ImportPaths::parent).collect(Collectors.toSet());
      known =
          !files.isEmpty()
              && input
                  .upstreams()
                  .original(version, files)
                  .filter(
                      original ->
                          !original.differing().isEmpty()
                              || original.names().stream()
                                  .anyMatch(
                                      name ->
                                          name.endsWith(".go")
                                              && !FileKinds.test(name)
                                              && !files.containsKey(name)
                                              && (folders.contains(ImportPaths.parent(name))
                                                  || version
                                                      .packages()
                                                      .contains(ImportPaths.parent(name)))))
                  .isPresent();
      stale.put(vendored, known);
    }
    return known;
  }

  boolean isPackage(Path dir) {
    return packages.computeIfAbsent(dir, key -> !GoFiles.in(key).isEmpty());
  }

  /** What a package imports from outside the standard library, its tests left out. */
  List<String> imports(Path dir) {
    ToolFiles toolFiles = input.toolFiles();
    return imports.computeIfAbsent(
        dir,
        key ->
            GoFiles.in(dir).stream()
                .filter(
                    file ->
                        !FileKinds.test(file.toString())
                            && (toolFiles.policy().readsIgnoredFiles()
                                || !GoFiles.needsAny(file, toolFiles.vendoring().ignoredTags())))
                .flatMap(file -> GoFiles.imports(file).stream())
                .map(input.own()::real)
                .map(
                    path ->
                        toolFiles.vendoring().cleansImports()
                            ? GoFiles.outsideWorkspace(path)
                            : path)
                .filter(
                    path ->
                        ImportPaths.wellFormed(path)
                            && ImportPaths.hasHost(path)
                            && !toolFiles.ignores(path)
                            && !input.own().own().test(path))
                .distinct()
                .sorted()
                .toList());
  }

  /**
   * What a dependency's own manifest asks for, as far as the project's tool listens.
   *
   * @param insist whether to fetch a manifest that was pruned from the vendored code
   */
  List<Requirement> requirements(Locked version, Path code, boolean insist) throws IOException {
    Path dir = code;
    if (insist
        && code.startsWith(input.vendorFolder())
        && input.toolFiles().vendoring().prunesManifest(version.name())) {
      try {
        dir = input.upstreams().of(version).code(version.revision());
      } catch (ChangeException e) {
        notes.add(
            "The constraints of "
                + version.name()
                + " were not checked: its manifest is pruned from vendor/, and it could not be"
                + " fetched.");
      }
    }
    return manifests.computeIfAbsent(dir, key -> read(version, key));
  }

  private List<Requirement> read(Locked version, Path dir) {
    try {
      return input.toolFiles().policy().obeys().stream()
          .flatMap(tool -> Adapters.legacy(tool).stream())
          .filter(format -> format.detects(dir))
          .findFirst()
          .map(format -> format.open(dir, new FileSet()).asDependency())
          .orElse(List.of());
    } catch (InputException e) {
      notes.add(
          "The manifest of "
              + version.name()
              + " "
              + version.describe()
              + " cannot be read, and was not followed: "
              + Failures.describe(e).replace(dir + File.separator, ""));
      return List.of();
    }
  }
}
