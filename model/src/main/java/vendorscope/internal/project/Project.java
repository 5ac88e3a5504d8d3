package vendorscope.internal.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that was read from a project, for one target.
 *
 * @param packages by id, each after the packages that it needs
 * @param usage by id, for the packages that not every shipped build has
 * @param notices what is wrong with the project's files, though they could be read
 * @param files the manifests and locks as they were read, absent ones included
 * @param needsDownload whether the module cache lacks something that the project requires
 * @param vendorFolder where its copies of its dependencies lie, or would
 * @param excluded the ids of the packages that the manifest says to ignore
 */
public record Project(
    Path root,
    String name,
    Tool tool,
    Target target,
    Map<String, GoPackage> packages,
    Map<String, Usage> usage,
    List<Dependency> dependencies,
    List<String> notices,
    FileSet files,
    boolean needsDownload,
    Path vendorFolder,
    Set<String> excluded,
    KnownRoots roots,
    MainModules modules,
    Rereading rereading) {

  public Project {
    packages = Collections.unmodifiableMap(new LinkedHashMap<>(packages));
    dependencies = List.copyOf(dependencies);
    notices = List.copyOf(notices);
  }

  public Optional<Dependency> dependency(String dependencyName) {
    return dependencies.stream().filter(d -> d.name().equals(dependencyName)).findFirst();
  }

  /** The loaded packages that one imports, through its tests too if the target counts them. */
  public List<GoPackage> importsOf(GoPackage importer) {
    Set<String> ids = new LinkedHashSet<>(importer.imports());
    if (followsTestsOf(importer)) {
      ids.addAll(importer.testImports());
      ids.addAll(importer.xTestImports());
    }
    List<GoPackage> imported = new ArrayList<>(ids.size());
    for (String id : ids) {
      GoPackage each = packages.get(id);
      if (each != null && !each.equals(importer)) {
        imported.add(each);
      }
    }
    return Collections.unmodifiableList(imported);
  }

  /**
   * The name of its tool. gvt is read as gb, whose file it has, but its vendor folder has no src.
   */
  public String toolName() {
    return tool == Tool.GB && !vendorFolder.endsWith("src") ? "gvt" : tool.toString();
  }

  public boolean followsTestsOf(GoPackage importer) {
    return target.tests() && importer.origin() == Origin.LOCAL;
  }

  /** A path as the user should read it: from the project root if it lies below that. */
  public String display(Path path) {
    if (path.equals(root)) {
      return ".";
    }
    return path.startsWith(root) ? ImportPaths.of(root.relativize(path)) : path.toString();
  }

  /** The same project in another state. */
  public Project with(
      Map<String, GoPackage> otherPackages,
      Map<String, Usage> otherUsage,
      List<Dependency> otherDependencies) {
    return new Project(
        root,
        name,
        tool,
        target,
        otherPackages,
        otherUsage,
        otherDependencies,
        notices,
        files,
        needsDownload,
        vendorFolder,
        excluded,
        roots,
        modules,
        Rereading.NONE);
  }

  /**
   * The projects that it is made of: for a whole repository its workspaces and lone modules, else
   * itself.
   */
  public List<Project> parts() {
    return wholeRepository() ? modules.parts() : List.of(this);
  }

  /** A dependency as each part has it that pins it. */
  public List<Dependency> pinning(String dependencyName) {
    return parts().stream()
        .flatMap(part -> part.dependency(dependencyName).stream())
        .filter(Dependency::pinned)
        .toList();
  }

  /** The part whose build has a dependency at the version that is shown for it. */
  public Project partWith(Dependency dependency) {
    return parts().stream()
        .filter(
            part ->
                part.dependency(dependency.name())
                    .filter(found -> Objects.equals(found.version(), dependency.version()))
                    .isPresent())
        .findFirst()
        .orElse(this);
  }

  /** The part that has a package among its own. */
  public Project partOf(GoPackage own) {
    return parts().stream()
        .filter(
            part ->
                Optional.ofNullable(part.packages.get(own.id()))
                    .filter(GoPackage::matched)
                    .isPresent())
        .findFirst()
        .orElse(parts().get(0));
  }

  /**
   * Whether it is every module of a repository. Its packages and dependencies then sum up its
   * {@link #parts}, and are no build of their own.
   */
  public boolean wholeRepository() {
    return !modules.parts().isEmpty();
  }

  /** The project with other pins, for choosing versions under those. */
  public Project withPins(Function<Dependency, Dependency.@Nullable Pin> pin) {
    return with(
        packages, usage, dependencies.stream().map(each -> each.withPin(pin.apply(each))).toList());
  }

  public Project withoutPins(Set<String> names) {
    return withPins(each -> names.contains(each.name()) ? null : each.pin());
  }

  public Project withModules(MainModules other) {
    return new Project(
        root,
        name,
        tool,
        target,
        packages,
        usage,
        dependencies,
        notices,
        files,
        needsDownload,
        vendorFolder,
        excluded,
        roots,
        other,
        Rereading.NONE);
  }

  public Project withNotice(String notice) {
    return new Project(
        root,
        name,
        tool,
        target,
        packages,
        usage,
        dependencies,
        Stream.concat(Stream.of(notice), notices.stream()).toList(),
        files,
        needsDownload,
        vendorFolder,
        excluded,
        roots,
        modules,
        rereading);
  }

  /**
   * Whether a module file does not parse or has a merge conflict, and was read only as far as it
   * can be.
   */
  public boolean halfRead() {
    return !files.halfRead().isEmpty();
  }

  /** The project with other text in some files that have no bearing on its packages. */
  public Project withTexts(Map<Path, String> texts) {
    List<Project> parts = modules.parts().stream().map(part -> part.withTexts(texts)).toList();
    return new Project(
        root,
        name,
        tool,
        target,
        packages,
        usage,
        dependencies,
        notices,
        files.with(texts),
        needsDownload,
        vendorFolder,
        excluded,
        roots,
        new MainModules(
            modules.names(),
            modules.uses(),
            modules.tools(),
            parts,
            modules.leftOut(),
            modules.versionsKnown()),
        Rereading.NONE);
  }
}
