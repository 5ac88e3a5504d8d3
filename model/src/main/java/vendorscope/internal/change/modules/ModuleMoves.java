package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

/** Turns use, add and remove into what is asked of each module. */
final class ModuleMoves {
  private final Planner.Context context;
  private final OwnModules own;
  private final StagedGo go;
  private final Tidiness tidiness;
  private final Stage stage;
  private final Goal goal;
  private final Queries queries;
  private final Requests requests;

  /** The paths that are added at a version of the user's choosing. */
  private final Set<String> versioned = new HashSet<>();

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
    requests = new Requests(own, go, tidiness, stage, goal, context.progress());
    this.tidiness = tidiness;
    this.stage = stage;
    this.goal = goal;
    queries = new Queries(go, context.progress());
  }

  void apply(ModuleEdits edits) throws IOException {
    for (Change.Use use : edits.uses) {
      use(use, edits.uses.size() > 1 || edits.anyUpdate() || !edits.floors.isEmpty());
    }
    for (Change.Add add : edits.additions) {
      add(add);
    }
    for (Change.Remove remove : edits.removals) {
      remove(remove.dependency());
    }
    // A line that is added by itself can be taken out again without a trace.
    for (Map.Entry<Path, Set<String>> each :
        requests.carryOut(!edits.additions.isEmpty()).entrySet()) {
      noteNewLines(own.in(each.getKey()).orElseThrow(), each.getValue());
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
    build.holders(name).forEach(member -> requests.raise(member, name, version));
    Dependency dependency = build.dependency(name);
    String current = dependency.source() == null ? dependency.version() : dependency.constraint();
    if (current != null && Versions.compare(version, current) < 0) {
      requests.lower(build.files(), new ModuleVersion(name, version));
    }
  }

  /**
   * The go line cannot be lower than that of a module taken by folder, so those are lowered with
   * it.
   */
  private void moveGo(String line, String version) {
    String query = line.equals("go") ? version.replaceFirst("^(go|v)", "") : version;
    for (Workspace build : Build.all(context.project(), own).stream().map(Build::files).toList()) {
      if (line.equals("go") && query.matches("\\d+\\.\\d+[.a-z]+\\d+")) {
        goal.want(build, line, query);
      }
      for (ModFile module : own.within(build)) {
        if (build.member(module.module()).isPresent()
            || (line.equals("go")
                && Versions.goRelease(query)
                && Versions.compareGo(module.go(), query) > 0)) {
          requests.get(module, line, query);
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
    if (!add.version().isEmpty()) {
      versioned.add(path);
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
        requests.get(
            member, path, add.version().isEmpty() ? "upgrade" : Queries.checked(add.version()));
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
          tidiness.reconsider(stage, member);
          continue;
        }
        String importer = chain.get(chain.size() - 2).replaceFirst("\\.test$", "");
        goal.importers.put(name, importer);
        requireUnimported(
            name,
            chain.size() == 2 && member.values("tool").isEmpty() ? List.of(importer) : List.of());
        requests.get(member, name, Goal.NONE);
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
  private void noteNewLines(ModFile module, Set<String> paths) throws IOException {
    ModFile now = stage.now(module);
    Set<String> required =
        now.requires().stream().map(require -> require.module().path()).collect(Collectors.toSet());
    for (String path : new TreeSet<>(paths)) {
      String name = ImportPaths.longestPrefix(path, required).orElse("");
      if (name.isEmpty()) {
        continue;
      }
      goal.named.remove(path);
      goal.named.add(name);
      Workspace build = own.buildOf(module);
      if (versioned.contains(path) && !goal.of(build).containsKey(name)) {
        goal.want(build, name, now.require(name).orElseThrow().module().version());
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
}
