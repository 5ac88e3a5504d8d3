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
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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
    for (ResolvedImport each : reached.values()) {
      PackageError error = each.error();
      if (error != null && each.copy().origin() == Origin.MISSING) {
        boolean awaited = layout.downloadWouldSupply(each.path());
        faults.put(each.path(), awaited ? PackageError.Kind.NOT_DOWNLOADED : error.kind());
      }
    }
    Map<String, Set<String>> direct = new HashMap<>();
    for (ResolvedImport each : own) {
      for (Edge edge : edges.getOrDefault(each.id(), List.of())) {
        direct
            .computeIfAbsent(each.copy().name(), name -> new HashSet<>())
            .add(edge.target().copy().name());
      }
    }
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
        return stepsOf(search.pathTo(id));
      }
    }
    return List.of();
  }

  private List<Step> stepsOf(List<String> ids) {
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < ids.size(); i++) {
      String path = requireNonNull(reached.get(ids.get(i))).path();
      steps.add(new Step(path, i == 0 ? null : importingFile(ids.get(i - 1), ids.get(i))));
    }
    return steps;
  }

  /** A test only if no other file has that import. */
  private Path importingFile(String importer, String imported) {
    return edges.getOrDefault(importer, List.of()).stream()
        .filter(edge -> edge.target().id().equals(imported))
        .map(Edge::file)
        .min(Comparator.comparing(file -> file.toString().endsWith("_test.go")))
        .orElseThrow();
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
