package vendorscope.internal.change.modules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.PinForm;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Versions;
import vendorscope.internal.save.Note;
import vendorscope.internal.tool.modules.GoSum;
import vendorscope.internal.tool.modules.ModEdits;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;

/**
 * Pins a module with {@code replace X => X vN}, in go.work if there is one, and unpins it. These
 * are edits of text; the goal says whether go has to follow them up.
 */
record ReplacePins(Workbench bench, Queries queries) {

  Draft pinned(Draft start, Build build, Change.Pin pin) throws IOException {
    String name = pin.dependency();
    Workspace files = build.files();
    Dependency dependency = build.dependency(name);
    // With a fork in use, the version in use is not one of this module's.
    String current = dependency.source() == null ? dependency.version() : null;
    String query =
        requireNonNullElse(pin.version(), requireNonNullElse(dependency.constraint(), "latest"));
    String version =
        current != null && pin.staysAt(dependency) ? current : queries.resolve(build, name, query);
    List<String> overridden =
        files.files().stream()
            .flatMap(file -> file.replaces(name).stream())
            .filter(replace -> !replace.pin())
            .map(replace -> "\"replace " + replace.from() + " => " + replace.to() + "\"")
            .toList();
    Draft draft =
        start
            .edit(files.top(), now -> ModEdits.pin(now, name, version, pin.reason()))
            .plus(firstReplace(files, pin));
    if (!overridden.isEmpty() && !(files.work() != null && dependency.pinned())) {
      draft =
          draft.plus(
              Remarks.question(
                  "The pin of "
                      + name
                      + " would take the place of "
                      + String.join(" and ", overridden)
                      + ", and unpinning does not bring that back."));
    }
    if (!version.equals(current)) {
      bench.go().upstream().download(new ModuleVersion(name, version));
      draft = draft.plus(Goal.using(files, name, version));
    }
    if (!version.equals(current)
        || !overridden.isEmpty()
        || movesOthers(build, start.stage(), draft.stage())) {
      draft = draft.plus(moving(files));
    }
    // A pin hides the go.mod of every other version, so a tidy go.sum has no lines for those.
    if (files.work() == null
        && !dependency.pinned()
        && sumsOthers(draft.stage(), files.top(), new ModuleVersion(name, version))) {
      draft = draft.plus(Goal.reaching(Goal.Depth.SUMS));
    }
    return draft.plus(ModulePins.outcome(name, version, current));
  }

  private Remarks firstReplace(Workspace files, Change.Pin pin) {
    if (files.work() != null || !files.top().replaces().isEmpty()) {
      return Remarks.NONE;
    }
    String text =
        bench.project().wholeRepository()
            ? "This adds the first replace to some go.mod files. With one, \"go install"
                + " MODULE@version\" no longer works, and modules that import them ignore the"
                + " pin."
            : "This adds the first replace to go.mod. With one, \"go install "
                + files.top().module()
                + "@version\" no longer works, and modules that import this one ignore the pin.";
    boolean avoidable =
        pin.form() == null
            && !bench.project().dependency(pin.dependency()).orElseThrow().pinned()
            && files.top().require(pin.dependency()).isPresent();
    return Remarks.note(
        Note.of(
            text,
            avoidable
                ? new Advice[] {
                  new Advice("To pin without one", pin.as(PinForm.COMMENT), bench.adviceFlags())
                }
                : new Advice[0]));
  }

  Draft unpinned(Draft start, Build build, String name) {
    Workspace files = build.files();
    ModuleVersion pinned =
        new ModuleVersion(name, requireNonNull(build.dependency(name).version()));
    String selected = bench.selected(start.stage(), files).getOrDefault(name, pinned.version());
    Draft draft = start;
    for (ModFile file : files.files()) {
      draft = draft.edit(file, now -> ModEdits.unpin(now, name));
    }
    if (draft.stage().now(files).replacement(new ModuleVersion(name, selected)).isPresent()) {
      draft =
          draft
              .plus(moving(files))
              .plus(Remarks.note("Another replace of " + name + " takes effect again."));
    } else if (build.excludes().contains(pinned)) {
      draft =
          draft
              .plus(moving(files))
              .plus(
                  Remarks.note(
                      pinned + " is excluded in go.mod, so the code cannot stay at that version."));
    } else if (!selected.equals(pinned.version())) {
      draft = requiring(draft, build, pinned).plus(moving(files));
    } else if (movesOthers(build, start.stage(), draft.stage())
        || lacksSums(draft.stage(), files, name)) {
      draft = draft.plus(moving(files));
    }
    // Go writes a block that is left with one line as a plain line.
    boolean untidies =
        files.work() == null
            ? files.top().replaces(name).stream().anyMatch(replace -> replace.line().block() >= 0)
                || mayNeedMoreSums(draft.stage(), files.top(), pinned)
            : files.members().stream().anyMatch(draft.stage()::changed);
    return untidies ? draft.plus(Goal.reaching(Goal.Depth.SUMS)) : draft;
  }

  /** Dropping the replace alone would jump to whatever the require lines have drifted to. */
  private Draft requiring(Draft start, Build build, ModuleVersion pinned) {
    Draft draft = start;
    for (ModFile member : build.holders(pinned.path())) {
      draft = draft.require(member, pinned);
    }
    for (ModFile module : bench.own().within(build.files())) {
      ModuleVersion line =
          module.require(pinned.path()).map(ModFile.Require::module).orElse(pinned);
      if (Versions.compare(line.version(), pinned.version()) > 0) {
        draft = draft.require(module, pinned);
      }
    }
    return draft;
  }

  private static Goal moving(Workspace files) {
    return Goal.settling(files.work() == null ? files.members() : List.of());
  }

  /**
   * A pin hides the go.mod of every other version of its module, whose requirements counted too.
   */
  private boolean movesOthers(Build build, Stage before, Stage after) {
    Map<String, String> was = bench.selected(before, build.files());
    Map<String, String> now = bench.selected(after, build.files());
    return build.project().dependencies().stream()
        .map(Dependency::name)
        .anyMatch(
            name ->
                was.containsKey(name)
                    && now.containsKey(name)
                    && !was.get(name).equals(now.get(name)));
  }

  private static boolean sumsOthers(Stage stage, ModFile file, ModuleVersion pinned) {
    return new GoSum(stage.sums(file))
        .modules().stream()
            .anyMatch(module -> module.path().equals(pinned.path()) && !module.equals(pinned));
  }

  /** While the pin stood, go mod tidy may have dropped the sums of the versions that it hid. */
  private boolean lacksSums(Stage stage, Workspace files, String name) {
    GoSum sums = new GoSum(stage.sums(files.top()));
    return files.work() == null
        && stage.buildList(files, bench.cache()).consulted().stream()
            .anyMatch(module -> module.path().equals(name) && !sums.hasGoMod(module));
  }

  /** Whether any go.mod that a tidy reads may ask for another version than the pinned one. */
  private boolean mayNeedMoreSums(Stage stage, ModFile module, ModuleVersion pinned) {
    Stream<Path> cached =
        new GoSum(stage.sums(module)).modules().stream().map(bench.cache()::goMod);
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
