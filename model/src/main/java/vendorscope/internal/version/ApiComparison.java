package vendorscope.internal.version;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Difference;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.BuildContext;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.source.Sameness;
import vendorscope.internal.source.SourceFolder;
import vendorscope.internal.source.names.Use;
import vendorscope.internal.source.syntax.ApiChange;
import vendorscope.internal.source.syntax.Code;
import vendorscope.internal.source.syntax.GoParser;
import vendorscope.internal.source.syntax.Outline;
import vendorscope.internal.source.syntax.TypeNames;
import vendorscope.internal.tool.modules.ModFile;

/** Compares the packages of a dependency with those of another version, for an {@link ApiHint}. */
final class ApiComparison {
  /** With more packages than this, only those in use are compared. */
  private static final int FEW_PACKAGES = 40;

  private final VersionCatalog catalog;
  private final Project project;
  private final Dependency dependency;
  private final Path next;
  private final boolean switches;
  private final GoParser parser;
  private final Code code;
  private final BuildContext build;

  /** The packages in use, by their folder below the dependency. */
  private final Map<String, GoPackage> loaded = new TreeMap<>();

  private final Map<String, Optional<Outline>> nextOutlines = new HashMap<>();
  private final TypeNames nextNames;

  /** {@code path} is that of the new version, which may be another module. */
  ApiComparison(VersionCatalog catalog, Dependency dependency, String path, String version) {
    this.catalog = catalog;
    this.dependency = dependency;
    project = catalog.project();
    next =
        catalog.code(
            path.equals(dependency.name())
                ? dependency
                : new Dependency(path, null, null, null, true, null, null),
            version);
    nextNames =
        new TypeNames(
            this::nextOutline,
            other ->
                ImportPaths.within(other, path)
                    ? ImportPaths.join(dependency.name(), ImportPaths.below(other, path))
                    : other);
    switches = !path.equals(dependency.name());
    parser = new GoParser(catalog.environment());
    code = new Code(project, parser, catalog.progress());
    build = BuildContext.assumed(project.target());
    for (GoPackage each : project.packages().values()) {
      if (each.copy().managed()
          && each.copy().name().equals(dependency.name())
          && each.dir() != null) {
        loaded.put(ImportPaths.below(each.path(), dependency.name()), each);
      }
    }
  }

  ApiHint hint() {
    Optional<Path> old = oldCode();
    Set<String> folders = new TreeSet<>();
    old.ifPresent(
        root -> Stream.of(root, next).flatMap(ApiComparison::folders).forEach(folders::add));
    List<String> gaps = new ArrayList<>();
    if (folders.size() > FEW_PACKAGES || old.isEmpty()) {
      folders.clear();
      gaps.add(
          "Only the "
              + Words.count(loaded.size(), "package")
              + " in use "
              + (loaded.size() == 1 ? "was" : "were")
              + " compared.");
    }
    folders.addAll(loaded.keySet());
    List<ApiHint.Item> items = new ArrayList<>();
    for (String folder : folders) {
      catalog.progress().checkCancelled();
      if (!("/" + folder + "/").contains("/internal/")) {
        Path from =
            Optional.ofNullable(loaded.get(folder))
                .map(GoPackage::dir)
                .orElseGet(() -> old.orElseThrow().resolve(folder));
        items.addAll(compare(folder, from));
      }
    }
    parser
        .unread()
        .forEach(
            (file, why) ->
                gaps.add(file.getFileName() + " could not be compared in full: " + why + "."));
    items.sort(
        Comparator.comparing((ApiHint.Item item) -> !item.sure())
            .thenComparing(item -> !item.hurts())
            .thenComparing(item -> item.uses().isEmpty())
            .thenComparing(item -> !item.change().breaks()));
    return new ApiHint(items, gaps, !parser.unread().isEmpty());
  }

  private List<ApiHint.Item> compare(String folder, Path from) {
    String path = ImportPaths.join(dependency.name(), folder);
    Optional<GoPackage> inUse = Optional.ofNullable(loaded.get(folder));
    List<Path> was = libraryFiles(from);
    List<Path> is = libraryFiles(next.resolve(folder));
    if (!was.isEmpty() && is.isEmpty()) {
      List<Use> imports =
          inUse.map(each -> new ApiUses(project, code, each, switches).imports()).orElse(List.of());
      return List.of(
          new ApiHint.Item(
              new ApiChange(path, "", null, null, ApiChange.Effect.BREAKS),
              imports,
              !imports.isEmpty() && !splitOff(path)));
    }
    if (Sameness.of(List.of(from, next.resolve(folder))) != Sameness.DIFFERENT) {
      return List.of();
    }
    Outline before = Outline.of(parser, was);
    Outline after = is.isEmpty() ? new Outline(List.of()) : nextOutline(path).orElseThrow();
    TypeNames names =
        new TypeNames(other -> other.equals(path) ? Optional.of(before) : oldOutline(other));
    Optional<ApiUses> uses = inUse.map(each -> new ApiUses(project, code, each, switches));
    List<ApiHint.Item> items = new ArrayList<>();
    for (ApiChange change : ApiChange.between(path, before, after, names, nextNames)) {
      // What could not be read would seem to have been added or removed.
      if (change.difference() == Difference.CHANGED
          || !(mayHaveMissed(was, change) || mayHaveMissed(is, change))) {
        List<Use> found = uses.map(each -> each.of(change, before)).orElse(List.of());
        boolean sure =
            change.effect() == ApiChange.Effect.BREAKS
                && found.stream()
                    .anyMatch(use -> uses.orElseThrow().unmistakable(change, after, use));
        items.add(new ApiHint.Item(change, found, sure));
      }
    }
    return items;
  }

  private boolean mayHaveMissed(List<Path> files, ApiChange change) {
    return Arrays.stream(change.name().split("\\."))
        .anyMatch(word -> files.stream().anyMatch(file -> parser.mayHaveMissed(file, word)));
  }

  private Optional<Outline> oldOutline(String path) {
    return Optional.ofNullable(project.packages().get(path))
        .or(
            () ->
                Optional.ofNullable(loaded.get(ImportPaths.below(path, dependency.name())))
                    .filter(each -> each.path().equals(path)))
        .map(code::outline);
  }

  private Optional<Outline> nextOutline(String path) {
    return nextOutlines.computeIfAbsent(
        path,
        key -> {
          List<Path> files =
              ImportPaths.within(key, dependency.name())
                  ? libraryFiles(next.resolve(ImportPaths.below(key, dependency.name())))
                  : List.of();
          return files.isEmpty() ? oldOutline(key) : Optional.of(Outline.of(parser, files));
        });
  }

  /** Whether the new version requires a module that go may find the package in. */
  private boolean splitOff(String path) {
    return TextFile.read(next.resolve(ModFile.GO_MOD))
        .text()
        .lines()
        .map(line -> line.strip().replaceFirst("^require ", "").split(" ")[0])
        .anyMatch(module -> module.contains("/") && ImportPaths.within(path, module));
  }

  private Optional<Path> oldCode() {
    boolean module = project.tool().resolvedByGo();
    try {
      if (module && dependency.source() != null) {
        return Optional.empty();
      }
      return Optional.ofNullable(
              module || dependency.revision() == null
                  ? dependency.version()
                  : dependency.revision())
          .map(version -> catalog.code(dependency, version));
    } catch (ChangeException e) {
      return Optional.empty();
    }
  }

  private static Stream<String> folders(Path root) {
    return GoFiles.folders(root, dir -> Files.exists(dir.resolve(ModFile.GO_MOD))).stream()
        .map(dir -> ImportPaths.of(root.relativize(dir)));
  }

  /** None for a program, which has no API. */
  private List<Path> libraryFiles(Path dir) {
    if (!Files.isDirectory(dir)) {
      return List.of();
    }
    SourceFolder folder = SourceFolder.scan(dir, build);
    return folder.name().equals("main")
        ? List.of()
        : Stream.concat(folder.goFiles().stream(), folder.cgoFiles().stream())
            .map(dir::resolve)
            .toList();
  }
}
