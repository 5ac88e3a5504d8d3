package vendorscope.internal.library;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Project;
import vendorscope.internal.tool.modules.ModuleCache;
import vendorscope.internal.tool.modules.ModuleVersion;

/**
 * A dependency that the manifest names, or any other code that the build takes from outside.
 *
 * @param version "" if none is recorded
 * @param dir null if its code is not on this computer
 */
public record Library(String name, String version, @Nullable Path dir) {
  /**
   * By name. Where nested copies differ from the project's own, the project's is the one described.
   */
  public static List<Library> of(Project project, Environment environment) {
    return of(project, environment, name -> true);
  }

  /** Only those with some names. */
  public static List<Library> of(
      Project project, Environment environment, Predicate<String> wanted) {
    Map<String, Library> all = new TreeMap<>();
    project.packages().values().stream()
        .map(GoPackage::copy)
        .filter(
            copy ->
                (copy.origin() == Origin.VENDOR || copy.origin() == Origin.EXTERNAL)
                    && wanted.test(copy.name()))
        .distinct()
        .sorted(Copy.MANAGED_FIRST)
        .forEach(copy -> all.putIfAbsent(copy.name(), of(copy)));
    ModuleCache cache =
        new ModuleCache(new GoSettings(environment.forProject(project.root())).moduleCache());
    for (Dependency each : project.dependencies()) {
      if (wanted.test(each.name())) {
        all.computeIfAbsent(
            each.name(),
            name ->
                new Library(
                    name,
                    requireNonNullElse(each.shortVersion(), ""),
                    folderOf(each, project, cache)));
      }
    }
    return List.copyOf(all.values());
  }

  /** A dependency of which the build may load nothing. */
  public static Library of(Dependency dependency, Project project, GoSettings settings) {
    return new Library(
        dependency.name(),
        requireNonNullElse(dependency.shortVersion(), ""),
        folderOf(dependency, project, new ModuleCache(settings.moduleCache())));
  }

  public static Library of(Copy copy) {
    return new Library(copy.name(), requireNonNullElse(copy.version(), ""), copy.dir());
  }

  public Optional<String> synopsis() {
    return Optional.ofNullable(dir).flatMap(found -> Synopsis.ofLibrary(found, name));
  }

  /**
   * Where a browser finds its code. An import path on any other host is itself a page that leads
   * there.
   */
  public Optional<String> sourceLink() {
    return published().map(path -> "https://" + repositoryOf(path));
  }

  private static String repositoryOf(String path) {
    if (path.matches("(github\\.com|bitbucket\\.org)/.*")) {
      return ImportPaths.first(path, 3);
    }
    if (path.startsWith("golang.org/x/")) {
      return "go.googlesource.com/" + ImportPaths.last(ImportPaths.first(path, 3));
    }
    return path.startsWith("gopkg.in/") ? path : ImportPaths.withoutMajor(path);
  }

  /** The documentation of one of its packages; for a module, at the version in use. */
  public Optional<String> documentationLink(String path, boolean module) {
    String folder =
        ImportPaths.within(path, name) && ImportPaths.wellFormed(path)
            ? ImportPaths.below(path, name)
            : "";
    return published()
        .map(
            root ->
                "https://pkg.go.dev/"
                    + ImportPaths.join(
                        root + (module && version.matches("v[\\w.+-]+") ? "@" + version : ""),
                        folder));
  }

  private Optional<String> published() {
    boolean published =
        name.matches("[\\w.~/-]+")
            && ImportPaths.hasHost(name)
            && !ImportPaths.first(name, 1).endsWith(".test");
    return published ? Optional.of(name) : Optional.empty();
  }

  /** The folder that replaces a module, whether or not it exists. */
  public static Optional<Path> replacementFolder(Dependency dependency, Project project) {
    return Optional.ofNullable(dependency.source())
        .filter(source -> dependency.version() == null && project.tool().resolvedByGo())
        .map(folder -> PathText.place(project.partWith(dependency).root(), folder).normalize());
  }

  /** Where the code of a dependency lies that the build does not load. */
  private static @Nullable Path folderOf(
      Dependency dependency, Project project, ModuleCache cache) {
    String name = dependency.name();
    if (ImportPaths.wellFormed(name) && Files.isDirectory(project.vendorFolder().resolve(name))) {
      return project.vendorFolder().resolve(name);
    }
    String version = dependency.version();
    String source = requireNonNullElse(dependency.source(), name);
    if (project.tool().fetchesRepositories()) {
      return null;
    }
    if (version == null) {
      return replacementFolder(dependency, project).filter(Files::isDirectory).orElse(null);
    }
    return cache.code(new ModuleVersion(source, version)).orElse(null);
  }
}
