package vendorscope.internal.graph;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PackagePattern;
import vendorscope.internal.project.Project;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.settings.ProjectSettings;
import vendorscope.internal.tool.settings.StoredName;
import vendorscope.internal.tool.settings.StoredRule;

/**
 * The rules of one vendorscope.yaml, held against a project's imports. The imports of test files
 * never count.
 */
public final class RuleBook {
  private final ImportGraph graph;
  private final Path dir;

  /** The packages that are the file's own, each with its folder from there. */
  private final Map<GoPackage, String> own = new LinkedHashMap<>();

  private final Map<StoredRule, Verdict> verdicts = new HashMap<>();
  private @Nullable List<BreachSearch> builds;
  private @Nullable ProjectSettings settings;
  private @Nullable List<GoPackage> absent;
  private @Nullable List<RuleBook> shelf;

  /** For the project's root, or the folder of a member of its workspace. */
  RuleBook(ImportGraph graph, Path dir) {
    this.graph = graph;
    this.dir = dir;
    for (GoPackage each : graph.ownCode().packages()) {
      if (!ofMember()) {
        own.put(each, graph.ownCode().folder(each));
      } else if (dir.equals(each.copy().dir()) && each.dir() != null) {
        own.put(each, ImportPaths.of(dir.relativize(each.dir())));
      }
    }
  }

  /** Of the project's file and of those of the modules in it, the ones that exist. */
  public synchronized List<RuleBook> all() {
    if (shelf == null) {
      Project project = graph.project();
      Map<Path, RuleBook> found = new LinkedHashMap<>();
      if (exists(project, dir)) {
        found.put(dir, this);
      }
      for (Project part : project.parts()) {
        List<Path> dirs =
            foldersOf(part).filter(each -> !each.equals(dir) && exists(part, each)).toList();
        if (!dirs.isEmpty()) {
          ImportGraph ofPart = project.wholeRepository() ? new ImportGraph(part) : graph;
          dirs.forEach(each -> found.putIfAbsent(each, new RuleBook(ofPart, each)));
        }
      }
      shelf = List.copyOf(found.values());
    }
    return shelf;
  }

  /** Where the files may lie whose rules bind a workspace or lone module. */
  public static Stream<Path> foldersOf(Project part) {
    return Stream.concat(Stream.of(part.root()), memberDirs(part)).distinct();
  }

  private static Stream<Path> memberDirs(Project part) {
    return part.modules().several()
        ? part.packages().values().stream()
            .filter(each -> each.origin() == Origin.LOCAL)
            .flatMap(each -> Stream.ofNullable(each.copy().dir()))
            .sorted()
        : Stream.empty();
  }

  private static boolean exists(Project project, Path folder) {
    return project.files().get(folder.resolve(ProjectSettings.NAME)).exists();
  }

  /** What its rules are held against: the project, or one part of a repository. */
  public ImportGraph graph() {
    return graph;
  }

  public Path file() {
    return dir.resolve(ProjectSettings.NAME);
  }

  public synchronized ProjectSettings settings() {
    if (settings == null) {
      settings = ProjectSettings.of(graph.project(), dir);
    }
    return settings;
  }

  /** Whether the file is that of one member of a workspace, whose rules bind only that module. */
  public boolean ofMember() {
    return !dir.equals(graph.project().root());
  }

  /**
   * Judges any rule, saved or not.
   *
   * @throws InputException if it is about what ships, and the roles cannot be read
   */
  public synchronized Verdict judge(StoredRule rule) {
    return verdicts.computeIfAbsent(rule, this::judged);
  }

  private Verdict judged(StoredRule rule) {
    if (builds == null) {
      builds =
          graph.project().parts().stream()
              .map(part -> new BreachSearch(part, own.keySet()))
              .toList();
    }
    Predicate<GoPackage> denied = denies(rule);
    List<GoPackage> starts = bound(rule);
    Map<List<GoPackage>, Breach> found = new LinkedHashMap<>();
    for (BreachSearch build : builds) {
      build
          .breaches(rule, starts, denied)
          .forEach(each -> found.putIfAbsent(List.of(each.importer(), each.imported()), each));
    }
    List<Breach> all =
        found.values().stream()
            .sorted(
                Comparator.comparing((Breach each) -> each.importer().path())
                    .thenComparing(Breach::key))
            .toList();
    Predicate<GoPackage> excepted = namesAny(rule.except());
    return new Verdict(
        rule,
        all.stream().filter(each -> !excepted.test(each.importer())).toList(),
        rule.except().stream()
            .filter(name -> all.stream().map(Breach::importer).noneMatch(names(name)))
            .toList());
  }

  /** The project's packages at which the chains of a rule start, programs first. */
  private List<GoPackage> bound(StoredRule rule) {
    Stream<GoPackage> named =
        rule.from().isEmpty()
            ? shipped()
            : own.keySet().stream().filter(namesAny(rule.from()).and(denies(rule).negate()));
    return named.sorted(Comparator.comparing(each -> !each.program())).toList();
  }

  /** A member's package may ship only through another member. */
  private Stream<GoPackage> shipped() {
    Shipping shipping = graph.shipping().checked();
    return ofMember() ? own.keySet().stream().filter(shipping::ships) : shipping.roots().stream();
  }

  /**
   * Which packages a rule denies. Only a pattern that starts with a dot means folders, so "log" is
   * Go's.
   */
  public Predicate<GoPackage> denies(StoredRule rule) {
    PackagePattern pattern = rule.deny().pattern();
    // What Go vendors for itself is not the module of that name.
    return rule.deny().relative()
        ? names(rule.deny())
        : each ->
            pattern.matches(each.standard() ? each.id() : GoFiles.outsideWorkspace(each.path()));
  }

  /** Which of the project's packages an entry of from or except names, by folder or import path. */
  public Predicate<GoPackage> names(StoredName name) {
    PackagePattern pattern = name.pattern();
    return each ->
        own.containsKey(each)
            && (pattern.matches(own.get(each))
                || (!name.relative() && pattern.matches(each.path())));
  }

  /**
   * Whether an entry of a rule names none of the file's own packages, in this or any other build.
   */
  public boolean namesNothing(StoredName name) {
    if (own.keySet().stream().anyMatch(names(name))) {
      return false;
    }
    String fromRoot = graph.project().display(dir) + "/" + name.written().replaceFirst("^\\./", "");
    WrittenName written =
        new WrittenName(
            graph, ofMember() && name.relative() ? new StoredName(fromRoot, name.line()) : name);
    return written.subject().isPresent() || written.gone();
  }

  /** Whether a rule denies every package that it binds, and so can never be broken. */
  public boolean deniesAllItBinds(StoredRule rule) {
    List<GoPackage> named =
        own.keySet().stream()
            .filter(rule.from().isEmpty() ? graph.shipping()::ships : namesAny(rule.from()))
            .toList();
    return !named.isEmpty() && named.stream().allMatch(denies(rule));
  }

  private Predicate<GoPackage> namesAny(List<StoredName> names) {
    return names.stream().map(this::names).reduce(each -> false, Predicate::or);
  }

  /** How a rule names one of the file's own packages, such as "./cmd/agent". */
  public String patternFor(GoPackage any) {
    return ImportPaths.join(".", own.getOrDefault(any, ""));
  }

  /** One about what ships has to wait until the roles can be read. */
  public boolean canJudge(StoredRule rule) {
    return !rule.from().isEmpty() || graph.shipping().fault().isEmpty();
  }

  /**
   * The dependencies whose code is not there, and behind which a chain of a rule may go on unseen.
   */
  public synchronized List<String> unseen(StoredRule rule) {
    if (absent == null) {
      absent =
          graph.project().packages().values().stream()
              .filter(each -> each.origin() == Origin.MISSING)
              .toList();
    }
    if (rule.direct() || absent.isEmpty()) {
      return List.of();
    }
    Set<GoPackage> reached = BreadthFirst.reachable(bound(rule), graph::needsOf);
    return GoPackage.dependencyNames(
        absent.stream().filter(denies(rule).negate().and(reached::contains)).toList());
  }

  /** What ships of the file's own packages, with all that they need. */
  Extent extent() {
    return ofMember() ? Extent.shipped(graph, shipped().toList()) : graph.shipping().extent();
  }

  /** The first chain by which some packages ship with the file's own. */
  public List<GoPackage> chainTo(List<GoPackage> some) {
    return ofMember()
        ? new Chains(graph, shipped().toList(), extent()::has).shortestTo(some)
        : graph.shortestChainTo(some);
  }
}
