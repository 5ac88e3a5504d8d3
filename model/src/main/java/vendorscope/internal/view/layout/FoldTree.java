package vendorscope.internal.view.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import vendorscope.internal.graph.Dominators;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.view.layout.Fold.Kind;

/**
 * Arranges packages for folding: under their folder, their copy and their dependency; a dependency
 * under its owner, and behind the one dependency that brings it in, if there is such a one.
 */
final class FoldTree {
  static final String ROOT = "<root>";
  private static final int SMALLEST_GROUP = 2;

  /**
   * How many dependencies can lie one behind the other; the rest of a longer chain share the last.
   */
  private static final int DEEPEST = 8;

  final Fold root = new Fold(Kind.REST, ROOT, "", null);
  private final Map<String, Fold> byKey = new LinkedHashMap<>(Map.of(ROOT, root));
  private final Map<GoPackage, Fold> leaves = new LinkedHashMap<>();

  FoldTree(ImportGraph graph, List<GoPackage> visible) {
    Map<String, List<GoPackage>> foreign = new TreeMap<>();
    List<GoPackage> own = new ArrayList<>();
    List<GoPackage> standard = new ArrayList<>();
    for (GoPackage each : visible) {
      switch (each.origin()) {
        case LOCAL -> own.add(each);
        case STANDARD -> standard.add(each);
        default -> foreign.computeIfAbsent(each.copy().name(), name -> new ArrayList<>()).add(each);
      }
    }
    if (!own.isEmpty()) {
      addCopies(add(Kind.OWN, "", graph.project().name(), root), own);
    }
    addCopies(root, standard);
    addDependencies(root, ROOT, behind(graph, foreign), foreign);
  }

  Collection<Fold> all() {
    return byKey.values();
  }

  Optional<Fold> get(String key) {
    return Optional.ofNullable(byKey.get(key));
  }

  Map<GoPackage, Fold> leaves() {
    return leaves;
  }

  /** For each dependency, and for the root, those that only it brings in. */
  private static Map<String, List<String>> behind(
      ImportGraph graph, Map<String, List<GoPackage>> foreign) {
    Graph<String, DefaultEdge> uses = new DefaultDirectedGraph<>(DefaultEdge.class);
    uses.addVertex(ROOT);
    foreign.forEach(
        (name, packages) -> {
          uses.addVertex(name);
          for (GoPackage imported : packages) {
            if (imported.matched()) {
              uses.addEdge(ROOT, name);
            }
            for (GoPackage importer : graph.importersOf(imported)) {
              String from =
                  importer.origin() != Origin.LOCAL && foreign.containsKey(importer.copy().name())
                      ? importer.copy().name()
                      : ROOT;
              if (!from.equals(name)) {
                Graphs.addEdgeWithVertices(uses, from, name);
              }
            }
          }
        });
    Dominators dominators = new Dominators(uses, ROOT);
    return foreign.keySet().stream()
        .collect(
            Collectors.groupingBy(
                name -> {
                  List<String> above =
                      Stream.iterate(
                              dominators.of(name),
                              Optional::isPresent,
                              next -> dominators.of(next.orElseThrow()))
                          .map(Optional::orElseThrow)
                          .toList();
                  return above.isEmpty()
                      ? ROOT
                      : above.get(Math.max(0, above.size() - 1 - DEEPEST));
                }));
  }

  private void addDependencies(
      Fold parent,
      String holder,
      Map<String, List<String>> behind,
      Map<String, List<GoPackage>> foreign) {
    Map<String, List<String>> byOwner =
        behind.getOrDefault(holder, List.of()).stream()
            .collect(Collectors.groupingBy(FoldTree::owner, TreeMap::new, Collectors.toList()));
    byOwner.forEach(
        (owner, names) -> {
          Fold group =
              names.size() < SMALLEST_GROUP
                  ? parent
                  : add(Kind.OWNER, holder + " " + owner, owner, parent);
          for (String name : names) {
            Fold dependency = add(Kind.DEPENDENCY, name, name, group);
            addCopies(dependency, requireNonNull(foreign.get(name)));
            if (behind.containsKey(name)) {
              addDependencies(add(Kind.BEHIND, name, name, dependency), name, behind, foreign);
            }
          }
        });
  }

  private static String owner(String name) {
    return ImportPaths.first(
        name,
        ImportPaths.withoutMajor(name).split("/").length >= 3
                && !name.startsWith("go.")
                && !name.startsWith("sigs.")
                && !name.startsWith("cloud.")
            ? 2
            : 1);
  }

  private void addCopies(Fold parent, List<GoPackage> packages) {
    packages.stream()
        .collect(
            Collectors.groupingBy(
                GoPackage::copy, () -> new TreeMap<>(Copy.MANAGED_FIRST), Collectors.toList()))
        .forEach(
            (copy, held) -> {
              String top =
                  held.stream().allMatch(each -> ImportPaths.within(each.path(), copy.name()))
                      ? copy.name()
                      : "";
              addFolders(add(Kind.COPY, copy.key(), copy.name(), parent), copy, top, held);
            });
  }

  private void addFolders(Fold parent, Copy copy, String folder, List<GoPackage> packages) {
    Map<String, List<GoPackage>> byChild =
        packages.stream()
            .collect(
                Collectors.groupingBy(
                    each ->
                        ImportPaths.join(
                            folder, ImportPaths.first(ImportPaths.below(each.path(), folder), 1)),
                    TreeMap::new,
                    Collectors.toList()));
    byChild.forEach(
        (child, held) -> {
          if (held.size() == 1 || child.equals(folder)) {
            held.forEach(each -> addPackage(parent, each));
          } else {
            addFolders(
                byChild.size() == 1
                    ? parent
                    : add(Kind.FOLDER, copy.key() + " " + child, child, parent),
                copy,
                child,
                held);
          }
        });
  }

  private void addPackage(Fold parent, GoPackage single) {
    Fold leaf = add(Kind.PACKAGE, single.id(), single.path(), parent);
    leaves.put(single, leaf);
    for (Fold fold = leaf; fold != null; fold = fold.parent) {
      fold.packages.add(single);
    }
  }

  private Fold add(Kind kind, String id, String name, Fold parent) {
    Fold fold = new Fold(kind, kind + " " + id, name, parent);
    parent.children.add(fold);
    byKey.put(fold.key, fold);
    return fold;
  }
}
