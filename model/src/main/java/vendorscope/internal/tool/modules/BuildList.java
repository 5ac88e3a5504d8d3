package vendorscope.internal.tool.modules;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.modules.ModuleGraph.GoMod;

/** Go's minimal version selection, with graph pruning. */
public final class BuildList {
  private final ModuleGraph graph;
  private final Map<String, GoMod> mains;
  private final Map<String, String> selected;
  private final Map<String, String> highest = new HashMap<>();
  private final Map<ModuleVersion, GoMod> goMods = new HashMap<>();
  private final Set<ModuleVersion> visitedPruned = new HashSet<>();
  private final Set<ModuleVersion> visitedUnpruned = new HashSet<>();
  private boolean complete = true;

  /** Selects from the go.mod files that are on this disk. */
  public BuildList(Workspace workspace, ModuleCache cache) {
    this(workspace, cache, Map.of());
  }

  /** The same, with other text for some of the files in replacement folders. */
  public BuildList(Workspace workspace, ModuleCache cache, Map<Path, String> edited) {
    this(new DiskModuleGraph(workspace, cache, edited));
  }

  BuildList(ModuleGraph graph) {
    this.graph = graph;
    mains = graph.mainModules();
    List<ModuleVersion> roots = new ArrayList<>();
    for (GoMod main : mains.values()) {
      roots.addAll(main.requires());
      main.requires().forEach(module -> load(module, !main.pruned()));
    }
    if (graph.workspace()) {
      loadRaised(roots);
    }
    selected = new TreeMap<>(highest);
    selected.keySet().removeAll(mains.keySet());
  }

  /** The version of every module but the main ones. */
  public Map<String, String> selected() {
    return Collections.unmodifiableMap(selected);
  }

  /** Whether every go.mod that counts could be read. If not, a version may be too low. */
  public boolean complete() {
    return complete;
  }

  /** The module versions whose go.mod the go command reads, and so needs a checksum for. */
  public Set<ModuleVersion> consulted() {
    return Collections.unmodifiableSet(goMods.keySet());
  }

  /** The go line of each selected module whose go.mod counts. */
  public Map<String, String> goLines() {
    Map<String, String> lines = new TreeMap<>();
    goMods.forEach(
        (module, goMod) -> {
          if (module.version().equals(selected.get(module.path()))) {
            lines.put(module.path(), goMod.go());
          }
        });
    return lines;
  }

  /**
   * For each requirement on a module that {@code go mod graph} shows, a shortest chain from a main
   * module that ends in it.
   */
  public List<List<ModuleVersion>> requirementsOn(String path) {
    Function<ModuleVersion, List<ModuleVersion>> requires =
        module ->
            Optional.ofNullable(module.versioned() ? goMods.get(module) : mains.get(module.path()))
                .map(GoMod::requires)
                .orElse(List.of());
    BreadthFirst<ModuleVersion> search =
        new BreadthFirst<>(
            mains.keySet().stream().map(main -> new ModuleVersion(main, "")).toList(), requires);
    List<List<ModuleVersion>> chains = new ArrayList<>();
    while (search.hasNext()) {
      ModuleVersion asker = search.next();
      for (ModuleVersion need : requires.apply(asker)) {
        if (need.path().equals(path)) {
          chains.add(Stream.concat(search.pathTo(asker).stream(), Stream.of(need)).toList());
        }
      }
    }
    return chains;
  }

  /** The modules that require a higher version of this one, with the version that each asks for. */
  public Map<String, String> askingForMore(ModuleVersion module) {
    Map<String, String> asking = new TreeMap<>();
    goMods.forEach(
        (dependent, goMod) -> {
          if (dependent.version().equals(selected.get(dependent.path()))
              && !dependent.path().equals(module.path())) {
            goMod.requires().stream()
                .filter(
                    need ->
                        need.path().equals(module.path())
                            && Versions.compare(need.version(), module.version()) > 0)
                .forEach(need -> asking.put(dependent.path(), need.version()));
          }
        });
    return asking;
  }

  private void load(ModuleVersion root, boolean unpruned) {
    select(root);
    BreadthFirst.reachable(visit(root, unpruned), need -> visit(need, true));
  }

  /** Selects what a module requires, and returns the modules whose own requirements count too. */
  private List<ModuleVersion> visit(ModuleVersion module, boolean unpruned) {
    if (!(unpruned ? visitedUnpruned : visitedPruned).add(module)) {
      return List.of();
    }
    GoMod goMod = goMods.computeIfAbsent(module, this::read);
    goMod.requires().forEach(this::select);
    return unpruned || !goMod.pruned() ? goMod.requires() : List.of();
  }

  /**
   * In a workspace one member can raise another's requirement, and that version's go.mod counts.
   */
  private void loadRaised(List<ModuleVersion> roots) {
    Set<String> followed = new HashSet<>();
    Set<ModuleVersion> done = new HashSet<>();
    while (true) {
      List<ModuleVersion> asked = new ArrayList<>(roots);
      Set<ModuleVersion> next = new HashSet<>();
      for (String path : followed) {
        GoMod goMod = goMods.get(inUse(path));
        if (goMod == null) {
          next.add(inUse(path));
        } else {
          asked.addAll(goMod.requires());
        }
      }
      asked.stream()
          .filter(need -> !inUse(need.path()).equals(need))
          .forEach(need -> next.add(inUse(need.path())));
      next.removeIf(module -> done.contains(module) || mains.containsKey(module.path()));
      if (next.isEmpty()) {
        return;
      }
      for (ModuleVersion module : next) {
        done.add(module);
        followed.add(module.path());
        load(module, false);
      }
    }
  }

  private ModuleVersion inUse(String path) {
    return new ModuleVersion(path, requireNonNull(highest.get(path)));
  }

  private void select(ModuleVersion module) {
    highest.merge(module.path(), module.version(), Versions::max);
  }

  private GoMod read(ModuleVersion module) {
    Optional<GoMod> goMod = graph.goModOf(module);
    complete &= goMod.isPresent();
    return goMod.orElse(new GoMod(List.of(), "1.17"));
  }
}
