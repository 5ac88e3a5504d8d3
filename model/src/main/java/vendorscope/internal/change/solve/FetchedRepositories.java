package vendorscope.internal.change.solve;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import vendorscope.internal.change.LegacyWork;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.load.OwnImports;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.Parallel;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.source.syntax.Code;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.FileKinds;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.Source;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.tool.legacy.Vendoring;
import vendorscope.internal.upstream.Originals;
import vendorscope.internal.upstream.Upstreams;

/**
 * The real repositories. What stays at its locked revision is read from the vendor folder, so that
 * a small change fetches little.
 */
final class FetchedRepositories implements Repositories {
  private final ToolFiles toolFiles;
  private final Vendoring vendoring;
  private final Path vendorFolder;
  private final OwnImports own;
  private final Upstreams upstreams;
  private final ProjectNeeds project;
  private final Problem problem;
  private final Map<Path, List<String>> imports = new ConcurrentHashMap<>();
  private final Map<Path, List<Requirement>> manifests = new ConcurrentHashMap<>();
  private final Map<Path, Boolean> packages = new ConcurrentHashMap<>();
  private final Map<Path, Boolean> stale = new ConcurrentHashMap<>();
  private final Set<String> notes = Collections.synchronizedSet(new TreeSet<>());

  FetchedRepositories(LegacyWork work, ProjectNeeds project, Problem problem) {
    toolFiles = work.edited();
    vendoring = toolFiles.vendoring();
    vendorFolder = vendoring.folder();
    own = work.own();
    upstreams = work.upstreams();
    this.project = project;
    this.problem = problem;
  }

  @Override
  public String rootOf(String path) {
    return upstreams.locator().rootOf(path);
  }

  @Override
  public List<Locked> versions(String name, Source source, Constraint constraint)
      throws IOException {
    return Candidates.of(
        upstreams.of(name, source), constraint, toolFiles.policy().prefersReleases());
  }

  @Override
  public String where(String name, Source source) throws IOException {
    return upstreams.of(name, source).where();
  }

  @Override
  public boolean local(Locked version) throws IOException {
    return upstreams.of(version).remote().local();
  }

  @Override
  public Optional<Code> code(Locked version, String folder, boolean insist) throws IOException {
    return root(version, folder, insist).map(root -> new Folder(version, root));
  }

  @Override
  public <T> void prefetch(Collection<T> items, Parallel.Task<T> question) {
    upstreams.prepare(items, question);
  }

  @Override
  public Set<String> notes() {
    return notes;
  }

  /** The folder of a version's code that has a package, if any has. */
  private Optional<Path> root(Locked version, String folder, boolean insist) throws IOException {
    Path supplied = problem.supplied.get(version.name());
    if (supplied != null) {
      return Optional.of(supplied);
    }
    if (project.stays(version)) {
      Path vendored = vendorFolder.resolve(version.name());
      boolean whole = !vendoring.byPackage();
      boolean stale = stale(version, vendored);
      if (!stale && (whole ? Files.isDirectory(vendored) : isPackage(vendored.resolve(folder)))) {
        return Optional.of(vendored);
      }
      if (!insist && !stale) {
        return Optional.empty();
      }
    }
    return Optional.of(upstreams.of(version).code(version.revision(), vendoring.takesSubmodules()));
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
      known = !files.isEmpty() && differsFromOriginal(version, files);
      stale.put(vendored, known);
    }
    return known;
  }

  private boolean differsFromOriginal(Locked version, Map<String, Path> files) throws IOException {
    Optional<Originals.Comparison> original = upstreams.original(version, files);
    if (original.isEmpty()) {
      return false;
    }
    Set<String> folders = new HashSet<>(version.packages());
    files.keySet().forEach(file -> folders.add(ImportPaths.parent(file)));
    return !original.get().differing().isEmpty()
        || original.get().names().stream()
            .filter(name -> name.endsWith(".go") && !FileKinds.test(name))
            .anyMatch(
                name -> !files.containsKey(name) && folders.contains(ImportPaths.parent(name)));
  }

  private boolean isPackage(Path dir) {
    return packages.computeIfAbsent(dir, key -> !GoFiles.in(key).isEmpty());
  }

  private List<String> importsOf(Path dir) {

    return imports.computeIfAbsent(
        dir,
        key ->
            GoFiles.in(dir).stream()
                .filter(this::followed)
                .flatMap(file -> GoFiles.imports(file).stream())
                .map(own::real)
                .map(path -> vendoring.cleansImports() ? GoFiles.outsideWorkspace(path) : path)
                .filter(
                    path ->
                        ImportPaths.wellFormed(path)
                            && ImportPaths.hasHost(path)
                            && !toolFiles.ignores(path)
                            && !own.own().test(path))
                .distinct()
                .sorted()
                .toList());
  }

  private List<Requirement> requirementsOf(Locked version, Path code, boolean insist)
      throws IOException {
    Path dir = code;
    if (insist && code.startsWith(vendorFolder) && vendoring.prunesManifest(version.name())) {
      try {
        dir = upstreams.of(version).code(version.revision(), vendoring.takesSubmodules());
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
      return toolFiles.policy().obeys().stream()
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

  /** A version's code in one folder. */
  private final class Folder implements Code {
    private final Locked version;
    private final Path root;

    Folder(Locked version, Path root) {
      this.version = version;
      this.root = root;
    }

    @Override
    public boolean hasFolder(String folder) {
      return Files.isDirectory(root.resolve(folder));
    }

    @Override
    public boolean hasPackage(String folder) {
      return isPackage(root.resolve(folder));
    }

    @Override
    public List<String> imports(String folder) {
      return importsOf(root.resolve(folder));
    }

    @Override
    public boolean vendors(String path) {
      return vendoring.keepsNested(version.name())
          && Files.isDirectory(root.resolve("vendor").resolve(path))
          && Files.isDirectory(
              vendorFolder.resolve(version.name()).resolve("vendor").resolve(path));
    }

    @Override
    public List<Requirement> requirements(boolean insist) throws IOException {
      return requirementsOf(version, root, insist);
    }
  }

  /** Whether the tool follows a file's imports. */
  private boolean followed(Path file) {
    return !FileKinds.test(file.toString())
        && (toolFiles.policy().readsIgnoredFiles()
            || !GoFiles.needsAny(file, vendoring.ignoredTags()));
  }
}
