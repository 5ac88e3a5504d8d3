package vendorscope.internal.tool.modules;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jgit.ignore.IgnoreNode;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.TextFile;

/**
 * The go.mod and go.work files of a git work tree. Vendor folders and the folders that git ignores
 * are passed over.
 *
 * @param own those that a save may write
 * @param foreign those in testdata or in a nested repository
 */
public record WorkTree(Path root, List<Path> own, List<Path> foreign) {
  private static final Pattern PASSED_OVER =
      Pattern.compile("vendor|node_modules|\\.vendorscope-save-.*");

  /** Where the .git file of a submodule points. */
  private static final Pattern SUBMODULE = Pattern.compile("\\.git/(worktrees/[^/]+/)?modules/");

  /** One .gitignore, and the folder that it lies in. */
  private record Ignores(Path dir, IgnoreNode rules, @Nullable Ignores outer) {
    boolean cover(Path folder) {
      Boolean ignored = rules.checkIgnored(ImportPaths.of(dir.relativize(folder)), true);
      return ignored != null ? ignored : outer != null && outer.cover(folder);
    }
  }

  /** The root of the git work tree that holds a folder. */
  public static Optional<Path> rootAround(Path dir) {
    return FileTrees.upwards(dir)
        .filter(folder -> Files.exists(folder.resolve(".git")))
        .findFirst();
  }

  /** Searches the work tree around a folder, or outside git just that folder. */
  public static WorkTree around(Path dir, GoSettings settings) {
    WorkTree found =
        new WorkTree(rootAround(dir).orElse(dir), new ArrayList<>(), new ArrayList<>());
    walk(found.root, settings, found::take);
    return new WorkTree(found.root, List.copyOf(found.own), List.copyOf(found.foreign));
  }

  /** Is shown each folder after the one that holds it. */
  public interface Visitor {
    void visit(Path dir, List<String> names);
  }

  /** Visits the folders from a work tree's root down, with the names in each. */
  public static void walk(Path root, GoSettings settings, Visitor visitor) {
    walk(root, null, settings.moduleCache(), visitor);
  }

  private static void walk(Path dir, @Nullable Ignores outer, Path moduleCache, Visitor visitor) {
    List<String> names = FileTrees.names(dir);
    visitor.visit(dir, names);
    Ignores ignores = outer;
    Path rules = dir.resolve(".gitignore");
    if (names.contains(".gitignore") && Files.isRegularFile(rules)) {
      IgnoreNode node = new IgnoreNode();
      try (InputStream in = Files.newInputStream(rules)) {
        node.parse(in);
        ignores = new Ignores(dir, node, outer);
      } catch (IOException e) { // Git too goes on without a file that it cannot read.
      }
    }
    for (Path child : FileTrees.subfolders(dir, names)) {
      String name = String.valueOf(child.getFileName());
      if (!FileTrees.VCS_RECORDS.contains(name)
          && !PASSED_OVER.matcher(name).matches()
          && !child.equals(moduleCache)
          && (ignores == null || !ignores.cover(child))) {
        walk(child, ignores, moduleCache, visitor);
      }
    }
  }

  private void take(Path dir, List<String> names) {
    for (String name : List.of(ModFile.GO_WORK, ModFile.GO_MOD)) {
      if (names.contains(name) && Files.isRegularFile(dir.resolve(name))) {
        (ours(dir) ? own : foreign).add(dir.resolve(name));
      }
    }
  }

  private boolean ours(Path dir) {
    return FileTrees.upwards(dir)
        .takeWhile(each -> !each.equals(root))
        .noneMatch(each -> each.endsWith("testdata") || holdsRecords(each));
  }

  private static boolean holdsRecords(Path dir) {
    return FileTrees.VCS_RECORDS.stream()
        .anyMatch(name -> Files.exists(dir.resolve(name), LinkOption.NOFOLLOW_LINKS));
  }

  /**
   * The root of what a clone holds: of the work tree around a folder, or if that is a submodule, of
   * its superproject.
   */
  public static Optional<Path> cloneAround(Path dir) {
    Optional<Path> root = rootAround(dir);
    Path git = root.orElse(dir).resolve(".git");
    Path above = root.map(Path::getParent).orElse(null);
    boolean submodule =
        Files.isRegularFile(git) && SUBMODULE.matcher(TextFile.read(git).text()).find();
    return submodule && above != null ? cloneAround(above).or(() -> root) : root;
  }

  /** The path that the go.mod in a folder declares, if that can be read. */
  public static Optional<String> moduleIn(Path dir) {
    return goModIn(dir).map(ModFile::module);
  }

  /** The go.mod in a folder as its users read it, if it can be read. */
  public static Optional<ModFile> goModIn(Path dir) {
    Path file = dir.resolve(ModFile.GO_MOD);
    try {
      return Optional.of(new ModFile(file, TextFile.read(file).text(), ModFile.Kind.DEPENDENCY));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** The folders of its own that hold the module of a path. */
  public List<Path> foldersOf(String module) {
    return own.stream()
        .filter(file -> file.endsWith(ModFile.GO_MOD))
        .map(file -> requireNonNull(file.getParent()))
        .filter(dir -> moduleIn(dir).filter(module::equals).isPresent())
        .toList();
  }
}
