package vendorscope.internal.load;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Tool;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.WorkTree;
import vendorscope.internal.tool.modules.Workspace;

/** Decides which project a folder means. */
public final class ProjectFinder {
  private static final int SEARCH_DEPTH = 6;
  private static final List<String> ROOT_SIGNS = List.of(".git", ".hg", ".bzr", "vendor", "Godeps");

  private final GoSettings settings;

  public ProjectFinder(Environment environment) {
    settings = new GoSettings(environment);
  }

  /**
   * The project that holds a folder, or else the projects below it, for the user to choose from.
   *
   * @param tool the tool to insist on, if any
   * @throws InputException if there is none
   */
  public List<Location> find(Path folder, @Nullable Tool tool) {
    Path dir = folder.toAbsolutePath().normalize();
    if (!Files.isDirectory(dir)) {
      throw new InputException(
          dir
              + (Files.exists(dir)
                  ? " is a file. Open the folder of a Go project."
                  : ": no such folder."));
    }
    Path start = outsideVendor(dir);
    Optional<Location> managed =
        FileTrees.upwards(start)
            .flatMap(candidate -> at(candidate).stream())
            .filter(found -> tool == null || found.tool().equals(tool))
            .findFirst();
    if (managed.isPresent()) {
      return List.of(
          managed.get().tool().hasWorkspaces() ? withWorkspace(managed.get()) : managed.get());
    }
    Location plain = new Location(plainRoot(start), Tool.GOPATH);
    if (Tool.GOPATH.equals(tool)) {
      return List.of(
          FileTrees.upwards(start)
              .filter(candidate -> !at(candidate).isEmpty())
              .findFirst()
              .map(root -> new Location(root, Tool.GOPATH))
              .orElse(plain));
    }
    List<Location> below = new ArrayList<>();
    boolean looseCode = search(start, 0, !isRoot(plain.root()), below);
    below.removeIf(found -> tool != null && !found.tool().equals(tool));
    if (tool == null
        && (Folders.holdsGoFile(start)
            || (below.isEmpty() && (looseCode || Folders.holdsGoFile(plain.root()))))) {
      return List.of(plain);
    }
    if (tool == null && looseCode) {
      below.add(plain);
    }
    if (below.isEmpty()) {
      throw new InputException(
          tool == null
              ? "There is no Go code in "
                  + dir
                  + ". Open a folder with a go.mod, another tool's manifest or .go files."
              : "There is no " + tool + " project in or above " + dir + ".");
    }
    return below;
  }

  /**
   * Every module of the git work tree that holds a folder. Outside git, every module of the project
   * there, or below the folder.
   *
   * @throws InputException if there is none
   */
  public Location allModules(Path folder) {
    Path dir = folder.toAbsolutePath().normalize();
    Path root =
        WorkTree.rootAround(dir)
            .orElseGet(
                () -> {
                  Path nearest = find(dir, Tool.MODULES).get(0).root();
                  return dir.startsWith(nearest) ? nearest : dir;
                });
    if (!Files.isDirectory(dir) || WorkTree.around(root, settings).own().isEmpty()) {
      throw new InputException(
          Files.isDirectory(dir)
              ? "There is no go.mod in " + root + "."
              : dir + ": no such folder.");
    }
    return new Location(root, Tool.MODULES, true);
  }

  /** The same, if that is more than one workspace or lone module. */
  public Optional<Location> allModulesIfSeveral(Path folder) {
    try {
      Location all = allModules(folder);
      return new RepositoryLoader(settings, all.root(), false).locations(new ArrayList<>()).size()
              > 1
          ? Optional.of(all)
          : Optional.empty();
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /**
   * The other ways to read a project's folder: with every module of its repository, as another
   * tool, or as one of the projects inside.
   */
  public List<Location> alternatives(Location location) {
    List<Location> found = new ArrayList<>(at(location.root()));
    search(location.root(), 0, false, found);
    return Stream.concat(
            allModulesIfSeveral(location.root()).stream(),
            found.stream()
                .map(other -> other.tool().hasWorkspaces() ? withWorkspace(other) : other))
        .distinct()
        .filter(other -> !other.equals(location))
        .toList();
  }

  /** Go ignores a go.mod in the system's temporary folder. */
  private boolean temporary(Path dir) {
    Optional<String> named = settings.environment().get(Environment.windows() ? "TMP" : "TMPDIR");
    return PathText.setting(named.orElse("/tmp")).equals(Optional.of(dir));
  }

  /** The manifests in a folder, the winning one first. */
  private List<Location> at(Path dir) {
    List<Location> found = new ArrayList<>();
    boolean goMod = Files.isRegularFile(dir.resolve(ModFile.GO_MOD)) && !temporary(dir);
    boolean goWork =
        (Files.isRegularFile(dir.resolve(ModFile.GO_WORK)) || settings.get("GOWORK").isPresent())
            && Workspace.workFileFor(dir, settings)
                .filter(file -> dir.equals(file.getParent()))
                .isPresent();
    Adapters.legacyIn(dir).forEach(adapter -> found.add(new Location(dir, adapter.tool())));
    if (goMod || goWork) {
      if (settings.modulesOff() && found.isEmpty()) {
        found.add(new Location(dir, Tool.GOPATH));
      }
      found.add(settings.modulesOff() ? found.size() : 0, new Location(dir, Tool.MODULES));
    }
    return found;
  }

  /** A module that a go.work uses opens as that whole workspace. */
  Location withWorkspace(Location module) {
    return Workspace.workFileFor(module.root(), settings)
        .filter(file -> mayUse(file, module.root()))
        .map(file -> new Location(Objects.requireNonNull(file.getParent()), Tool.MODULES))
        .orElse(module);
  }

  /**
   * A go.work that does not parse stops go in every module below it. Reading the workspace says
   * why.
   */
  private static boolean mayUse(Path workFile, Path module) {
    String text = TextFile.read(workFile).text();
    try {
      ModFile work = new ModFile(workFile, text, ModFile.Kind.WORK);
      return work.values("use").stream().anyMatch(use -> work.resolve(use).equals(module));
    } catch (InputException e) {
      return true;
    }
  }

  /** A vendored dependency may have a manifest, but it belongs to the project that vendors it. */
  private Path outsideVendor(Path dir) {
    return FileTrees.upwards(dir)
        .filter(
            folder ->
                folder.endsWith("vendor")
                    || folder.endsWith("_vendor")
                    || folder.endsWith("Godeps"))
        .map(Path::getParent)
        .filter(
            holder ->
                !at(holder).isEmpty()
                    || Folders.holdsGoFile(holder)
                    || Files.exists(holder.resolve(".git")))
        .reduce((inner, outer) -> outer)
        .orElse(dir);
  }

  private Path plainRoot(Path dir) {
    return FileTrees.upwards(dir)
        .takeWhile(
            folder ->
                !folder.equals(settings.environment().home())
                    && settings.gopath().stream()
                        .noneMatch(entry -> folder.equals(entry.resolve("src"))))
        .filter(ProjectFinder::isRoot)
        .findFirst()
        .orElse(dir);
  }

  private static boolean isRoot(Path dir) {
    return ROOT_SIGNS.stream().anyMatch(sign -> Files.exists(dir.resolve(sign)))
        || !Adapters.legacyIn(dir).isEmpty();
  }

  /** Collects the projects below a folder, and says whether Go code lies outside all of them. */
  private boolean search(Path dir, int depth, boolean repositoriesToo, List<Location> found) {
    boolean looseCode = Folders.holdsGoFile(dir);
    if (depth == SEARCH_DEPTH) {
      return looseCode;
    }
    for (Path child : GoFiles.subfolders(dir)) {
      String name = child.getFileName().toString();
      if (name.equals("vendor")
          || name.equals("node_modules")
          || child.equals(settings.moduleCache())) {
        continue;
      }
      List<Location> here = at(child);
      if (!here.isEmpty()) {
        found.add(here.get(0));
      } else if (repositoriesToo && isRoot(child)) {
        if (search(child, depth + 1, false, found)) {
          found.add(new Location(child, Tool.GOPATH));
        }
      } else {
        looseCode |= search(child, depth + 1, repositoriesToo, found);
      }
    }
    return looseCode;
  }
}
