package vendorscope.internal.change.modules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Planner;
import vendorscope.internal.load.Modules;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.tool.modules.BuildList;
import vendorscope.internal.tool.modules.GoSum;
import vendorscope.internal.tool.modules.ModEdits;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModFile.Replace;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.VendorList;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.GoCommand;
import vendorscope.internal.upstream.ModuleVersions;

/**
 * Pins a module with {@code replace X => X vN}. A change that moves no code is a text edit and
 * needs neither Go nor the network; for any other the go command settles requirements, sums and
 * vendor/.
 */
public final class ModulePlanner implements Planner {
  private final Context context;
  private final SavePlan plan;
  private final GoSettings settings;
  private final Modules modules;
  private final Workspace before;
  private Workspace after;
  private @Nullable GoCommand go;
  private boolean needsGo;

  public ModulePlanner(Context context) {
    this.context = context;
    plan = context.plan();
    settings = new GoSettings(context.environment());
    before = Workspace.read(context.project().root(), settings, context.project().files());
    modules = new Modules(before, settings, context.project().files());
    after = before;
  }

  @Override
  public void verify(String dependency, String version) throws IOException {
    upstream(dependency).resolve(dependency, version);
  }

  @Override
  public void plan(List<Change.Edit> changes, boolean vendor) throws IOException {
    ModuleEdits edits = new ModuleEdits(changes);
    if (edits.flattenAll) {
      plan.outcome("A module has one copy of each package");
    }
    List<Change> pins = new ArrayList<>();
    for (Change change : edits.pins) {
      Change plain =
          change instanceof Change.Repin
              ? new Change.Pin(change.dependency(), newest(change.dependency()), null)
              : change;
      if (plain instanceof Change.Pin pin) {
        pin(pin);
      } else {
        unpin(plain.dependency());
      }
      pins.add(plain);
    }
    for (Change change : changes) {
      // go would otherwise raise the module again, to a version that has the package.
      if (change instanceof Change.Use use
          && Change.single(use.version())
          && !UsedPackages.of(context.project(), use.dependency()).isEmpty()) {
        ModuleVersion named = new ModuleVersion(use.dependency(), use.version());
        requirePackages(
            modules.cache().code(named).isPresent()
                ? named
                : upstream(use.dependency()).resolve(use.dependency(), use.version()));
      }
    }
    ModuleMoves moves = new ModuleMoves(context, edits.moves);
    if (moves.any()) {
      needsGo = true;
      context.progress().report("Choosing versions");
      after = moves.apply(after, new ScratchModules(go(), context));
    }
    after.files().forEach(file -> plan.write(file.file(), file.text()));
    if (edits.relock) {
      needsGo = true;
      plan.outcome("Bring go.mod and go.sum in step with the imports");
    }
    needsGo = needsGo || movesOthers();
    if (needsGo) {
      context.progress().report("Settling requirements and checksums");
      after = new ScratchModules(go(), context).settle(before, after, moves.adds());
    }
    Optional<VendorList> list = modules.vendorList();
    Set<String> restored = edits.restored;
    if (edits.install) {
      installWithSums(vendor);
    } else if (!restored.isEmpty()) {
      install(vendor, needsGo ? Set.of() : restored);
    } else if (list.isPresent() && vendor && needsGo) {
      new ModuleVendor(new ScratchModules(go(), context), context).plan(before, after, list.get());
    } else if (list.isPresent() && vendor) {
      VendorList edited = list.get();
      for (Change change : pins) {
        edited = edited.withReplacementsOf(change.dependency(), after);
      }
      plan.write(before.root().resolve(VendorList.PATH), edited.text());
    } else if (list.isPresent()) {
      plan.note(
          "vendor/ is left alone, so Go will refuse to build until go "
              + (before.work() == null ? "mod" : "work")
              + " vendor is run.");
    }
    noteConsequences(pins, moves.tell(before, after, edits.pins));
  }

  /** After go.mod has been edited by hand, go.sum may lack what go mod vendor needs. */
  private void installWithSums(boolean vendor) throws IOException {
    try {
      install(vendor, Set.of());
    } catch (ChangeException e) {
      if (e.kind() != ChangeException.Kind.MISSING_SUM) {
        throw e;
      }
      after = new ScratchModules(go(), context).settle(before, after, false);
      install(vendor, Set.of());
    }
  }

  private void install(boolean vendor, Set<String> only) throws IOException {
    ScratchModules scratch = new ScratchModules(go(), context);
    if (vendor) {
      new ModuleVendor(scratch, context)
          .install(
              after,
              new VendorList(plan.textOf(before.root().resolve(VendorList.PATH))),
              new ModuleVersions(go(), plan.scratch()),
              modules.cache(),
              only);
    } else {
      scratch.mod("download", after);
      plan.outcome("Download the modules into the module cache");
    }
  }

  /** The highest release of the major that is in use; with none, the newest commit. */
  private String newest(String name) throws IOException {
    String current = requireNonNull(context.dependency(name).version());
    String major = current.substring(0, current.indexOf('.') + 1);
    ModuleVersions upstream = upstream(name);
    List<String> all = upstream.versions(name, false);
    Optional<String> release =
        all.stream()
            .filter(version -> version.startsWith(major) && !Versions.prerelease(version))
            .findFirst();
    return Versions.max(
        current,
        release.isPresent() || !all.isEmpty()
            ? release.orElse(current)
            : upstream.resolve(name, "latest").version());
  }

  private void pin(Change.Pin pin) throws IOException {
    String name = pin.dependency();
    Dependency dependency = context.dependency(name);
    List<String> overridden =
        before.files().stream()
            .flatMap(file -> file.replaces(name).stream())
            .filter(replace -> !replace.pin())
            .map(ModulePlanner::describe)
            .toList();
    // With a fork in use, the version in use is not one of this module's.
    String current = dependency.source() == null ? dependency.version() : null;
    ModuleVersion module;
    if (current != null && pin.staysAt(dependency)) {
      module = new ModuleVersion(name, current);
    } else {
      module =
          upstream(name)
              .resolve(
                  name,
                  requireNonNullElse(
                      pin.version(),
                      modules.selected(name).map(ModuleVersion::version).orElse("latest")));
    }
    if (!module.version().equals(current) && excluded(module)) {
      throw new ChangeException(
          module
              + " is excluded in go.mod. Remove that exclude line first, or choose another"
              + " version.");
    }
    if (!module.version().equals(current)) {
      requirePackages(module);
    }
    needsGo |= !module.version().equals(current) || !overridden.isEmpty();
    if (!overridden.isEmpty() && !(before.work() != null && dependency.pinned())) {
      plan.question(
          "The pin of "
              + name
              + " would take the place of "
              + String.join(" and ", overridden)
              + ", and unpinning does not bring that back.");
    }
    if (before.work() == null && before.top().replaces().isEmpty()) {
      plan.note(
          "This adds the first replace to go.mod. With one, \"go install "
              + before.top().module()
              + "@version\" no longer works, and modules that import this one ignore the pin.");
    }
    after = after.with(ModEdits.pin(after.top(), name, module.version(), pin.reason()));
    plan.outcome(
        "Pin "
            + name
            + " at "
            + module.version()
            + (current == null || current.equals(module.version()) ? "" : ", from " + current));
  }

  private boolean excluded(ModuleVersion module) {
    return before.members().stream().anyMatch(member -> member.excludes().contains(module));
  }

  private static String describe(Replace replace) {
    return "\"replace " + replace.from() + " => " + replace.to() + "\"";
  }

  private void requirePackages(ModuleVersion module) throws IOException {
    if (modules.cache().code(module).isEmpty()) {
      new ModuleVersions(go(), plan.scratch()).download(module);
    }
    Path code =
        modules
            .cache()
            .code(module)
            .orElseThrow(
                () -> new ChangeException(module + " did not arrive in the module cache."));
    List<String> absent =
        UsedPackages.of(context.project(), module.path()).stream()
            .map(GoPackage::path)
            .filter(
                path ->
                    FileTrees.children(code.resolve(ImportPaths.below(path, module.path())), "*.go")
                        .isEmpty())
            .toList();
    if (!absent.isEmpty()) {
      throw new ChangeException(
          module + " has no package " + Words.some(absent) + ", which the project uses.");
    }
  }

  /** Dropping the replace alone would jump to whatever the require line has drifted to. */
  private void unpin(String name) {
    ModuleVersion pinned =
        new ModuleVersion(name, requireNonNull(context.dependency(name).version()));
    for (ModFile file : after.files()) {
      after = after.with(ModEdits.unpin(file, name));
    }
    plan.outcome("Unpin " + name);
    Optional<ModuleVersion> selected = modules.selected(name);
    if (after.replacement(selected.orElse(pinned)).isPresent()) {
      needsGo = true;
      plan.note("Another replace of " + name + " takes effect again.");
    } else if (excluded(pinned)) {
      needsGo = true;
      plan.note(pinned + " is excluded in go.mod, so the code cannot stay at that version.");
    } else if (selected.isPresent() && !selected.get().equals(pinned)) {
      needsGo = true;
      plan.note(
          "The requirement on "
              + name
              + " is set to "
              + pinned.version()
              + ", the version in use. Otherwise the code would jump to "
              + selected.get().version()
              + ".");
      List<ModFile> requiring =
          after.members().stream().filter(member -> member.require(name).isPresent()).toList();
      for (ModFile member : requiring.isEmpty() ? after.members().subList(0, 1) : requiring) {
        after = after.with(ModEdits.require(member, pinned));
      }
    } else if (before.work() == null) {
      // While the pin stood, go mod tidy may have dropped the sums of the versions that it hid.
      GoSum sums = new GoSum(plan.textOf(GoSum.beside(before.top())));
      needsGo |=
          new BuildList(after, modules.cache())
              .consulted().stream()
                  .anyMatch(module -> module.path().equals(name) && !sums.hasGoMod(module));
    }
  }

  /**
   * A pin hides the go.mod of every other version of its module, whose requirements counted too.
   */
  private boolean movesOthers() {
    Map<String, String> old = new BuildList(before, modules.cache()).selected();
    Map<String, String> now = new BuildList(after, modules.cache()).selected();
    return context.project().dependencies().stream()
        .map(Dependency::name)
        .anyMatch(
            name ->
                old.containsKey(name)
                    && now.containsKey(name)
                    && !old.get(name).equals(now.get(name)));
  }

  private void noteConsequences(List<Change> changes, Set<String> told) {
    if (!needsGo) {
      return;
    }
    BuildList buildList = new BuildList(after, modules.cache());
    for (Change change : changes) {
      String name = change.dependency();
      ModuleVersion held =
          after
              .replacement(new ModuleVersion(name, ""))
              .map(Workspace.Replacement::to)
              .orElse(
                  new ModuleVersion(
                      name, requireNonNullElse(context.dependency(name).version(), "")));
      List<String> asking =
          buildList.askingForMore(held).entrySet().stream()
              .map(need -> need.getKey() + " requires " + need.getValue())
              .toList();
      String now = buildList.selected().get(name);
      if (change instanceof Change.Pin && !asking.isEmpty()) {
        plan.note(
            name
                + " is pinned below what is asked of it: "
                + Words.some(asking)
                + ". Only a build shows whether that works.");
      } else if (change instanceof Change.Unpin
          && now != null
          && Versions.compare(now, held.version()) > 0) {
        plan.note(
            "Without its pin "
                + name
                + " moves from "
                + held.version()
                + " to "
                + now
                + (asking.isEmpty() ? "." : ", because " + Words.some(asking) + "."));
      }
    }
    Set<String> changed = changes.stream().map(Change::dependency).collect(Collectors.toSet());
    List<String> moved = new ArrayList<>();
    Stream<String> required =
        after.members().stream()
            .flatMap(member -> member.requires().stream())
            .map(require -> require.module().path());
    for (String path :
        Stream.concat(required, context.project().dependencies().stream().map(Dependency::name))
            .distinct()
            .toList()) {
      String now = buildList.selected().get(path);
      String old = modules.selected(path).map(ModuleVersion::version).orElse(null);
      if (changed.contains(path) || told.contains(path) || now == null || now.equals(old)) {
        continue;
      }
      Optional<ModuleVersion> held =
          after
              .replacement(new ModuleVersion(path, ""))
              .filter(found -> found.replace().pin())
              .map(Workspace.Replacement::to);
      if (held.isEmpty()) {
        moved.add(path + (old == null ? " is added at " : " moves from " + old + " to ") + now);
      } else if (Versions.compare(now, held.get().version()) > 0) {
        plan.note(
            path
                + " stays pinned at "
                + held.get().version()
                + ", though "
                + now
                + " is now asked of it. Only a build shows whether that works.");
      }
    }
    if (!moved.isEmpty()) {
      plan.note(
          Note.Kind.KNOCK_ON, "Other modules follow: " + Words.some(new TreeSet<>(moved)) + ".");
    }
  }

  private ModuleVersions upstream(String dependency) {
    context.progress().report("Looking up " + dependency);
    return new ModuleVersions(go(), plan.scratch());
  }

  private GoCommand go() {
    if (go == null) {
      go = new GoCommand(settings, before.top().go(), context.progress());
    }
    return go;
  }
}
