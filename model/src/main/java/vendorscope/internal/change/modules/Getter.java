package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.modules.ModEdits;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.GoException;

/**
 * Collects what one step asks of each module, and gets it. A requirement rises by an edit of its
 * line. Anything else takes {@code go get}, which runs once in a module with all that is asked of
 * it.
 */
final class Getter {
  private final Workbench bench;

  /** By each module's folder, the version or query for each path. */
  private final Map<Path, Map<String, String>> asked = new TreeMap<>();

  private final Set<Path> needingGet = new TreeSet<>();

  /**
   * The modules that are lowered only for another's sake, with the paths that they need no line
   * for.
   */
  private final Map<Path, Set<String>> incidental = new HashMap<>();

  Getter(Workbench bench) {
    this.bench = bench;
  }

  /** Asks for a version that is no lower than the one in use. */
  void raise(ModFile module, String path, String version) {
    asked.computeIfAbsent(module.dir(), dir -> new TreeMap<>()).put(path, version);
  }

  /** Asks for anything that {@code go get} takes after the @. */
  void get(ModFile module, String path, String query) {
    raise(module, path, query);
    needingGet.add(module.dir());
  }

  /**
   * Gives a build a version. Going down, it lowers the module in each member, and each module that
   * it takes by folder, that selects more.
   */
  void set(Stage stage, Build build, ModuleVersion module) throws IOException {
    build.holders(module.path()).forEach(member -> raise(member, module.path(), module.version()));
    Dependency dependency = build.dependency(module.path());
    String current = dependency.source() == null ? dependency.version() : dependency.constraint();
    if (current != null && dependency.pinnedByReplace()) {
      // The pin has hidden what the others require.
      current =
          Versions.max(
              current, bench.selected(stage, build.files()).getOrDefault(module.path(), current));
    }
    if (current != null && Versions.compare(module.version(), current) < 0) {
      lower(stage, bench.own().within(build.files()), List.of(module));
    }
  }

  /** The paths that each module is to have a line for, by its folder. */
  Map<Path, Set<String>> wantedLines() {
    Map<Path, Set<String>> all = new TreeMap<>();
    for (Map.Entry<Path, Map<String, String>> each : asked.entrySet()) {
      Map<String, String> paths = new TreeMap<>(each.getValue());
      paths.values().removeIf(Goal.NONE::equals);
      paths.keySet().removeAll(incidental.getOrDefault(each.getKey(), Set.of()));
      all.put(each.getKey(), paths.keySet());
    }
    return all;
  }

  /**
   * Gets all that was asked for.
   *
   * @param splice whether to keep the layout of every file, even if it is go's own
   */
  Draft carryOut(Stage start, boolean splice) throws IOException {
    Draft draft = Draft.on(start);
    for (ModFile module : modulesIn(start, asked.keySet())) {
      draft = draft.plus(Goal.settling(module, Goal.Settling.AS_BEFORE));
      if (!needingGet.contains(module.dir())) {
        draft = draft.with(withLines(draft.stage(), module));
      }
    }
    // What go get lowers along the way has to come down in the modules that would raise it again,
    // too.
    while (!needingGet.isEmpty()) {
      List<ModFile> modules = modulesIn(draft.stage(), needingGet);
      draft = draft.with(get(draft.stage(), modules, splice)).plus(Goal.settling(modules));
      Map<Path, Map<String, String>> done = new HashMap<>(asked);
      asked.clear();
      needingGet.clear();
      incidental.clear();
      for (ModFile old : modules) {
        List<ModFile> others = new ArrayList<>(bench.own().within(bench.own().buildOf(old)));
        others.removeIf(other -> other.dir().equals(old.dir()));
        lower(
            draft.stage(),
            others,
            loweredUnasked(
                old, draft.stage().now(old), done.getOrDefault(old.dir(), Map.of()).keySet()));
      }
    }
    return draft;
  }

  private List<ModFile> modulesIn(Stage stage, Set<Path> folders) {
    return folders.stream().map(dir -> stage.now(bench.own().in(dir).orElseThrow())).toList();
  }

  /** Writes the require line of each version that is asked of a module. */
  private Stage withLines(Stage stage, ModFile module) {
    ModFile file = stage.now(module);
    for (Map.Entry<String, String> each : asked.getOrDefault(module.dir(), Map.of()).entrySet()) {
      if (Versions.semantic(each.getValue()) && !Change.Use.ofGo(each.getKey())) {
        file = ModEdits.require(file, new ModuleVersion(each.getKey(), each.getValue()));
      }
    }
    return stage.with(file);
  }

  private Stage get(Stage before, List<ModFile> modules, boolean splice) throws IOException {
    Stage stage = before;
    for (StagedGo.Result result :
        FetchFailure.unlessAny(
            modules, ModFile::dir, bench.progress(), module -> runGet(before, module))) {
      ModFile file = splice ? result.spliced() : bench.tidiness().toKeep(before, result);
      for (String path : incidental.getOrDefault(file.dir(), Set.of())) {
        file = ModEdits.unrequire(file, path);
      }
      stage = stage.with(file).withSums(file, result.sums());
    }
    return stage;
  }

  private StagedGo.Result runGet(Stage stage, ModFile module) throws IOException {
    List<String> queries = new ArrayList<>();
    asked
        .getOrDefault(module.dir(), Map.of())
        .forEach((path, query) -> queries.add(path + "@" + query));
    try {
      // Here it runs beside that of the other modules.
      bench.tidiness().wasTidy(stage, module);
      return getPastOldLines(stage, module, queries);
    } catch (ChangeException e) {
      throw bench.placed(
          module,
          new LostPackages(bench).explain(e, withLines(stage, module), Workspace.alone(module)));
    }
  }

  /**
   * Go loads the graph before it changes it, and so cannot get away from a version that it cannot
   * load.
   */
  private StagedGo.Result getPastOldLines(Stage stage, ModFile module, List<String> queries)
      throws IOException {
    try {
      return bench.go().get(stage, module, queries);
    } catch (GoException e) {
      Stage edited = withLines(stage, module);
      boolean atOldLine =
          stage.now(module).requires().stream()
              .map(ModFile.Require::module)
              .anyMatch(
                  old ->
                      e.output().failsAt(old)
                          && edited
                              .now(module)
                              .require(old.path())
                              .filter(line -> !line.module().equals(old))
                              .isPresent());
      if (!atOldLine || e.kind() == ChangeException.Kind.UNAVAILABLE) {
        throw e;
      }
      return bench.go().get(edited, module, queries);
    }
  }

  private static List<ModuleVersion> loweredUnasked(ModFile old, ModFile now, Set<String> asked) {
    List<ModuleVersion> lowered = new ArrayList<>();
    for (ModFile.Require line : now.requires()) {
      ModuleVersion is = line.module();
      ModuleVersion was = old.require(is.path()).map(ModFile.Require::module).orElse(is);
      if (!asked.contains(is.path()) && Versions.compare(is.version(), was.version()) < 0) {
        lowered.add(is);
      }
    }
    return lowered;
  }

  private void lower(Stage stage, List<ModFile> modules, List<ModuleVersion> versions)
      throws IOException {
    if (versions.isEmpty()) {
      return;
    }
    List<Map<String, String>> selected =
        FetchFailure.unlessAny(
            modules,
            ModFile::dir,
            bench.progress(),
            module -> bench.go().buildList(stage, Workspace.alone(module)).selected());
    for (int i = 0; i < modules.size(); i++) {
      for (ModuleVersion to : versions) {
        if (Versions.compare(selected.get(i).getOrDefault(to.path(), to.version()), to.version())
            > 0) {
          lower(stage.now(modules.get(i)), to);
        }
      }
    }
  }

  private void lower(ModFile module, ModuleVersion to) {
    String earlier = asked.getOrDefault(module.dir(), Map.of()).get(to.path());
    if (module.require(to.path()).isEmpty() && earlier == null) {
      incidental.computeIfAbsent(module.dir(), dir -> new HashSet<>()).add(to.path());
    }
    get(
        module,
        to.path(),
        earlier != null && Versions.compare(earlier, to.version()) < 0 ? earlier : to.version());
  }
}
