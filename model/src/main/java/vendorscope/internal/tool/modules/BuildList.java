package vendorscope.internal.tool.modules;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Versions;

/** Minimal version selection, with graph pruning, over the go.mod files that are on this disk. */
public final class BuildList {
  private record Visit(ModuleVersion module, boolean unpruned) {}

  private record Summary(List<ModuleVersion> requires, boolean pruned) {}

  private final Workspace workspace;
  private final ModuleCache cache;
  private final Set<ModuleVersion> excluded = new HashSet<>();
  private final Map<String, String> selected = new TreeMap<>();
  private final Map<ModuleVersion, Summary> summaries = new HashMap<>();
  private final Set<Visit> visited = new HashSet<>();
  private boolean complete = true;

  public BuildList(Workspace workspace, ModuleCache cache) {
    this.workspace = workspace;
    this.cache = cache;
    workspace.members().forEach(member -> excluded.addAll(member.excludes()));
    List<ModuleVersion> roots = new ArrayList<>();
    for (ModFile member : workspace.members()) {
      Summary summary = summarize(member);
      roots.addAll(summary.requires());
      summary.requires().forEach(module -> load(module, !summary.pruned()));
    }
    if (workspace.work() != null) {
      loadRaised(roots);
    }
    workspace.members().forEach(member -> selected.remove(member.module()));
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
    return Collections.unmodifiableSet(summaries.keySet());
  }

  /**
   * For each requirement on a module that {@code go mod graph} shows, a shortest chain from a main
   * module that ends in it.
   */
  public List<List<ModuleVersion>> requirementsOn(String path) {
    Map<ModuleVersion, List<ModuleVersion>> chains = new LinkedHashMap<>();
    Map<ModuleVersion, Summary> all = new HashMap<>(summaries);
    for (ModFile member : workspace.members()) {
      ModuleVersion main = new ModuleVersion(member.module(), "");
      chains.put(main, List.of(main));
      all.put(main, summarize(member));
    }
    List<List<ModuleVersion>> found = new ArrayList<>();
    Deque<ModuleVersion> queue = new ArrayDeque<>(chains.keySet());
    while (!queue.isEmpty()) {
      ModuleVersion asker = queue.remove();
      for (ModuleVersion need : all.getOrDefault(asker, new Summary(List.of(), true)).requires()) {
        List<ModuleVersion> chain =
            Stream.concat(chains.getOrDefault(asker, List.of()).stream(), Stream.of(need)).toList();
        if (need.path().equals(path)) {
          found.add(chain);
        }
        if (chains.putIfAbsent(need, chain) == null) {
          queue.add(need);
        }
      }
    }
    return found;
  }

  /** The modules that require a higher version of this one, with the version that each asks for. */
  public Map<String, String> askingForMore(ModuleVersion module) {
    Map<String, String> asking = new TreeMap<>();
    summaries.forEach(
        (dependent, summary) -> {
          if (dependent.version().equals(selected.get(dependent.path()))
              && !dependent.path().equals(module.path())) {
            summary.requires().stream()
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
    Deque<Visit> queue = new ArrayDeque<>(List.of(new Visit(root, unpruned)));
    while (!queue.isEmpty()) {
      Visit visit = queue.remove();
      if (visited.add(visit)) {
        Summary summary = summaries.computeIfAbsent(visit.module(), this::read);
        summary.requires().forEach(this::select);
        if (visit.unpruned() || !summary.pruned()) {
          summary.requires().forEach(need -> queue.add(new Visit(need, true)));
        }
      }
    }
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
        Summary summary = summaries.get(inUse(path));
        if (summary == null) {
          next.add(inUse(path));
        } else {
          asked.addAll(summary.requires());
        }
      }
      asked.stream()
          .filter(need -> !inUse(need.path()).equals(need))
          .forEach(need -> next.add(inUse(need.path())));
      next.removeIf(module -> done.contains(module) || workspace.member(module.path()).isPresent());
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
    return new ModuleVersion(path, requireNonNull(selected.get(path)));
  }

  private void select(ModuleVersion module) {
    selected.merge(module.path(), module.version(), Versions::max);
  }

  private Summary read(ModuleVersion module) {
    Path path =
        workspace
            .replacement(module)
            .map(
                found ->
                    found.to().versioned()
                        ? cache.goMod(found.to())
                        : found.file().resolve(found.to().path()).resolve(ModFile.GO_MOD))
            .orElseGet(() -> cache.goMod(module));
    TextFile file = TextFile.read(path);
    complete &= file.exists();
    try {
      return summarize(new ModFile(path, file.text(), ModFile.Kind.DEPENDENCY));
    } catch (InputException e) {
      complete = false;
      return new Summary(List.of(), true);
    }
  }

  private Summary summarize(ModFile file) {
    return new Summary(
        file.requires().stream()
            .map(ModFile.Require::module)
            .filter(module -> !excluded.contains(module))
            .toList(),
        file.goAtLeast("1.17"));
  }
}
