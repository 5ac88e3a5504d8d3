package vendorscope.internal.change;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.format.legacy.Ledger;
import vendorscope.internal.format.modules.Workspace;
import vendorscope.internal.load.Location;
import vendorscope.internal.load.ProjectLoader;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Status;

/** The changes that status selectors such as {@code +unused} and the word "all" stand for. */
public final class Selection {
  private final Project everything;
  private final Map<String, Map<String, Set<Status>>> packages = new TreeMap<>();

  /** Reads every build of the project, since a package is unused only if none needs it. Blocks. */
  public Selection(Project project, Environment environment, Progress progress) {
    ProjectLoader loader =
        new ProjectLoader(environment, new Location(project.root(), project.tool()));
    everything = loader.loadEverything(project.target(), progress);
    everything.packages().values().forEach(each -> note(each, Status.of(everything, each)));
    loader
        .unused(everything, progress)
        .forEach(each -> note(each, Set.of(Status.VENDOR, Status.UNUSED)));
    for (Dependency each : everything.dependencies()) {
      boolean vendored = Files.isDirectory(project.vendorFolder().resolve(each.name()));
      // Without the code of the others, there is no telling whether one of them imports it.
      if (everything.packages().values().stream()
          .noneMatch(
              loaded -> loaded.origin() == Origin.MISSING && loaded.copy().version() != null)) {
        packages.putIfAbsent(
            each.name(),
            Map.of(each.name(), Set.of(Status.UNUSED, vendored ? Status.VENDOR : Status.EXTERNAL)));
      }
    }
  }

  /** Pins everything that has a version and no pin. */
  public static List<Change> pinAll(Project project, @Nullable String reason) {
    return project.dependencies().stream()
        .filter(
            each ->
                !each.pinned()
                    && each.shortVersion() != null
                    && (each.source() == null || !project.tool().equals(Workspace.TOOL)))
        .<Change>map(each -> new Change.Pin(each.name(), null, reason))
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
    boolean modules = everything.tool().equals(Workspace.TOOL);
    List<Change> changes = new ArrayList<>();
    packages.forEach(
        (name, statuses) -> {
          Map<String, Set<Status>> chosen = new TreeMap<>(statuses);
          chosen
              .values()
              .removeIf(
                  all ->
                      !selected.test(all)
                          || all.contains(Status.XCLUDED)
                          || all.contains(Status.UNUSED));
          boolean recorded = everything.dependency(name).map(Dependency::shortVersion).isPresent();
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
    return packages.entrySet().stream()
        .filter(
            each ->
                everything.dependency(each.getKey()).isPresent()
                    && each.getValue().values().stream().anyMatch(selected))
        .<Change>map(each -> new Change.Update(each.getKey()))
        .toList();
  }

  /**
   * A dependency goes if all its packages are selected; where packages are listed one by one, so do
   * those.
   */
  public List<Change> remove(Predicate<Set<Status>> selected) {
    List<Change> changes = new ArrayList<>();
    Ledger ledger = everything.tool().equals(Workspace.TOOL) ? null : LegacyWork.read(everything);
    packages.forEach(
        (name, statuses) -> {
          Set<String> chosen =
              statuses.keySet().stream()
                  .filter(path -> selected.test(statuses.get(path)))
                  .collect(Collectors.toSet());
          if (chosen.size() == statuses.size()) {
            if (ledger == null
                || ledger.required().stream().noneMatch(path -> ImportPaths.within(path, name))) {
              changes.add(new Change.Remove(name));
            }
          } else if (ledger != null) {
            chosen.retainAll(ledger.singlePackages(name));
            if (!chosen.isEmpty()) {
              changes.add(new Change.Remove(name, chosen));
            }
          }
        });
    return changes;
  }

  private void note(GoPackage each, Set<Status> statuses) {
    Copy copy = each.copy();
    if ((copy.managed() || copy.origin() == Origin.EXTERNAL)
        && ImportPaths.hasHost(each.path())
        && ImportPaths.wellFormed(each.path())
        && !ImportPaths.within(copy.name(), everything.name())) {
      packages.computeIfAbsent(copy.name(), key -> new TreeMap<>()).put(each.path(), statuses);
    }
  }
}
