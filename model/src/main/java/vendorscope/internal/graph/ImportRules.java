package vendorscope.internal.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PackagePattern;
import vendorscope.internal.project.Project;
import vendorscope.internal.tool.settings.ProjectSettings;
import vendorscope.internal.tool.settings.StoredName;
import vendorscope.internal.tool.settings.StoredRule;

/** Holds a project's imports against the team's rules. The imports of test files never count. */
public final class ImportRules {
  private final ImportGraph graph;
  private final OwnCode code;
  private final Set<GoPackage> own;
  private final List<Build> builds;

  ImportRules(ImportGraph graph) {
    this.graph = graph;
    code = graph.ownCode();
    own = Set.copyOf(code.packages());
    builds = graph.project().parts().stream().map(Build::new).toList();
  }

  /**
   * What breaks the rules that are saved: the project's and, in a repository, those of its modules.
   *
   * @throws InputException with the line, if a rule cannot be read
   */
  public static List<Breach> breaches(ImportGraph graph) {
    List<Breach> found = new ArrayList<>();
    Project project = graph.project();
    for (StoredRule rule : ProjectSettings.of(project).rules().all()) {
      found.addAll(graph.rules().judge(rule).breaches());
    }
    for (Project part : project.parts()) {
      if (!part.root().equals(project.root())
          && !ProjectSettings.of(part).rules().all().isEmpty()) {
        found.addAll(breaches(new ImportGraph(part)));
      }
    }
    return found;
  }

  /**
   * Judges any rule, saved or not.
   *
   * @throws InputException if it is about what ships, and the roles cannot be read
   */
  public Verdict judge(StoredRule rule) {
    Predicate<GoPackage> denied = denies(rule);
    List<GoPackage> starts = bound(rule);
    Map<List<GoPackage>, Breach> found = new LinkedHashMap<>();
    for (Build build : builds) {
      build
          .breaches(rule, starts, denied)
          .forEach(each -> found.putIfAbsent(List.of(each.importer(), each.imported()), each));
    }
    List<Breach> all =
        found.values().stream()
            .sorted(
                Comparator.comparing((Breach each) -> code.folder(each.importer()))
                    .thenComparing(Breach::key))
            .toList();
    Predicate<GoPackage> excepted = namesAny(rule.except());
    return new Verdict(
        rule,
        all.stream().filter(each -> !excepted.test(each.importer())).toList(),
        all.stream().filter(each -> excepted.test(each.importer())).toList(),
        rule.except().stream()
            .filter(name -> all.stream().map(Breach::importer).noneMatch(names(name)))
            .toList());
  }

  /** The project's packages at which the chains of a rule start, programs first. */
  public List<GoPackage> bound(StoredRule rule) {
    Stream<GoPackage> named =
        rule.from().isEmpty()
            ? graph.shipping().checked().roots().stream()
            : code.packages().stream().filter(namesAny(rule.from()));
    return named
        .filter(denies(rule).negate())
        .sorted(Comparator.comparing(each -> !each.program()))
        .toList();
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
        : each -> pattern.matches(each.standard() ? each.id() : each.path());
  }

  /** Which of the project's packages an entry of from or except names, by folder or import path. */
  public Predicate<GoPackage> names(StoredName name) {
    PackagePattern pattern = name.pattern();
    return each ->
        own.contains(each)
            && (pattern.matches(code.folder(each))
                || (!name.relative() && pattern.matches(each.path())));
  }

  private Predicate<GoPackage> namesAny(List<StoredName> names) {
    return names.stream().map(this::names).reduce(each -> false, Predicate::or);
  }

  /**
   * The imports of one build. Those of a repository are kept apart, as their versions may differ.
   */
  private final class Build {
    private final Project project;
    private final Map<GoPackage, List<GoPackage>> imports = new HashMap<>();
    private final Map<GoPackage, List<GoPackage>> importers = new LinkedHashMap<>();

    Build(Project project) {
      this.project = project;
      for (GoPackage importer : project.packages().values()) {
        List<GoPackage> found = new ArrayList<>();
        for (String id : importer.imports()) {
          // The standard library builds without cgo too.
          GoPackage imported =
              id.equals(Breach.CGO.id()) && !importer.standard()
                  ? Breach.CGO
                  : project.packages().get(id);
          if (imported != null && !Roles.onlyAsTool(project, imported)) {
            found.add(imported);
            importers.computeIfAbsent(imported, key -> new ArrayList<>()).add(importer);
          }
        }
        imports.put(importer, found);
      }
    }

    List<Breach> breaches(StoredRule rule, List<GoPackage> starts, Predicate<GoPackage> denies) {
      List<GoPackage> targets = importers.keySet().stream().filter(denies).toList();
      Set<GoPackage> denied = Set.copyOf(targets);
      Set<GoPackage> above = BreadthFirst.reachable(targets, this::importersOf);
      // From the denied packages upwards, as far as the code is not the project's.
      BreadthFirst<GoPackage> outside =
          new BreadthFirst<>(
              targets,
              each ->
                  rule.direct()
                      ? List.of()
                      : importersOf(each).stream()
                          .filter(importer -> !own.contains(importer))
                          .toList());
      Set<GoPackage> leading = new HashSet<>();
      while (outside.hasNext()) {
        leading.add(outside.next());
      }
      boolean follows = !rule.direct() || rule.from().isEmpty();
      BreadthFirst<GoPackage> inside =
          new BreadthFirst<>(
              starts.stream().filter(each -> above.contains(each) && ownHere(each)).toList(),
              each ->
                  importsOf(each).stream()
                      .filter(next -> follows && above.contains(next) && !denied.contains(next))
                      .toList());
      List<Breach> found = new ArrayList<>();
      while (inside.hasNext()) {
        GoPackage importer = inside.next();
        for (GoPackage imported :
            own.contains(importer) ? importsOf(importer) : List.<GoPackage>of()) {
          if (leading.contains(imported)) {
            List<GoPackage> chain = new ArrayList<>(outside.pathTo(imported));
            Collections.reverse(chain);
            chain.addAll(0, inside.pathTo(importer));
            found.add(new Breach(rule, importer, imported, List.copyOf(chain)));
          }
        }
      }
      return found;
    }

    private boolean ownHere(GoPackage any) {
      return project.packages().getOrDefault(any.id(), any).origin() == Origin.LOCAL;
    }

    private List<GoPackage> importsOf(GoPackage importer) {
      return imports.getOrDefault(importer, List.of());
    }

    private List<GoPackage> importersOf(GoPackage imported) {
      return importers.getOrDefault(imported, List.of());
    }
  }
}
