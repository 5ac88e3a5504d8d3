package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Planner;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.modules.ModEdits;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.GoException;
import vendorscope.internal.upstream.Parallel;

/**
 * Sets, adds and removes requirements, and moves the go line. A requirement rises by an edit of its
 * line. To lower one, {@code go get} runs once in each module that is in the way, with all that is
 * asked of that module.
 */
final class ModuleMoves {
  private final Planner.Context context;
  private final OwnModules own;
  private final StagedGo go;
  private final Tidiness tidiness;
  private final Stage stage;
  private final Goal goal;
  private final Queries queries;

  /** By each module's folder, the version or query for each path. */
  private final Map<Path, Map<String, String>> asked = new TreeMap<>();

  private final Set<Path> needingGet = new TreeSet<>();

  /**
   * The modules that are lowered only for another's sake, with the paths that they need no line
   * for.
   */
  private final Map<Path, Set<String>> incidental = new HashMap<>();

  ModuleMoves(
      Planner.Context context,
      OwnModules own,
      StagedGo go,
      Tidiness tidiness,
      Stage stage,
      Goal goal) {
    this.context = context;
    this.own = own;
    this.go = go;
    this.tidiness = tidiness;
    this.stage = stage;
    this.goal = goal;
    queries = new Queries(go, context.progress());
  }

  void apply(ModuleEdits edits) throws IOException {
    for (Change.Use use : edits.uses) {
      use(use, edits.uses.size() > 1 || edits.anyUpdate());
    }
    for (Change.Add add : edits.additions) {
      add(add);
    }
    for (Change.Remove remove : edits.removals) {
      remove(remove.dependency());
    }
    List<ModFile> modules = needingGet.stream().map(dir -> own.in(dir).orElseThrow()).toList();
    List<StagedGo.Result> results =
        Parallel.map(
            modules,
            context.progress(),
            module -> {
              tidiness.wasTidy(stage, module);
              return get(module);
            });
    for (StagedGo.Result result : results) {
      // A line that is added by itself can be taken out again without a trace.
      ModFile file = edits.additions.isEmpty() ? tidiness.toKeep(stage, result) : result.spliced();
      for (String path : incidental.getOrDefault(file.dir(), Set.of())) {
        file = ModEdits.unrequire(file, path);
      }
      stage.put(file);
      stage.putSums(file, result.sums());
    }
    for (Map.Entry<Path, Map<String, String>> each : asked.entrySet()) {
      ModFile module = own.in(each.getKey()).orElseThrow();
      if (!needingGet.contains(module.dir())) {
        each.getValue()
            .forEach(
                (path, version) ->
                    stage.put(
                        ModEdits.require(stage.now(module), new ModuleVersion(path, version))));
      }
      noteNewLines(module, each.getValue());
    }
  }

  private StagedGo.Result get(ModFile module) throws IOException {
    List<String> all =
        asked.getOrDefault(module.dir(), Map.of()).entrySet().stream()
            .map(each -> each.getKey() + "@" + each.getValue())
            .toList();
    try {
      return go.get(stage, module, all);
    } catch (GoException e) {
      throw own.writable().size() == 1
          ? e
          : new GoException("In " + own.name(module) + ", " + e.getMessage(), e.output());
    }
  }

  /**
   * {@code together} says whether other versions are asked for too, which may need a higher line
   * for a module in a folder.
   */
  private void use(Change.Use use, boolean together) throws IOException {
    String name = use.dependency();
    if (use.ofGo()) {
      moveGo(name, use.version());
      return;
    }
    for (Build build : Build.using(name, context.project(), own)) {
      Dependency dependency = build.dependency(name);
      Optional<Workspace.Replacement> replaced =
          stage.now(build.files()).replacement(new ModuleVersion(name, ""));
      if (replaced.isPresent()
          && together
          && !replaced.get().to().versioned()
          && Versions.semantic(use.version())) {
        build
            .requiring(name)
            .forEach(
                member ->
                    stage.put(
                        ModEdits.require(
                            stage.now(member),
                            new ModuleVersion(name, Queries.checked(use.version())))));
        continue;
      }
      if (replaced.isPresent()) {
        String file = own.display(replaced.get().file());
        throw new ChangeException(
            dependency.pinned()
                ? name
                    + " is pinned in "
                    + file
                    + ". Move the pin with vendorscope pin "
                    + name
                    + "@VERSION, or unpin it first."
                : name + " is replaced in " + file + ", so another version would have no effect.");
      }
      set(build, name, queries.resolve(build, name, use.version()));
    }
  }

  private void set(Build build, String name, String version) throws IOException {
    goal.want(build.files(), name, version);
    List<ModFile> holders = build.holders(name);
    holders.forEach(member -> ask(member, name, version));
    Dependency dependency = build.dependency(name);
    String current = dependency.source() == null ? dependency.version() : dependency.constraint();
    if (current == null || Versions.compare(version, current) >= 0) {
      return;
    }
    List<ModFile> modules = own.within(build.files());
    List<String> selected =
        Parallel.map(
            modules,
            context.progress(),
            module ->
                go.buildList(stage, Workspace.alone(module))
                    .selected()
                    .getOrDefault(name, version));
    for (int i = 0; i < modules.size(); i++) {
      ModFile module = modules.get(i);
      if (Versions.compare(selected.get(i), version) > 0) {
        ask(module, name, version);
        needingGet.add(module.dir());
        if (module.require(name).isEmpty()
            && holders.stream().noneMatch(holder -> holder.dir().equals(module.dir()))) {
          incidental.computeIfAbsent(module.dir(), dir -> new HashSet<>()).add(name);
        }
      }
    }
  }

  /**
   * The go line cannot be lower than that of a module taken by folder, so those are lowered with
   * it.
   */
  private void moveGo(String line, String version) {
    String query = line.equals("go") ? version.replaceFirst("^(go|v)", "") : version;
    for (Workspace build : own.opened()) {
      if (line.equals("go") && query.matches("\\d+\\.\\d+[.a-z]+\\d+")) {
        goal.want(build, line, query);
      }
      for (ModFile module : own.within(build)) {
        if (build.member(module.module()).isPresent()
            || (line.equals("go")
                && Versions.goRelease(query)
                && Versions.compareGo(module.go(), query) > 0)) {
          ask(module, line, query);
          needingGet.add(module.dir());
        }
      }
    }
  }

  private void add(Change.Add add) throws IOException {
    String path = add.dependency();
    if (!add.version().isEmpty()
        && context
            .project()
            .dependency(path)
            .filter(known -> known.constraint() != null || known.version() != null)
            .isPresent()) {
      use(new Change.Use(path, add.version()), false);
      return;
    }
    List<Build> builds = Build.all(context.project(), own);
    List<Build> concerned =
        builds.stream()
            .filter(
                build ->
                    !build.requiring(path).isEmpty()
                        || build.project().packages().values().stream()
                            .anyMatch(each -> ImportPaths.within(each.path(), path)))
            .toList();
    if (concerned.isEmpty()) {
      concerned =
          builds.stream()
              .filter(build -> build.files().root().equals(context.project().root()))
              .toList();
    }
    if (concerned.isEmpty()) {
      throw new ChangeException(
          "No module imports " + path + " yet. Add it from the folder of the one that will.");
    }
    for (Build build : concerned) {
      List<ModFile> importing =
          build.files().members().stream()
              .filter(
                  member ->
                      member.require(path).isPresent()
                          || build.project().packages().values().stream()
                              .anyMatch(
                                  each ->
                                      each.copy().name().equals(member.module())
                                          && build.project().importsOf(each).stream()
                                              .anyMatch(
                                                  imported ->
                                                      ImportPaths.within(imported.path(), path))))
              .toList();
      for (ModFile member : importing.isEmpty() ? build.holders(path) : importing) {
        ask(member, path, add.version().isEmpty() ? "upgrade" : Queries.checked(add.version()));
        needingGet.add(member.dir());
      }
    }
  }

  /**
   * A module that only dependencies import goes as with {@code go get X@none}, which lowers those.
   */
  private void remove(String name) throws IOException {
    List<String> tools =
        context.project().modules().tools().stream()
            .filter(
                tool ->
                    ImportPaths.longestPrefix(
                            tool,
                            context.project().dependencies().stream()
                                .map(Dependency::name)
                                .collect(Collectors.toSet()))
                        .equals(Optional.of(name)))
            .toList();
    if (!tools.isEmpty()) {
      throw new ChangeException(
          name
              + " cannot be removed: a tool line needs "
              + Words.some(tools)
              + ". Drop that first: go get -tool "
              + tools.get(0)
              + "@none");
    }
    for (Build build : Build.using(name, context.project(), own)) {
      Project project = build.project();
      requireUnimported(
          name,
          project.packages().values().stream()
              .filter(
                  each ->
                      each.origin() == Origin.LOCAL
                          && project.importsOf(each).stream()
                              .anyMatch(imported -> imported.copy().name().equals(name)))
              .map(GoPackage::path)
              .sorted()
              .toList());
      goal.want(build.files(), name, Goal.NONE);
      build.files().files().forEach(file -> stage.put(ModEdits.unpin(stage.now(file), name)));
      for (ModFile member : build.holders(name)) {
        List<String> chain = why(stage.original(), member, name, true);
        goal.unsettled.add(member.dir());
        if (chain.size() < 2) {
          stage.put(ModEdits.unrequire(stage.now(member), name));
          continue;
        }
        String importer = chain.get(chain.size() - 2).replaceFirst("\\.test$", "");
        goal.importers.put(name, importer);
        requireUnimported(
            name,
            chain.size() == 2 && member.values("tool").isEmpty() ? List.of(importer) : List.of());
        ask(member, name, Goal.NONE);
        needingGet.add(member.dir());
      }
    }
  }

  private static void requireUnimported(String name, List<String> importers) {
    if (!importers.isEmpty()) {
      throw new ChangeException(
          name + " cannot be removed: it is imported by " + Words.some(importers) + ".");
    }
  }

  /** Finds the module that each new line is for, and whether anything imports it. */
  private void noteNewLines(ModFile module, Map<String, String> paths) throws IOException {
    ModFile now = stage.now(module);
    Set<String> required =
        now.requires().stream().map(require -> require.module().path()).collect(Collectors.toSet());
    for (Map.Entry<String, String> each : paths.entrySet()) {
      Optional<String> provider = ImportPaths.longestPrefix(each.getKey(), required);
      if (provider.isEmpty()
          || each.getValue().equals(Goal.NONE)
          || incidental.getOrDefault(module.dir(), Set.of()).contains(each.getKey())) {
        continue;
      }
      String name = provider.get();
      goal.named.remove(each.getKey());
      goal.named.add(name);
      if (!each.getValue().equals("upgrade")
          && now.replaces(name).isEmpty()
          && !goal.of(own.buildOf(module)).containsKey(name)
          && module.require(name).isEmpty()) {
        goal.want(own.buildOf(module), name, now.require(name).orElseThrow().module().version());
      }
      if (module.require(name).isEmpty() && why(stage, module, name, false).isEmpty()) {
        goal.keepingUnused.add(module.dir());
        stage.note(
            "Nothing imports "
                + name
                + " yet, so it is not vendored, and go mod tidy would remove it.");
      }
    }
  }

  /**
   * The shortest chain of imports to a module on any platform, or none. {@code vendored} leaves out
   * the tests of dependencies.
   */
  private List<String> why(Stage state, ModFile module, String name, boolean vendored)
      throws IOException {
    return go.alone(state, module, List.of("mod", "why", "-m", "-vendor=" + vendored, name))
        .out()
        .lines()
        .filter(line -> !line.isBlank() && !line.matches("[#(].*"))
        .toList();
  }

  private void ask(ModFile module, String path, String version) {
    asked.computeIfAbsent(module.dir(), dir -> new TreeMap<>()).put(path, version);
    goal.unsettled.add(module.dir());
  }
}
