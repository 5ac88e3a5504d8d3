package vendorscope.internal.graph;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoModule;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;

/**
 * The modules of what ships, or of one program, and what each depends on. In a whole repository
 * each part counts with its own versions, so a module can be there at several.
 */
public final class Shipment {
  /** The errors that hide some of a package's imports, or the package itself. */
  private static final Set<PackageError.Kind> HIDING =
      Set.of(
          PackageError.Kind.UNREADABLE,
          PackageError.Kind.BROKEN_HEADER,
          PackageError.Kind.NO_FILES);

  private static final Comparator<ShippedModule> ORDER =
      Comparator.comparing(ShippedModule::name)
          .thenComparing(each -> Objects.toString(each.version(), ""))
          .thenComparing(each -> each.packages().get(0).id())
          .thenComparing(each -> String.valueOf(each.copy().dir()));

  private final ImportGraph graph;
  private final Extent extent;
  private final List<ShippedModule> modules;
  private final List<ShippedModule> roots;
  private final IdentityHashMap<ShippedModule, List<ShippedModule>> needs = new IdentityHashMap<>();
  private final Set<GoPackage> standard = new TreeSet<>(Comparator.comparing(GoPackage::id));
  private final Set<GoPackage> unread = new TreeSet<>(Comparator.comparing(GoPackage::id));

  /** Tells modules apart. Code without a version is known by its folder. */
  private record Key(String name, @Nullable String version, @Nullable Path dir) {}

  private Shipment(ImportGraph graph, Extent extent) {
    this.graph = graph;
    this.extent = extent;
    Map<Key, Map<String, GoPackage>> packages = new HashMap<>();
    Map<Key, Set<Key>> imports = new HashMap<>();
    Set<Key> starts = new HashSet<>();
    for (Project part : graph.project().parts()) {
      Roles roles =
          (graph.project().wholeRepository() ? new OwnCode(part) : graph.ownCode()).roles();
      List<GoPackage> entries = entries(part);
      entries.forEach(each -> starts.add(key(each)));
      for (GoPackage each : BreadthFirst.reachable(entries, roles::builtWith)) {
        if (each.origin() == Origin.STANDARD) {
          standard.add(each);
          continue;
        }
        if (each.origin() == Origin.MISSING || HIDING.stream().anyMatch(each::has)) {
          unread.add(each);
        }
        Key key = key(each);
        // One part's own module can be the folder that replaces another's dependency.
        packages
            .computeIfAbsent(key, none -> new HashMap<>())
            .merge(
                each.id(), each, (first, other) -> other.origin() == Origin.LOCAL ? other : first);
        Set<Key> imported = imports.computeIfAbsent(key, none -> new HashSet<>());
        roles.builtWith(each).stream()
            .filter(other -> other.origin() != Origin.STANDARD)
            .forEach(other -> imported.add(key(other)));
        imported.remove(key);
      }
    }
    Map<Key, ShippedModule> byKey = new HashMap<>();
    packages.forEach(
        (key, built) ->
            byKey.put(
                key,
                new ShippedModule(
                    key.name(),
                    key.version(),
                    built.values().stream()
                        .sorted(
                            Comparator.comparing((GoPackage each) -> each.origin() != Origin.LOCAL)
                                .thenComparing(GoPackage::id))
                        .toList())));
    Function<Set<Key>, List<ShippedModule>> sorted =
        keys -> keys.stream().map(byKey::get).sorted(ORDER).toList();
    imports.forEach((key, imported) -> needs.put(byKey.get(key), sorted.apply(imported)));
    modules = sorted.apply(byKey.keySet());
    roots = sorted.apply(starts);
  }

  /**
   * All of what ships, or of a program.
   *
   * @throws InputException if a module could be left out, as when code has not been downloaded
   */
  public static Shipment of(ImportGraph graph, Optional<GoPackage> program) {
    Shipment shipment =
        new Shipment(
            graph,
            program
                .map(each -> Extent.of(graph, each))
                .orElseGet(() -> graph.shipping().checked().extent()));
    shipment.requireWhole();
    return shipment;
  }

  /**
   * As much of what a file's rules bind as can be read, for a check that reports the rest in its
   * own way.
   */
  public static Shipment asFarAsKnown(RuleBook book) {
    return new Shipment(book.graph(), book.extent());
  }

  public ImportGraph graph() {
    return graph;
  }

  public Extent extent() {
    return extent;
  }

  /**
   * The project's own modules and its dependencies, by name. The standard library is not among
   * them.
   */
  public List<ShippedModule> modules() {
    return modules;
  }

  /** Those that are not the project's own. */
  public List<ShippedModule> dependencies() {
    return modules.stream().filter(each -> !each.own()).toList();
  }

  /**
   * The own modules that hold the program, or the packages from which all that ships is reached.
   */
  public List<ShippedModule> roots() {
    return roots;
  }

  /** The modules that the built packages of one import from. */
  public List<ShippedModule> dependsOn(ShippedModule module) {
    return needs.getOrDefault(module, List.of());
  }

  /**
   * The packages of the standard library. Without Go, only those that other code imports are known.
   */
  public List<GoPackage> standard() {
    return List.copyOf(standard);
  }

  private List<GoPackage> entries(Project part) {
    return part.packages().values().stream()
        .filter(each -> each.origin() == Origin.LOCAL && extent.startsAt(each))
        .toList();
  }

  private static Key key(GoPackage built) {
    Copy copy = built.copy();
    GoModule replace = built.module() == null ? null : built.module().replace();
    if (copy.version() != null) {
      return new Key(replace == null ? copy.name() : replace.path(), copy.version(), null);
    }
    Path dir = replace == null ? copy.dir() : replace.dir();
    return new Key(copy.name(), null, dir == null ? null : dir.normalize());
  }

  private void requireWhole() {
    Project project = graph.project();
    String lead = "The modules of " + extent.words() + " cannot all be listed";
    if (project.halfRead()) {
      throw new InputException(
          lead
              + ", because "
              + project.display(project.files().halfRead().get(0).path())
              + " does not parse.");
    }
    if (extent.program().isEmpty() && !project.modules().leftOut().isEmpty()) {
      throw new InputException(lead + ". " + String.join(" ", project.modules().leftOut()));
    }
    List<String> absent =
        unread.stream()
            .filter(each -> each.has(PackageError.Kind.NOT_DOWNLOADED))
            .map(each -> each.copy().name())
            .distinct()
            .toList();
    if (!absent.isEmpty()) {
      throw new InputException(
          lead
              + ", because "
              + Words.some(absent)
              + (absent.size() == 1 ? " has" : " have")
              + " not been downloaded. Run go mod download.");
    }
    if (project.parts().stream()
        .anyMatch(part -> !part.modules().versionsKnown() && !entries(part).isEmpty())) {
      throw new InputException(
          lead
              + ", because some of the go.mod files that decide their versions cannot be read. Run"
              + " go mod download.");
    }
    if (!unread.isEmpty()) {
      throw new InputException(
          unread.stream()
              .map(
                  each ->
                      "\n  "
                          + each.path()
                          + (each.error() == null ? "" : ": " + each.error().message()))
              .collect(
                  Collectors.joining(
                      "",
                      lead
                          + ", because "
                          + Words.count(unread.size(), "package")
                          + " cannot be read:",
                      "")));
    }
  }
}
