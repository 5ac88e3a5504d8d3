package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Planner;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.modules.GoSum;
import vendorscope.internal.tool.modules.ModEdits;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;

/**
 * Pins a module with {@code replace X => X vN}, in go.work if there is one, and unpins it. These
 * are edits of text; it says whether go has to follow them up.
 */
final class ModulePins {
  private final Planner.Context context;
  private final OwnModules own;
  private final StagedGo go;
  private final Queries queries;
  private final Stage stage;
  private final Goal goal;
  private final Set<String> outcomes = new LinkedHashSet<>();
  private boolean movesCode;
  private boolean disturbsSums;

  ModulePins(Planner.Context context, OwnModules own, StagedGo go, Stage stage, Goal goal) {
    this.context = context;
    this.own = own;
    this.go = go;
    this.stage = stage;
    this.goal = goal;
    queries = new Queries(go, context.progress());
  }

  /** Whether any build gets other code, which takes the go command. */
  boolean movesCode() {
    return movesCode;
  }

  /** Whether the code stays, but a tidy go.sum or go.mod would no longer be tidy. */
  boolean disturbsSums() {
    return disturbsSums;
  }

  Set<String> outcomes() {
    return outcomes;
  }

  /** Pins in every open build that has the dependency. */
  void pin(Change.Pin pin) throws IOException {
    for (Build build : Build.using(pin.dependency(), context.project(), own)) {
      pin(build, pin);
    }
  }

  /**
   * Moves each pin to the highest release of the major that is in use; with none, to the newest
   * commit.
   */
  void repin(String name) throws IOException {
    for (Build build : pinning(name)) {
      String current = Objects.requireNonNull(build.dependency(name).version());
      String major = current.substring(0, current.indexOf('.') + 1);
      context.progress().report("Looking up " + name);
      List<String> all = go.upstream().versions(name, false);
      String newest =
          all.isEmpty()
              ? go.upstream().resolve(name, "latest").version()
              : all.stream()
                  .filter(version -> version.startsWith(major) && !Versions.prerelease(version))
                  .findFirst()
                  .orElse(current);
      pin(build, new Change.Pin(name, Versions.max(current, newest), null));
    }
  }

  void unpin(String name) {
    pinning(name).forEach(build -> unpin(build, name));
    outcomes.add("Unpin " + name);
  }

  private List<Build> pinning(String name) {
    return Build.all(context.project(), own).stream()
        .filter(build -> build.project().dependency(name).filter(Dependency::pinned).isPresent())
        .toList();
  }

  private void pin(Build build, Change.Pin pin) throws IOException {
    String name = pin.dependency();
    Workspace files = build.files();
    Dependency dependency = build.dependency(name);
    List<String> overridden =
        files.files().stream()
            .flatMap(file -> file.replaces(name).stream())
            .filter(replace -> !replace.pin())
            .map(replace -> "\"replace " + replace.from() + " => " + replace.to() + "\"")
            .toList();
    // With a fork in use, the version in use is not one of this module's.
    String current = dependency.source() == null ? dependency.version() : null;
    String version =
        current != null && pin.staysAt(dependency)
            ? current
            : queries.resolve(
                build,
                name,
                Objects.requireNonNullElse(
                    pin.version(), Objects.requireNonNullElse(dependency.constraint(), "latest")));
    if (!overridden.isEmpty() && !(files.work() != null && dependency.pinned())) {
      context
          .plan()
          .question(
              "The pin of "
                  + name
                  + " would take the place of "
                  + String.join(" and ", overridden)
                  + ", and unpinning does not bring that back.");
    }
    if (files.work() == null && files.top().replaces().isEmpty()) {
      stage.note(
          context.project().wholeRepository()
              ? "This adds the first replace to some go.mod files. With one, \"go install"
                  + " MODULE@version\" no longer works, and modules that import them ignore the"
                  + " pin."
              : "This adds the first replace to go.mod. With one, \"go install "
                  + files.top().module()
                  + "@version\" no longer works, and modules that import this one ignore the pin.");
    }
    Map<String, String> selected = stage.buildList(files, go.cache()).selected();
    stage.put(ModEdits.pin(stage.now(files.top()), name, version, pin.reason()));
    if (!version.equals(current)) {
      go.upstream().download(new ModuleVersion(name, version));
      goal.want(files, name, version);
    }
    if (!version.equals(current) || !overridden.isEmpty() || movesOthers(build, selected)) {
      move(files);
    }
    // A pin hides the go.mod of every other version, so a tidy go.sum has no lines for those.
    disturbsSums |=
        files.work() == null
            && !dependency.pinned()
            && new GoSum(stage.sums(files.top()))
                .modules().stream()
                    .anyMatch(
                        module -> module.path().equals(name) && !module.version().equals(version));
    outcomes.add(
        "Pin "
            + name
            + " at "
            + version
            + (current == null || current.equals(version) ? "" : ", from " + current));
  }

  /** Dropping the replace alone would jump to whatever the require lines have drifted to. */
  private void unpin(Build build, String name) {
    Workspace files = build.files();
    ModuleVersion pinned =
        new ModuleVersion(name, Objects.requireNonNull(build.dependency(name).version()));
    Map<String, String> before = stage.buildList(files, go.cache()).selected();
    String selected = before.getOrDefault(name, pinned.version());
    files.files().forEach(file -> stage.put(ModEdits.unpin(stage.now(file), name)));
    if (stage.now(files).replacement(new ModuleVersion(name, selected)).isPresent()) {
      move(files);
      stage.note("Another replace of " + name + " takes effect again.");
    } else if (build.excludes().contains(pinned)) {
      move(files);
      stage.note(pinned + " is excluded in go.mod, so the code cannot stay at that version.");
    } else if (!selected.equals(pinned.version())) {
      move(files);
      stage.note(
          "The requirement on "
              + name
              + " is set to "
              + pinned.version()
              + ", the version in use. Otherwise the code would jump to "
              + selected
              + ".");
      List<ModFile> holders = build.holders(name);
      holders.forEach(member -> stage.put(ModEdits.require(stage.now(member), pinned)));
      for (ModFile module : own.within(files)) {
        if (module
            .require(name)
            .filter(line -> Versions.compare(line.module().version(), pinned.version()) > 0)
            .isPresent()) {
          stage.put(ModEdits.require(stage.now(module), pinned));
        }
      }
    } else if (movesOthers(build, before) || lacksSums(files, name)) {
      move(files);
    }
    // Go writes a block that is left with one line as a plain line.
    disturbsSums |=
        files.work() == null
            && (files.top().replaces(name).stream().anyMatch(replace -> replace.line().block() >= 0)
                || mayNeedMoreSums(files.top(), pinned));
    disturbsSums |= files.work() != null && files.members().stream().anyMatch(stage::changed);
  }

  private void move(Workspace files) {
    movesCode = true;
    if (files.work() == null) {
      goal.unsettled.add(files.root());
    }
  }

  /**
   * A pin hides the go.mod of every other version of its module, whose requirements counted too.
   */
  private boolean movesOthers(Build build, Map<String, String> before) {
    Map<String, String> now = stage.buildList(build.files(), go.cache()).selected();
    return build.project().dependencies().stream()
        .map(Dependency::name)
        .anyMatch(
            name ->
                before.containsKey(name)
                    && now.containsKey(name)
                    && !before.get(name).equals(now.get(name)));
  }

  /** While the pin stood, go mod tidy may have dropped the sums of the versions that it hid. */
  private boolean lacksSums(Workspace files, String name) {
    GoSum sums = new GoSum(stage.sums(files.top()));
    return files.work() == null
        && stage.buildList(files, go.cache()).consulted().stream()
            .anyMatch(module -> module.path().equals(name) && !sums.hasGoMod(module));
  }

  /** Whether any go.mod that a tidy reads may ask for another version than the pinned one. */
  private boolean mayNeedMoreSums(ModFile module, ModuleVersion pinned) {
    Stream<Path> cached = new GoSum(stage.sums(module)).modules().stream().map(go.cache()::goMod);
    Pattern other =
        Pattern.compile(
            "(?m)(^|\\s)"
                + Pattern.quote(pinned.path())
                + "\\s+(?!"
                + Pattern.quote(pinned.version())
                + "(\\s|$))v");
    return Stream.concat(
            cached,
            module.folderReplacements().values().stream().map(dir -> dir.resolve(ModFile.GO_MOD)))
        .map(TextFile::read)
        .anyMatch(file -> !file.exists() || other.matcher(file.text()).find());
  }
}
