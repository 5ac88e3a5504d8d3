package vendorscope.internal.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * What the go.mod files of a project say, beyond its dependencies.
 *
 * @param names the paths of the project's own modules
 * @param uses each requirement of each of them on any other module
 * @param tools the packages of their tool lines
 * @param parts for a whole repository, each workspace or lone module as it is read by itself; else
 *     none
 * @param leftOut for a whole repository, why each module that is in no part could not be read
 * @param versionsKnown false if a go.mod that could raise a version has not been downloaded
 */
public record MainModules(
    List<String> names,
    List<Use> uses,
    List<String> tools,
    List<Project> parts,
    List<String> leftOut,
    boolean versionsKnown) {
  public static final MainModules NONE =
      new MainModules(List.of(), List.of(), List.of(), List.of(), List.of(), true);

  /**
   * One require line.
   *
   * @param gets the version that its module is built with, after any pin
   */
  public record Use(
      String dependency, Path dir, Path file, int line, String asks, String gets, boolean pinned) {}

  public boolean several() {
    return names.size() > 1;
  }

  public List<Use> usesOf(String dependency) {
    return uses.stream().filter(use -> use.dependency().equals(dependency)).toList();
  }

  /** The versions of a dependency that the modules are built with, the highest first. */
  public List<String> versionsOf(String dependency) {
    return usesOf(dependency).stream()
        .map(Use::gets)
        .distinct()
        .sorted((a, b) -> Versions.compare(b, a))
        .toList();
  }

  /** A dependency's version in short, or how many versions the modules are built with. */
  public String versionLabel(String dependency, String version) {
    int versions = several() ? versionsOf(dependency).size() : 1;
    return versions > 1 ? versions + " versions" : Versions.shorten(version);
  }

  /**
   * Whether the modules ask for a dependency at different versions, or one is built with more than
   * it asks for.
   */
  public boolean skewed(String dependency) {
    return versionsOf(dependency).size() > 1
        || usesOf(dependency).stream()
            .anyMatch(use -> !use.pinned() && !use.asks().equals(use.gets()));
  }

  /**
   * A line such as "v1.1.0 in api, worker" for each version that is asked for or pinned, the
   * highest first.
   *
   * @param list words some modules' folders
   */
  public List<String> whoHas(
      String dependency, Project project, Function<List<String>, String> list) {
    Map<String, List<String>> folders =
        new TreeMap<>(
            Comparator.<String, String>comparing(
                    version -> version, (a, b) -> Versions.compare(b, a))
                .thenComparing(Comparator.naturalOrder()));
    usesOf(dependency)
        .forEach(
            use ->
                folders
                    .computeIfAbsent(
                        use.pinned() ? use.gets() : use.asks(), version -> new ArrayList<>())
                    .add(
                        use.dir().equals(project.root())
                            ? "the root module"
                            : project.display(use.dir())));
    return folders.entrySet().stream()
        .map(each -> each.getKey() + " in " + list.apply(each.getValue()))
        .toList();
  }

  /** The tool lines that name a package of a dependency. */
  public List<String> toolsIn(String dependency) {
    return tools.stream().filter(tool -> ImportPaths.within(tool, dependency)).toList();
  }
}
