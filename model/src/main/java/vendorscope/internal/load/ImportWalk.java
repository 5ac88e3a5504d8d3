package vendorscope.internal.load;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.project.Progress;
import vendorscope.internal.source.GoFiles;

/** Follows the imports of every file, whatever its platform and tags. */
public final class ImportWalk {
  /** A package on a chain, and the file of the one before that imports it; the first has none. */
  public record Step(String path, @Nullable Path importedBy) {}

  /** An import of one file. */
  private record Edge(ResolvedImport target, Path file, boolean usual) {}

  private final Layout layout;
  private final List<ResolvedImport> own;
  private final Map<String, List<Edge>> edges = new ConcurrentHashMap<>();
  private final Map<String, ResolvedImport> reached = new LinkedHashMap<>();
  private final Progress progress;

  ImportWalk(
      Layout layout, List<ResolvedImport> own, List<ResolvedImport> tools, Progress progress) {
    this.layout = layout;
    this.own = own;
    this.progress = progress;
    Set<String> withTests = own.stream().map(ResolvedImport::id).collect(Collectors.toSet());
    follow(
        Stream.concat(own.stream(), tools.stream())
            .filter(each -> reached.putIfAbsent(each.id(), each) == null)
            .toList(),
        withTests::contains);
  }

  AllImports all() {
    Map<String, Path> missing = new TreeMap<>();
    Function<String, List<Edge>> usual =
        id -> edges.getOrDefault(id, List.of()).stream().filter(Edge::usual).toList();
    for (String id :
        BreadthFirst.reachable(
            own.stream().map(ResolvedImport::id).sorted().toList(),
            each -> usual.apply(each).stream().map(edge -> edge.target().id()).toList())) {
      for (Edge edge : usual.apply(id)) {
        if (edge.target().copy().origin() == Origin.MISSING
            && !layout.excluded(edge.target().path())) {
          missing.putIfAbsent(edge.target().path(), edge.file());
        }
      }
    }
    Map<String, PackageError.Kind> faults = new TreeMap<>();
    reached
        .values()
        .forEach(
            each ->
                Optional.ofNullable(each.error())
                    .filter(error -> each.copy().origin() == Origin.MISSING)
                    .ifPresent(
                        error ->
                            faults.put(
                                each.path(),
                                layout.downloadWouldSupply(each.path())
                                    ? PackageError.Kind.NOT_DOWNLOADED
                                    : error.kind())));
    Map<String, Set<String>> direct = new HashMap<>();
    own.forEach(
        each ->
            edges
                .getOrDefault(each.id(), List.of())
                .forEach(
                    edge ->
                        direct
                            .computeIfAbsent(each.copy().name(), name -> new HashSet<>())
                            .add(edge.target().copy().name())));
    return new AllImports(
        reached.values().stream()
            .map(ResolvedImport::dir)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet()),
        reached.values().stream().map(each -> each.copy().name()).collect(Collectors.toSet()),
        missing,
        faults,
        direct);
  }

  /**
   * A shortest chain from the project's code to a package or library of some name, or none. As in
   * {@code go mod why}, the tests of dependencies count if nothing else leads there.
   */
  List<Step> chainTo(String name) {
    Predicate<ResolvedImport> wanted =
        each -> each.copy().name().equals(name) || each.path().equals(name);
    if (reached.values().stream().noneMatch(wanted)) {
      Set<String> before = Set.copyOf(reached.keySet());
      follow(List.copyOf(reached.values()), before::contains);
    }
    BreadthFirst<String> search =
        new BreadthFirst<>(
            own.stream().map(ResolvedImport::id).toList(),
            id ->
                edges.getOrDefault(id, List.of()).stream()
                    .map(edge -> edge.target().id())
                    .toList());
    while (search.hasNext()) {
      String id = search.next();
      if (wanted.test(requireNonNull(reached.get(id)))) {
        List<String> ids = search.pathTo(id);
        return IntStream.range(0, ids.size())
            .mapToObj(
                i ->
                    new Step(
                        requireNonNull(reached.get(ids.get(i))).path(),
                        i == 0
                            ? null
                            : edges.getOrDefault(ids.get(i - 1), List.of()).stream()
                                .filter(edge -> edge.target().id().equals(ids.get(i)))
                                .map(Edge::file)
                                .min(
                                    Comparator.comparing(
                                        file -> file.toString().endsWith("_test.go")))
                                .orElseThrow()))
            .toList();
      }
    }
    return List.of();
  }

  /**
   * A level at a time, in parallel: 1.2 s for 3,106 packages on two cores. One at a time, as
   * JGraphT visits, takes 1.4 s.
   */
  private void follow(List<ResolvedImport> start, Predicate<String> withTests) {
    List<ResolvedImport> level = start;
    while (!level.isEmpty()) {
      level.parallelStream()
          .forEach(
              each -> {
                progress.checkCancelled();
                edges.put(each.id(), edges(each, withTests.test(each.id())));
              });
      level =
          level.stream()
              .flatMap(each -> edges.getOrDefault(each.id(), List.of()).stream())
              .map(Edge::target)
              .filter(each -> reached.putIfAbsent(each.id(), each) == null)
              .toList();
    }
  }

  private List<Edge> edges(ResolvedImport importer, boolean tests) {
    Path dir = importer.dir();
    List<Edge> found = new ArrayList<>();
    if (dir == null || importer.copy().origin() == Origin.STANDARD) {
      return found;
    }
    Map<String, ResolvedImport> resolved = new HashMap<>();
    for (Path file : GoFiles.in(dir)) {
      if (tests || !file.toString().endsWith("_test.go")) {
        GoFiles.Built built = GoFiles.built(file);
        built.imports().stream()
            .filter(path -> !path.equals("C"))
            .forEach(
                path ->
                    found.add(
                        new Edge(
                            resolved.computeIfAbsent(path, key -> layout.resolve(key, importer)),
                            file,
                            built.usually())));
      }
    }
    return found;
  }
}
