package vendorscope.internal.change.modules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.machine.Parallel;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.PathText;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.source.FolderImports;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.WorkTree;
import vendorscope.internal.tool.modules.Workspace;

/**
 * The modules that a change has to consider: those that are open, the others of the repository, and
 * those that any of them takes by folder. Every file is as it lies on disk, with any repairs.
 */
final class OwnModules {
  private final SavePlan plan;
  private final GoSettings settings;
  private final Repairs repairs;
  private final FileSet files;
  private final List<Workspace> opened;
  private final Map<Path, ModFile> writable = new TreeMap<>();
  private final Map<Path, ModFile> elsewhere = new TreeMap<>();
  private final List<Workspace> workspaces = new ArrayList<>();

  private boolean searched;

  OwnModules(SavePlan plan, GoSettings settings, Repairs repairs) {
    this.plan = plan;
    this.settings = settings;
    this.repairs = repairs;
    files = plan.files().with(repairs.texts());
    opened =
        plan.project().parts().stream()
            .map(part -> Workspace.read(part.root(), settings, files))
            .filter(build -> !repairs.leftOut().contains(build.top().file()))
            .toList();
    for (Workspace build : opened) {
      build.members().forEach(member -> writable.put(member.dir(), member));
      if (build.work() != null) {
        workspaces.add(build);
      }
    }
  }

  /** The workspaces and lone modules that the user has open. */
  List<Workspace> opened() {
    return opened;
  }

  GoSettings settings() {
    return settings;
  }

  Repairs repairs() {
    return repairs;
  }

  FolderImports imports() {
    return plan.imports();
  }

  /** The folders of a module's packages. */
  List<Path> packageFolders(ModFile module) {
    return imports()
        .below(
            module.dir(), dir -> Files.exists(dir.resolve(ModFile.GO_MOD)) || ignores(module, dir));
  }

  private static boolean ignores(ModFile module, Path dir) {
    return module.values("ignore").stream()
        .anyMatch(
            ignored ->
                ignored.startsWith("./")
                    ? dir.equals(module.resolve(ignored))
                    : PathText.parse(ignored).filter(dir::endsWith).isPresent());
  }

  /** Starts on what every go command in an open module needs, while the work tree is searched. */
  void readImportsAhead() {
    List<ModFile> members = opened.stream().flatMap(build -> build.members().stream()).toList();
    Parallel.ahead(() -> members.forEach(this::packageFolders));
  }

  /** The modules that a save may write: the members of those, and the rest of the work tree. */
  Collection<ModFile> writable() {
    search();
    return writable.values();
  }

  /** Those in testdata, in a nested repository or outside the work tree. */
  Collection<ModFile> elsewhere() {
    search();
    return elsewhere.values();
  }

  /** Every go.work that a save may write. */
  List<Workspace> workspaces() {
    search();
    return workspaces;
  }

  /** Whether a folder is that of a module or workspace which a save may write. */
  boolean holds(Path dir) {
    return writable.containsKey(dir)
        || workspaces.stream().anyMatch(workspace -> workspace.root().equals(dir));
  }

  /** The writable modules by path. If two have one path, the open one or else the first. */
  Map<String, ModFile> byPath() {
    Map<String, ModFile> all = new TreeMap<>();
    Stream.concat(opened.stream().flatMap(build -> build.members().stream()), writable().stream())
        .forEach(module -> all.putIfAbsent(module.module(), module));
    return all;
  }

  /** The open workspace that a module is a member of, or else the module alone. */
  Workspace buildOf(ModFile module) {
    return opened.stream()
        .filter(
            build -> build.members().stream().anyMatch(member -> member.dir().equals(module.dir())))
        .findFirst()
        .orElse(Workspace.alone(module));
  }

  /** The members of a build, and the writable modules that it takes by folder. */
  List<ModFile> within(Workspace build) {
    search();
    Set<Path> dirs = new LinkedHashSet<>();
    build.members().forEach(member -> dirs.add(member.dir()));
    dirs.addAll(
        BreadthFirst.reachable(
            List.copyOf(dirs),
            dir ->
                Optional.ofNullable(writable.get(dir)).stream()
                    .flatMap(module -> module.requires().stream())
                    .flatMap(require -> build.replacement(require.module()).stream())
                    .filter(found -> !found.to().versioned())
                    .map(found -> found.file().resolve(found.to().path()))
                    .toList()));
    return dirs.stream().map(writable::get).filter(Objects::nonNull).toList();
  }

  /** The module of the repository in a folder, or one that is taken from there. */
  Optional<ModFile> in(Path dir) {
    search();
    return Optional.ofNullable(writable.getOrDefault(dir, elsewhere.get(dir)));
  }

  /** A module's folder from the project's root; for the one at the root, some words. */
  String name(ModFile module) {
    return module.dir().equals(plan.project().root())
        ? plan.project().modules().several() ? "the root module" : "this module"
        : plan.display(module.dir());
  }

  String display(ModFile file) {
    return plan.display(file.file());
  }

  /** A pin in place needs no other module, so the work tree is searched only on demand. */
  private synchronized void search() {
    if (searched) {
      return;
    }
    searched = true;
    WorkTree tree = WorkTree.around(plan.project().root(), settings);
    for (Path file : tree.own()) {
      if (file.endsWith(ModFile.GO_MOD)) {
        read(file).ifPresent(module -> writable.putIfAbsent(module.dir(), module));
      } else if (workspaces.stream().noneMatch(known -> known.top().file().equals(file))) {
        readWorkspace(file).ifPresent(workspaces::add);
      }
    }
    Stream<Path> taken =
        Stream.concat(writable.values().stream(), workspaces.stream().map(Workspace::top))
            .flatMap(file -> file.folderReplacements().values().stream())
            .map(dir -> dir.resolve(ModFile.GO_MOD));
    Stream.concat(tree.foreign().stream(), taken)
        .distinct()
        .filter(file -> file.endsWith(ModFile.GO_MOD) && !writable.containsKey(file.getParent()))
        .forEach(file -> read(file).ifPresent(module -> elsewhere.put(module.dir(), module)));
  }

  /** What cannot be read does not load now either, so no change can break it. */
  private Optional<ModFile> read(Path file) {
    try {
      return repairs.leftOut().contains(file)
          ? Optional.empty()
          : Optional.of(new ModFile(file, files.get(file).text(), ModFile.Kind.MAIN));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private Optional<Workspace> readWorkspace(Path file) {
    try {
      return repairs.leftOut().contains(file)
          ? Optional.empty()
          : Optional.of(Workspace.read(file, files));
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
