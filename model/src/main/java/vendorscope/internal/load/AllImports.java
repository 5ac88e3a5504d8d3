package vendorscope.internal.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.source.GoFiles;

/**
 * What a project imports in any build at all: on any platform, with any tags, in its tests and as a
 * tool. Only files tagged {@code ignore} and the tests of dependencies do not count.
 *
 * @param folders of the packages that are reached
 * @param libraries the names of their copies, missing ones included
 * @param missing for each import that leads nowhere without a tag of the user's, one file that has
 *     it
 */
public record AllImports(Set<Path> folders, Set<String> libraries, Map<String, Path> missing) {
  /** An import of one file. */
  private record Edge(ResolvedImport target, Path file, boolean usual) {}

  static AllImports of(
      Layout layout, List<ResolvedImport> own, List<ResolvedImport> tools, Progress progress) {
    Map<String, List<Edge>> edges = new ConcurrentHashMap<>();
    Set<String> withTests = own.stream().map(ResolvedImport::id).collect(Collectors.toSet());
    Map<String, ResolvedImport> reached = new HashMap<>();
    List<ResolvedImport> level =
        Stream.concat(own.stream(), tools.stream())
            .filter(each -> reached.putIfAbsent(each.id(), each) == null)
            .toList();
    // A level at a time, in parallel: 1.2 s for 3,106 packages on two cores. One at a time, as
    // JGraphT visits, takes 1.4 s.
    while (!level.isEmpty()) {
      level.parallelStream()
          .forEach(
              each -> {
                progress.checkCancelled();
                edges.put(each.id(), edges(layout, each, withTests.contains(each.id())));
              });
      level =
          level.stream()
              .flatMap(each -> edges.getOrDefault(each.id(), List.of()).stream())
              .map(Edge::target)
              .filter(each -> reached.putIfAbsent(each.id(), each) == null)
              .toList();
    }
    Map<String, Path> missing = new TreeMap<>();
    Function<String, List<Edge>> usual =
        id -> edges.getOrDefault(id, List.of()).stream().filter(Edge::usual).toList();
    for (String id :
        BreadthFirst.reachable(
            new TreeSet<>(withTests),
            each -> usual.apply(each).stream().map(edge -> edge.target().id()).toList())) {
      for (Edge edge : usual.apply(id)) {
        if (edge.target().copy().origin() == Origin.MISSING
            && !layout.excluded(edge.target().path())) {
          missing.putIfAbsent(edge.target().path(), edge.file());
        }
      }
    }
    return new AllImports(
        reached.values().stream()
            .map(ResolvedImport::dir)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet()),
        reached.values().stream().map(each -> each.copy().name()).collect(Collectors.toSet()),
        missing);
  }

  private static List<Edge> edges(Layout layout, ResolvedImport importer, boolean tests) {
    Path dir = importer.dir();
    List<Edge> edges = new ArrayList<>();
    if (dir == null || importer.copy().origin() == Origin.STANDARD) {
      return edges;
    }
    Map<String, ResolvedImport> resolved = new HashMap<>();
    for (Path file : GoFiles.in(dir)) {
      if (tests || !file.toString().endsWith("_test.go")) {
        GoFiles.Built built = GoFiles.built(file);
        built.imports().stream()
            .filter(path -> !path.equals("C"))
            .forEach(
                path ->
                    edges.add(
                        new Edge(
                            resolved.computeIfAbsent(path, key -> layout.resolve(key, importer)),
                            file,
                            built.usually())));
      }
    }
    return edges;
  }
}
