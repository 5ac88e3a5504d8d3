package vendorscope.internal.graph;

import java.io.File;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Usage;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.settings.StoredName;
import vendorscope.internal.tool.settings.StoredRole;

/**
 * What ships: all that the project's programs need, and the packages that other modules can import.
 * Test helpers, examples and tooling do not ship.
 */
public final class Shipping {
  private final ImportGraph graph;
  private final OwnCode code;
  private final Roles roles;
  private final Extent extent;
  private final Chains chains;
  private final Set<GoPackage> packages;
  private final Map<GoPackage, Set<Role>> neededBy = new HashMap<>();

  Shipping(ImportGraph graph) {
    this.graph = graph;
    code = graph.ownCode();
    roles = code.roles();
    extent = Extent.shipped(graph);
    packages = extent.packages();
    chains =
        new Chains(
            graph,
            Stream.concat(programs().stream(), graph.roots().stream().filter(this::ships))
                .distinct()
                .toList(),
            extent::has);
    for (Role role : EnumSet.complementOf(EnumSet.of(Role.SHIPS))) {
      BreadthFirst.reachable(
              code.packages(role),
              each -> packages.contains(each) ? List.of() : graph.needsOf(each))
          .forEach(
              each -> neededBy.computeIfAbsent(each, key -> EnumSet.noneOf(Role.class)).add(role));
    }
  }

  /**
   * Itself, for an answer that must not rest on a guess where the team has tried to correct it.
   *
   * @throws InputException with the line, if the corrections in vendorscope.yaml cannot be read
   */
  public Shipping checked() {
    fault()
        .ifPresent(
            fault -> {
              throw fault;
            });
    return this;
  }

  /** Why the corrections in vendorscope.yaml were not applied. */
  public Optional<InputException> fault() {
    return code.fault();
  }

  /**
   * The own packages from which all that ships is reached: programs, and what others can import.
   */
  public List<GoPackage> roots() {
    return roles.roots();
  }

  /** The programs that ship, the main one first. */
  public List<GoPackage> programs() {
    return code.programs().stream().filter(this::ships).toList();
  }

  /** Every package that ships: the project's, the dependencies' and the standard library's. */
  public Set<GoPackage> packages() {
    return packages;
  }

  public Extent extent() {
    return extent;
  }

  /** What ships, if any of some packages does; else the whole build. */
  public Extent extentFor(Collection<GoPackage> some) {
    return shipsAny(some) ? extent : Extent.whole(graph);
  }

  /** The chains of imports by which some packages ship; if none does, those of the whole build. */
  public Chains chainsFor(Collection<GoPackage> some) {
    return shipsAny(some) ? chains : graph.chains();
  }

  public boolean ships(GoPackage any) {
    return packages.contains(any);
  }

  public boolean shipsAny(Collection<GoPackage> some) {
    return some.stream().anyMatch(packages::contains);
  }

  /** The copies of dependencies of which some package ships, by name. */
  public List<Copy> dependencies() {
    return packages.stream()
        .filter(each -> each.origin().foreign())
        .map(GoPackage::copy)
        .distinct()
        .sorted(Comparator.comparing(Copy::key))
        .toList();
  }

  /** The project's packages that do not ship, by folder. */
  public List<SetAside> setAside() {
    return code.packages().stream().flatMap(each -> roles.aside(each).stream()).toList();
  }

  public Optional<SetAside> setAside(GoPackage own) {
    return roles.aside(own);
  }

  /** What some packages are in the build for: {@code SHIPS} alone if any of them ships. */
  public Set<Role> neededFor(Collection<GoPackage> some) {
    if (shipsAny(some)) {
      return Set.of(Role.SHIPS);
    }
    Set<Role> found = EnumSet.noneOf(Role.class);
    for (GoPackage each : some) {
      Usage usage = graph.project().usage().get(each.id());
      // What no package needs was loaded for a test file, or as a tool.
      found.addAll(
          neededBy.getOrDefault(
              each,
              Set.of(usage != null && usage.kind() == Usage.Kind.TEST ? Role.TEST : Role.TOOLING)));
    }
    return found;
  }

  /** The same in words, such as "tests and examples". */
  public String neededForWords(Collection<GoPackage> some) {
    return Words.some(neededFor(some).stream().map(Role::words).toList());
  }

  /** The project's packages that do not ship, as one thing to select. */
  public Subject setAsideGroup() {
    return new Subject(
        Subject.Kind.GROUP, "Not shipped", null, setAside().stream().map(SetAside::own).toList());
  }

  /** The entries of vendorscope.yaml that set a package aside in vain, as what ships imports it. */
  public Map<GoPackage, StoredName> overruled() {
    Map<GoPackage, StoredName> found = new LinkedHashMap<>();
    for (GoPackage each : code.packages(Role.SHIPS)) {
      roles
          .statedFor(each)
          .filter(role -> role.key() != StoredRole.Key.SHIPS)
          .ifPresent(role -> found.put(each, role.name()));
    }
    return found;
  }

  /** The project's packages whose imports of some others ship. */
  public List<GoPackage> ownImporters(Collection<GoPackage> some) {
    return some.stream()
        .flatMap(
            each ->
                graph.importersOf(each).stream()
                    .filter(
                        importer ->
                            importer.origin() == Origin.LOCAL && extent.has(importer, each)))
        .distinct()
        .toList();
  }

  /** Whether no package of the project and no dependency is left out. */
  public boolean everything() {
    return setAside().isEmpty()
        && dependencyNames().size() == Census.of(graph.project()).inBuild().size();
  }

  public List<String> dependencyNames() {
    return dependencies().stream().map(Copy::name).distinct().toList();
  }

  /** Such as "55 packages and 106 dependencies". */
  public String describe() {
    int dependencies = dependencyNames().size();
    return Words.count(code.packages(Role.SHIPS).size(), "package")
        + (dependencies == 0 ? "" : " and " + Words.count(dependencies, "dependency"));
  }

  /** The {@link #fault} in words, for an answer that is given in spite of it. */
  public Optional<String> warning() {
    return fault()
        .map(
            fault ->
                "What ships is only guessed, because of "
                    + Failures.describe(fault)
                        .replace(graph.project().root() + File.separator, ""));
  }
}
