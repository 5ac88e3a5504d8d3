package vendorscope.internal.change.terms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.graph.Owners;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PackagePattern;
import vendorscope.internal.project.Project;
import vendorscope.internal.tool.modules.ModuleCache;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.settings.StoredTerms;

/**
 * Dependencies that are released together, and should be at one version.
 *
 * @param members sorted
 * @param stored whether vendorscope.yaml names it, rather than its being inferred
 */
public record Family(List<String> members, boolean stored) {
  /**
   * The stored ones; and those of one owner that share a version, of which one requires another.
   */
  public static List<Family> allOf(Project project, Environment environment) {
    return around(name -> true, project, environment);
  }

  /** Those of them that have a member which passes a test. */
  public static List<Family> around(
      Predicate<String> member, Project project, Environment environment) {
    StoredTerms stored = StoredTerms.of(project);
    List<Family> families = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (List<String> patterns : stored.families()) {
      List<String> members = matching(project, patterns).filter(taken::add).toList();
      if (members.size() > 1) {
        families.add(new Family(members, true));
      }
    }
    matching(project, stored.apart()).forEach(taken::add);
    Owners owners = new Owners(project.dependencies().stream().map(Dependency::name).toList());
    ModuleCache cache =
        new ModuleCache(new GoSettings(environment.forProject(project.root())).moduleCache());
    project.dependencies().stream()
        .filter(
            each -> each.source() == null && each.version() != null && !taken.contains(each.name()))
        .collect(
            Collectors.groupingBy(
                each -> owners.of(each.name()) + " " + each.version(),
                TreeMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .filter(alike -> alike.size() > 1 && alike.stream().map(Dependency::name).anyMatch(member))
        .forEach(alike -> families.addAll(connected(project, alike, cache)));
    families.removeIf(family -> family.members().stream().noneMatch(member));
    return families;
  }

  /** Such as "k8s.io": the path that its members share. */
  public String name() {
    return members.stream()
        .reduce(ImportPaths::common)
        .filter(path -> !path.isEmpty())
        .orElse(members.get(0));
  }

  private static Stream<String> matching(Project project, List<String> patterns) {
    List<PackagePattern> wanted = patterns.stream().map(PackagePattern::new).toList();
    return project.dependencies().stream()
        .map(Dependency::name)
        .filter(name -> wanted.stream().anyMatch(pattern -> pattern.matches(name)))
        .sorted();
  }

  private static List<Family> connected(
      Project project, List<Dependency> alike, ModuleCache cache) {
    Map<String, Set<String>> links = new TreeMap<>();
    alike.forEach(each -> links.put(each.name(), new HashSet<>()));
    for (Dependency each : alike) {
      required(project, each, cache)
          .filter(links::containsKey)
          .forEach(
              other -> {
                Objects.requireNonNull(links.get(each.name())).add(other);
                Objects.requireNonNull(links.get(other)).add(each.name());
              });
    }
    return links.keySet().stream()
        .map(
            name ->
                BreadthFirst.reachable(
                        List.of(name), each -> List.copyOf(links.getOrDefault(each, Set.of())))
                    .stream()
                    .sorted()
                    .toList())
        .filter(members -> members.size() > 1)
        .distinct()
        .map(members -> new Family(members, false))
        .toList();
  }

  /** What its go.mod requires at its own version. Where no go.mod is at hand, what it imports. */
  private static Stream<String> required(
      Project project, Dependency dependency, ModuleCache cache) {
    String version = Objects.requireNonNull(dependency.version());
    List<ModuleVersion> lines =
        project.tool().resolvedByGo()
            ? cache.requires(new ModuleVersion(dependency.name(), version))
            : List.of();
    // Siblings that replace each other by folder may ask for v0.0.0.
    return !lines.isEmpty()
        ? lines.stream()
            .filter(
                line ->
                    line.version().equals(version)
                        || line.version().matches("v0\\.0\\.0(-00010101.*)?"))
            .map(ModuleVersion::path)
        : project.packages().values().stream()
            .filter(each -> each.copy().name().equals(dependency.name()))
            .flatMap(each -> project.importsOf(each).stream())
            .map(each -> each.copy().name());
  }
}
