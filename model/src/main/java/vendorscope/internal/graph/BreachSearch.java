package vendorscope.internal.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.tool.settings.StoredRule;

/**
 * Follows the imports of one build. Those of a repository are searched one by one, as their
 * versions may differ.
 */
final class BreachSearch {
  private final Project project;
  private final Set<GoPackage> own;
  private final Map<GoPackage, List<GoPackage>> imports = new HashMap<>();
  private final Map<GoPackage, List<GoPackage>> importers = new LinkedHashMap<>();

  /** Only an import by one of {@code own} can be a breach. */
  BreachSearch(Project project, Set<GoPackage> own) {
    this.project = project;
    this.own = own;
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

  /** With no regard to the rule's exceptions. */
  List<Breach> breaches(StoredRule rule, List<GoPackage> starts, Predicate<GoPackage> denies) {
    List<GoPackage> targets = importers.keySet().stream().filter(denies).toList();
    Set<GoPackage> denied = Set.copyOf(targets);
    Set<GoPackage> above = BreadthFirst.reachable(targets, this::importersOf);
    // Upwards from the denied packages, as far as the code is that of others.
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
    // Without from, all that ships is bound, even what ships only through a denied package.
    Predicate<GoPackage> follows =
        rule.from().isEmpty()
            ? above::contains
            : next -> !rule.direct() && above.contains(next) && !denied.contains(next);
    BreadthFirst<GoPackage> inside =
        new BreadthFirst<>(
            starts.stream().filter(each -> above.contains(each) && localHere(each)).toList(),
            each -> importsOf(each).stream().filter(follows).toList());
    List<Breach> found = new ArrayList<>();
    while (inside.hasNext()) {
      GoPackage importer = inside.next();
      if (!own.contains(importer) || denied.contains(importer)) {
        continue;
      }
      for (GoPackage imported : importsOf(importer)) {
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

  private boolean localHere(GoPackage any) {
    return project.packages().getOrDefault(any.id(), any).origin() == Origin.LOCAL;
  }

  private List<GoPackage> importsOf(GoPackage importer) {
    return imports.getOrDefault(importer, List.of());
  }

  private List<GoPackage> importersOf(GoPackage imported) {
    return importers.getOrDefault(imported, List.of());
  }
}
