package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import vendorscope.internal.machine.Parallel;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.modules.ModEdits;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.GoException;

/**
 * What is asked of each module, and the way to get it. A requirement rises by an edit of its line.
 * Anything else takes {@code go get}, which runs once in a module with all that is asked of it.
 */
final class Requests {
  private final OwnModules own;
  private final StagedGo go;
  private final Tidiness tidiness;
  private final Stage stage;
  private final Goal goal;
  private final Progress progress;

  /** By each module's folder, the version or query for each path. */
  private final Map<Path, Map<String, String>> asked = new TreeMap<>();

  private final Set<Path> needingGet = new TreeSet<>();

  /**
   * The modules that are lowered only for another's sake, with the paths that they need no line
   * for.
   */
  private final Map<Path, Set<String>> incidental = new HashMap<>();

  Requests(
      OwnModules own, StagedGo go, Tidiness tidiness, Stage stage, Goal goal, Progress progress) {
    this.own = own;
    this.go = go;
    this.tidiness = tidiness;
    this.stage = stage;
    this.goal = goal;
    this.progress = progress;
  }

  /** Asks for a version that is no lower than the one in use. */
  void raise(ModFile module, String path, String version) {
    asked.computeIfAbsent(module.dir(), dir -> new TreeMap<>()).put(path, version);
    goal.unsettled.add(module.dir());
  }

  /** Asks for anything that {@code go get} takes after the @. */
  void get(ModFile module, String path, String query) {
    raise(module, path, query);
    needingGet.add(module.dir());
  }

  /**
   * Lowers a module in each member of a build, and each module that it takes by folder, that
   * selects more.
   */
  void lower(Workspace build, ModuleVersion to) throws IOException {
    lower(own.within(build), List.of(to));
  }

  /**
   * Puts it all into the stage, and returns what was asked, by each module's folder.
   *
   * @param splice whether to keep the layout of every file, even if it is go's own
   */
  Map<Path, Set<String>> carryOut(boolean splice) throws IOException {
    Map<Path, Set<String>> all = new TreeMap<>();
    asked.forEach(
        (dir, paths) ->
            all.put(
                dir,
                paths.keySet().stream()
                    .filter(
                        path ->
                            !Goal.NONE.equals(paths.get(path))
                                && !incidental.getOrDefault(dir, Set.of()).contains(path))
                    .collect(Collectors.toSet())));
    asked.forEach(
        (dir, paths) -> {
          if (!needingGet.contains(dir)) {
            paths.forEach(
                (path, version) ->
                    stage.put(
                        ModEdits.require(
                            stage.now(own.in(dir).orElseThrow()),
                            new ModuleVersion(path, version))));
          }
        });
    // What go get lowers along the way has to come down in the modules that would raise it again,
    // too.
    while (!needingGet.isEmpty()) {
      List<ModFile> modules =
          needingGet.stream().map(dir -> stage.now(own.in(dir).orElseThrow())).toList();
      List<StagedGo.Result> results = Parallel.map(modules, progress, this::runGet);
      for (StagedGo.Result result : results) {
        ModFile file = splice ? result.spliced() : tidiness.toKeep(stage, result);
        for (String path : incidental.getOrDefault(file.dir(), Set.of())) {
          file = ModEdits.unrequire(file, path);
        }
        stage.put(file);
        stage.putSums(file, result.sums());
      }
      Map<Path, Map<String, String>> done = new HashMap<>(asked);
      asked.clear();
      needingGet.clear();
      incidental.clear();
      for (ModFile old : modules) {
        lower(
            own.within(own.buildOf(old)).stream()
                .filter(other -> !other.dir().equals(old.dir()))
                .toList(),
            stage.now(old).requires().stream()
                .map(ModFile.Require::module)
                .filter(
                    now ->
                        !done.getOrDefault(old.dir(), Map.of()).containsKey(now.path())
                            && old.require(now.path())
                                .filter(
                                    line ->
                                        Versions.compare(now.version(), line.module().version())
                                            < 0)
                                .isPresent())
                .toList());
      }
    }
    return all;
  }

  private void lower(List<ModFile> modules, List<ModuleVersion> versions) throws IOException {
    if (versions.isEmpty()) {
      return;
    }
    List<Map<String, String>> selected =
        Parallel.map(
            modules, progress, module -> go.buildList(stage, Workspace.alone(module)).selected());
    for (int i = 0; i < modules.size(); i++) {
      ModFile module = stage.now(modules.get(i));
      for (ModuleVersion to : versions) {
        String earlier = asked.getOrDefault(module.dir(), Map.of()).get(to.path());
        if (Versions.compare(selected.get(i).getOrDefault(to.path(), to.version()), to.version())
            > 0) {
          if (module.require(to.path()).isEmpty() && earlier == null) {
            incidental.computeIfAbsent(module.dir(), dir -> new HashSet<>()).add(to.path());
          }
          get(
              module,
              to.path(),
              earlier != null && Versions.compare(earlier, to.version()) < 0
                  ? earlier
                  : to.version());
        }
      }
    }
  }

  private StagedGo.Result runGet(ModFile module) throws IOException {
    try {
      tidiness.wasTidy(stage, module);
      return go.get(
          stage,
          module,
          asked.getOrDefault(module.dir(), Map.of()).entrySet().stream()
              .map(each -> each.getKey() + "@" + each.getValue())
              .toList());
    } catch (GoException e) {
      throw own.placed(module, e);
    }
  }
}
