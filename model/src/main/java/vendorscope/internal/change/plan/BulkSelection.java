package vendorscope.internal.change.plan;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.load.AllImports;
import vendorscope.internal.load.Location;
import vendorscope.internal.load.ProjectLoader;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.PinForm;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.RepositoryRoots;
import vendorscope.internal.project.Status;

/** The changes that status selectors such as {@code +unused} and the word "all" stand for. */
public final class BulkSelection {
  private static final Set<Status> SPARE = Set.of(Status.VENDOR, Status.UNUSED);

  private final Project project;
  private final Map<String, Map<String, Set<Status>>> used = new TreeMap<>();
  private final List<Change.Remove> unused;

  /** Reads the files of every build, since a package is unused only if none needs it. Blocks. */
  public BulkSelection(Project project, Environment environment, Progress progress) {
    ProjectLoader loader = new ProjectLoader(environment, Location.of(project));
    this.project = loader.load(project.target().withTests(true), progress);
    AllImports allImports = loader.allImports(project.target(), progress);
    Set<String> names =
        this.project.dependencies().stream().map(Dependency::name).collect(Collectors.toSet());
    for (GoPackage each : this.project.packages().values()) {
      if (each.copy().managed() || each.origin() == Origin.EXTERNAL) {
        note(each.copy().name(), each.path(), Status.of(this.project, each));
      }
    }
    allImports
        .missing()
        .keySet()
        .forEach(
            path ->
                note(
                    ImportPaths.longestPrefix(path, names)
                        .or(() -> RepositoryRoots.byCustom(path))
                        .orElse(path),
                    path,
                    Set.of(Status.MISSING)));
    names.stream()
        .filter(name -> allImports.libraries().contains(name) && !used.containsKey(name))
        .forEach(
            name ->
                note(
                    name,
                    name,
                    Set.of(
                        Files.isDirectory(PathText.place(project.vendorFolder(), name))
                            ? Status.VENDOR
                            : Status.EXTERNAL)));
    unused =
        Unused.find(
            this.project,
            Adapters.filesOf(project),
            loader.placements(project, progress),
            allImports);
  }

  /**
   * Pins everything that has a version and no pin, and for a comment, a require line to put that
   * on.
   */
  public static List<Change> pinAll(
      Project project, @Nullable String reason, @Nullable PinForm form) {
    boolean needsLine = form == PinForm.COMMENT && project.tool().resolvedByGo();
    return project.dependencies().stream()
        .filter(
            each ->
                !each.pinned()
                    && each.shortVersion() != null
                    && project.tool().usesOwnVersion(each))
        .filter(each -> !needsLine || each.constraint() != null)
        .<Change>map(each -> new Change.Pin(each.name(), null, reason, form))
        .toList();
  }

  /** One change for each pinned dependency. */
  public static List<Change> eachPin(Project project, Function<String, Change> change) {
    return project.dependencies().stream()
        .filter(Dependency::pinned)
        .map(Dependency::name)
        .map(change)
        .toList();
  }

  /**
   * Copies what lies in GOPATH, fetches what is missing, and lists what is vendored without an
   * entry.
   */
  public List<Change> add(Predicate<Set<Status>> selected) {
    boolean modules = project.tool().resolvedByGo();
    List<Change> changes = new ArrayList<>();
    used.forEach(
        (name, statuses) -> {
          Map<String, Set<Status>> chosen = new TreeMap<>(statuses);
          chosen.values().removeIf(all -> !selected.test(all) || all.contains(Status.XCLUDED));
          boolean recorded = project.dependency(name).map(Dependency::shortVersion).isPresent();
          if (!modules && chosen.values().stream().anyMatch(all -> all.contains(Status.EXTERNAL))) {
            changes.add(new Change.Adopt(chosen.keySet().iterator().next()));
          } else {
            chosen.entrySet().stream()
                .filter(each -> each.getValue().contains(Status.MISSING) || !recorded)
                .limit(recorded || modules ? chosen.size() : 1)
                .forEach(each -> changes.add(new Change.Add(each.getKey(), "", "")));
          }
        });
    return changes;
  }

  public List<Change> update(Predicate<Set<Status>> selected) {
    Stream<String> spare =
        unused.stream()
            .filter(each -> selected.test(SPARE) && each.packages().isEmpty())
            .map(Change::dependency);
    return Stream.concat(
            used.keySet().stream()
                .filter(
                    name -> used.getOrDefault(name, Map.of()).values().stream().anyMatch(selected)),
            spare)
        .filter(name -> project.dependency(name).isPresent())
        .<Change>map(Change.Update::new)
        .toList();
  }

  /** A dependency that is in use goes only if all its packages are selected. */
  public List<Change> remove(Predicate<Set<Status>> selected) {
    List<Change> changes = new ArrayList<>();
    used.forEach(
        (name, statuses) -> {
          if (statuses.values().stream().allMatch(selected)
              && project.dependency(name).isPresent()) {
            changes.add(new Change.Remove(name));
          }
        });
    unused.stream()
        .filter(
            each -> selected.test(SPARE) && !changes.contains(new Change.Remove(each.dependency())))
        .toList()
        .forEach(changes::add);
    return changes;
  }

  private void note(String name, String path, Set<Status> statuses) {
    if (ImportPaths.hasHost(path)
        && ImportPaths.wellFormed(path)
        && !ImportPaths.within(name, project.name())) {
      used.computeIfAbsent(name, key -> new TreeMap<>()).putIfAbsent(path, statuses);
    }
  }
}
