package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.change.Planner;
import vendorscope.internal.machine.Parallel;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.GoException;

/**
 * Has the real go command confirm the final text of a plan, and refuses the plan with the reason if
 * it does not.
 */
final class PlanCheck {

  private final OwnModules own;
  private final StagedGo go;
  private final Goal goal;
  private final Project project;
  private final Progress progress;

  /** What {@link #prepare} has found, by the edits that it was given. */
  private final Map<Map<Path, String>, Optional<Loaded>> prepared = new ConcurrentHashMap<>();

  PlanCheck(Planner.Context context, OwnModules own, StagedGo go, Goal goal) {
    this.own = own;
    this.go = go;
    this.goal = goal;
    project = context.project();
    progress = context.progress();
  }

  /** Lists the moved packages of the only module ahead, in case its files stay as they are. */
  void prepare(Stage stage) throws IOException {
    Workspace module = Workspace.alone(own.writable().iterator().next());
    prepared.put(Map.copyOf(stage.edits()), loadMoved(stage, module));
  }

  /**
   * Checks the settled modules and every workspace that holds a changed file, and records the sums
   * that go adds for those.
   */
  void check(Stage stage, Settler.Settled settled) throws IOException {
    progress.report("Checking the result with go");
    List<Workspace> builds =
        new ArrayList<>(
            own.workspaces().stream()
                .filter(
                    workspace ->
                        !goal.of(workspace).isEmpty()
                            || workspace.files().stream().anyMatch(stage::changed)
                            || own.within(workspace).stream().anyMatch(stage::asksAnew))
                .toList());
    settled.modules().forEach(module -> builds.add(Workspace.alone(module)));
    List<Optional<Loaded>> results =
        Parallel.map(builds, progress, build -> check(stage, build, settled.tidied()));
    if (!settled.doubts().isEmpty()) {
      throw settled.doubts().get(0);
    }
    for (ModFile module : settled.modules()) {
      checkOwnRequirements(stage, module);
    }
    for (int i = 0; i < builds.size(); i++) {
      ModFile work = builds.get(i).work();
      if (work != null) {
        results.get(i).ifPresent(loaded -> stage.putSums(work, loaded.sums()));
      }
    }
  }

  /** Empty if go refuses the build as it is on disk, too. */
  private Optional<Loaded> check(Stage stage, Workspace build, Set<Path> tidied)
      throws IOException {
    boolean open =
        own.opened().stream().anyMatch(each -> each.top().file().equals(build.top().file()));
    Map<String, String> wanted = open ? goal.of(build) : Map.of();
    Loaded loaded;
    try {
      Optional<Loaded> quick =
          build.work() == null && tidied.contains(build.root())
              ? loadMoved(stage, build)
              : Optional.empty();
      loaded = quick.isPresent() ? quick.get() : Loaded.of(go, stage, build, false);
      // Packages load without the go.mod files that they do not need, but go get and tidy do not.
      if (!go.buildList(stage, build).complete()
          && go.buildList(stage.original(), build).complete()) {
        go.in(stage, build, List.of("mod", "graph"));
      }
    } catch (GoException e) {
      if (!open && e.output().judgesCode() && loadIfPossible(stage.original(), build).isEmpty()) {
        return Optional.empty();
      }
      throw new GoException(
          "With this change go would refuse " + own.display(build.top()) + ". " + e.getMessage(),
          e.output());
    }
    checkVersions(stage, build, wanted, loaded);
    Map<String, String> errors = new TreeMap<>(loaded.errors());
    if (!errors.isEmpty()) {
      loadIfPossible(stage.original(), build)
          .ifPresent(before -> errors.keySet().removeAll(before.errors().keySet()));
    }
    if (!errors.isEmpty()) {
      throw notLoading(stage, build, errors);
    }
    return Optional.of(loaded);
  }

  private Optional<Loaded> loadMoved(Stage stage, Workspace module) throws IOException {
    Optional<Loaded> known = prepared.get(stage.edits());
    if (known != null) {
      return known;
    }
    for (Build open : Build.all(project, own)) {
      if (open.files().top().file().equals(module.top().file())
          && go.standIns(stage, module.top()).none()) {
        return new MovedPackages(go, stage, open).load(goal.of(module).keySet());
      }
    }
    return Optional.empty();
  }

  private Optional<Loaded> loadIfPossible(Stage stage, Workspace build) throws IOException {
    try {
      return Optional.of(Loaded.of(go, stage, build, false));
    } catch (GoException e) {
      if (e.kind() == ChangeException.Kind.UNAVAILABLE) {
        throw e;
      }
      // A go.mod that is merely behind hides the errors that the packages had all along.
      return build.work() == null
              && e.output().needsUpdating()
              && own.buildOf(build.top()).work() == null
          ? Optional.of(Loaded.of(go, stage, build, true))
          : Optional.empty();
    }
  }

  private void checkVersions(
      Stage stage, Workspace build, Map<String, String> wanted, Loaded loaded) throws IOException {
    List<String> names = wanted.keySet().stream().filter(name -> !name.equals("go")).toList();
    Workspace now = stage.now(build);
    for (ModFile member : now.members()) {
      if (!wanted.getOrDefault("go", member.go()).equals(member.go())) {
        throw new ChangeException(
            "The go line of "
                + own.display(member)
                + " cannot be "
                + wanted.get("go")
                + ": a module that it imports needs Go "
                + member.go()
                + ". Downgrade that module too, or use go@"
                + member.go()
                + ".");
      }
    }
    Map<String, String> selected =
        loaded.versions().keySet().containsAll(names)
            ? loaded.versions()
            : selected(stage, build, names);
    for (String name : names) {
      String version = Objects.requireNonNull(wanted.get(name));
      String found = selected.getOrDefault(name, "");
      boolean listed = now.members().stream().anyMatch(member -> member.require(name).isPresent());
      if (version.equals(Goal.NONE)) {
        if (listed || loaded.modules().containsValue(name)) {
          throw new ChangeException(
              name
                  + " cannot be removed: "
                  + (goal.importers.containsKey(name)
                      ? "it is imported by " + goal.importers.get(name) + "."
                      : "go mod tidy puts it back, for the tests of a dependency. See: go mod why"
                          + " -m "
                          + name));
        }
        continue;
      }
      String used =
          now.replacement(new ModuleVersion(name, found))
              .filter(line -> line.replace().pin())
              .map(line -> line.to().version())
              .orElse(found);
      // Another change may have left nothing that needs it.
      boolean gone =
          !listed
              && !loaded.modules().containsValue(name)
              && (found.isEmpty() || Versions.compare(found, version) < 0);
      if (!used.equals(version) && !gone) {
        throw notSelected(stage, build, new ModuleVersion(name, version), found, loaded);
      }
    }
  }

  private Map<String, String> selected(Stage stage, Workspace build, List<String> names)
      throws IOException {
    Map<String, String> selected = new HashMap<>();
    go.in(
            stage,
            build,
            Stream.concat(
                    Stream.of("list", "-mod=readonly", "-m", "-e", "-f", "{{.Path}} {{.Version}}"),
                    names.stream())
                .toList())
        .out()
        .lines()
        .map(line -> line.split(" ", -1))
        .forEach(words -> selected.put(words[0], words[1]));
    return selected;
  }

  private ChangeException notSelected(
      Stage stage, Workspace build, ModuleVersion wanted, String found, Loaded loaded)
      throws IOException {
    List<String> absent =
        absentFrom(
            wanted,
            loaded.modules().entrySet().stream()
                .filter(
                    each ->
                        each.getValue().equals(wanted.path())
                            && loaded.imported().contains(each.getKey()))
                .map(Map.Entry::getKey)
                .toList());
    if (!absent.isEmpty()) {
      return lacksPackages(wanted, absent);
    }
    List<String> asking = asking(stage, build, wanted);
    return new ChangeException(
        wanted
            + " cannot be used"
            + where(build)
            + ": Go would select "
            + found
            + ", because "
            + (asking.isEmpty() ? "what is imported needs it" : Words.some(asking))
            + ". Use "
            + found
            + ", downgrade the modules that require it too, or override them with a pin:"
            + " vendorscope pin "
            + wanted.path()
            + "@"
            + wanted.version());
  }

  /**
   * Who asks for more than a version. The repository's own modules only repeat it, so they count
   * only if they cannot be written.
   */
  private List<String> asking(Stage stage, Workspace build, ModuleVersion module) {
    Set<String> taken = own.within(build).stream().map(ModFile::module).collect(Collectors.toSet());
    Map<String, String> all = stage.buildList(build, go.cache()).askingForMore(module);
    own.within(build)
        .forEach(
            each ->
                all.putAll(
                    stage.buildList(Workspace.alone(each), go.cache()).askingForMore(module)));
    if (!taken.containsAll(all.keySet())) {
      all.keySet().removeAll(taken);
    }
    return all.entrySet().stream()
        .map(
            each ->
                each.getKey()
                    + build
                        .replacement(new ModuleVersion(each.getKey(), ""))
                        .filter(line -> !line.to().versioned())
                        .map(line -> " in " + line.to().path())
                        .orElse("")
                    + " requires "
                    + each.getValue())
        .toList();
  }

  private ChangeException notLoading(Stage stage, Workspace build, Map<String, String> errors)
      throws IOException {
    GoException said =
        Loaded.failure(
            "With this change " + own.display(build.top()) + " would no longer load:\n", errors);
    if (said.kind() != ChangeException.Kind.UNAVAILABLE) {
      Workspace now = stage.now(build);
      Map<String, String> selected = stage.buildList(build, go.cache()).selected();
      for (String path : errors.keySet()) {
        Optional<ModuleVersion> provider =
            ImportPaths.longestPrefix(path, selected.keySet())
                .map(name -> new ModuleVersion(name, selected.getOrDefault(name, "")))
                .map(now::replaced);
        if (provider.isPresent() && go.cache().code(provider.get()).isPresent()) {
          List<String> absent =
              absentFrom(
                  provider.get(),
                  errors.keySet().stream()
                      .filter(
                          each ->
                              ImportPaths.longestPrefix(each, selected.keySet())
                                  .equals(Optional.of(provider.get().path())))
                      .toList());
          if (!absent.isEmpty()) {
            return lacksPackages(provider.get(), absent);
          }
        }
      }
    }
    return said;
  }

  private List<String> absentFrom(ModuleVersion module, List<String> packages) throws IOException {
    if (go.cache().code(module).isEmpty()) {
      go.upstream().download(module);
    }
    Path code =
        go.cache()
            .code(module)
            .orElseThrow(
                () -> new ChangeException(module + " did not arrive in the module cache."));
    return packages.stream()
        .filter(path -> GoFiles.in(code.resolve(ImportPaths.below(path, module.path()))).isEmpty())
        .sorted()
        .toList();
  }

  private static ChangeException lacksPackages(ModuleVersion module, List<String> absent) {
    return new ChangeException(
        ChangeException.Kind.MISSING_PACKAGE,
        module
            + " has no package "
            + Words.some(absent)
            + ", which the project uses. Choose a version that has, or move what imports it in the"
            + " same change.",
        null);
  }

  private void checkOwnRequirements(Stage stage, ModFile module) {
    Set<String> paths = own.byPath().keySet();
    Workspace alone = Workspace.alone(module);
    for (ModFile.Require line : stage.now(module).requires()) {
      String path = line.module().path();
      Optional<ModuleVersion> old = module.require(path).map(ModFile.Require::module);
      // A line that was behind already has to move with any change.
      if (paths.contains(path)
          && !goal.named.contains(path)
          && old.isPresent()
          && !old.get().equals(line.module())
          && !line.module()
              .version()
              .equals(stage.original().buildList(alone, go.cache()).selected().get(path))) {
        List<String> asking = asking(stage, alone, old.get());
        throw new ChangeException(
            "This would move the requirement of "
                + own.display(module)
                + " on the repository's own "
                + path
                + " from "
                + old.get().version()
                + " to "
                + line.module().version()
                + (asking.isEmpty() ? "" : ", because " + Words.some(asking))
                + ". To agree, add "
                + path
                + "@"
                + line.module().version()
                + " to the same vendorscope use.");
      }
    }
  }

  private String where(Workspace build) {
    return project.wholeRepository() ? " in " + own.name(build.top()) : "";
  }
}
