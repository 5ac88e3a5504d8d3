package vendorscope.internal.fact;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.library.Library;
import vendorscope.internal.library.Licence;
import vendorscope.internal.library.Licences;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.size.Sizes;
import vendorscope.internal.source.names.NameIndex;

/** A project, as the facts see it. Safe for use from several threads. */
public final class FactSource {
  private final ImportGraph graph;
  private final NameIndex index;
  private final Environment environment;
  private final Progress progress;
  private final @Nullable Subject part;
  private final Map<String, Dependency> dependencies = new HashMap<>();
  private final Map<String, List<GoPackage>> packages;

  /**
   * Counting lines needs the common pool, whose threads may be waiting for {@link #libraries()}.
   * With one lock for both, neither would finish.
   */
  private final Object counting = new Object();

  private @Nullable Map<String, Library> libraries;
  private @Nullable Licences licences;
  private @Nullable Sizes lines;

  public FactSource(ImportGraph graph, Environment environment, Progress progress) {
    this(graph, environment, progress, null);
  }

  /**
   * With {@code part}, the facts of its dependency are those of just that copy, folder or package.
   */
  public FactSource(
      ImportGraph graph, Environment environment, Progress progress, @Nullable Subject part) {
    this.graph = graph;
    index = new NameIndex(graph.project());
    this.environment = environment;
    this.progress = progress;
    this.part = part;
    project().dependencies().forEach(each -> dependencies.put(each.name(), each));
    packages =
        part != null
            ? Map.of(part.owner(), part.packages())
            : project().packages().values().stream()
                .collect(Collectors.groupingBy(each -> each.copy().name()));
  }

  public ImportGraph graph() {
    return graph;
  }

  public Project project() {
    return graph.project();
  }

  public NameIndex index() {
    return index;
  }

  public Environment environment() {
    return environment;
  }

  public Progress progress() {
    return progress;
  }

  public Optional<Subject> part() {
    return Optional.ofNullable(part);
  }

  /** The names of the dependencies that the project lists or takes code from. */
  public List<String> names() {
    return project().dependencies().stream().map(Dependency::name).toList();
  }

  /**
   * Those, and the names of the libraries that come only inside other dependencies. Reads the disk.
   */
  public List<String> libraryNames() {
    return List.copyOf(libraries().keySet());
  }

  /**
   * Empty for a library that comes only inside another dependency, and for the project's own code.
   */
  public Optional<Dependency> dependency(String name) {
    return part != null && part.own()
        ? Optional.empty()
        : Optional.ofNullable(dependencies.get(name));
  }

  /** What the build loads of it, from all its copies. */
  public List<GoPackage> packages(String name) {
    return packages.getOrDefault(name, List.of());
  }

  /** The loaded copy that stands for it: the project's own, if that is loaded. */
  public Optional<Copy> copy(String name) {
    return packages(name).stream()
        .map(GoPackage::copy)
        .filter(copy -> part != null || copy.origin() != Origin.MISSING)
        .min(Copy.MANAGED_FIRST);
  }

  /** Where its code lies, whether or not the build loads it. Reads the disk. */
  public Library library(String name) {
    return copy(name)
        .map(Library::of)
        .orElseGet(() -> libraries().getOrDefault(name, new Library(name, "", null)));
  }

  /** That of what the build loads of it. Reads the disk. */
  public Licence licence(String name) {
    return licences().of(library(name), packages(name));
  }

  private synchronized Licences licences() {
    if (licences == null) {
      licences = new Licences(project());
    }
    return licences;
  }

  /** The lines of every package of the build. Reads the disk, once. */
  public Sizes lines() {
    synchronized (counting) {
      if (lines == null) {
        lines = Sizes.lines(graph, progress);
      }
      return lines;
    }
  }

  private synchronized Map<String, Library> libraries() {
    if (libraries == null) {
      libraries =
          Library.of(project(), environment).stream()
              .collect(
                  Collectors.toMap(
                      Library::name, each -> each, (first, second) -> first, TreeMap::new));
    }
    return libraries;
  }
}
