package vendorscope.internal.change.migrate;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import vendorscope.internal.change.LegacyWork;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.RepositoryRoots;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.VendorEdit;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.legacy.FileKinds;

/**
 * The project's own code as another tool needs it: with rewritten imports put back, and in a gb
 * project moved from src/ to the top.
 */
final class Relocation {
  private final LegacyWork work;
  private final Path root;
  private final Path from;
  private final String importPath;
  private final boolean prefixed;
  private final Map<String, String> renamed = new HashMap<>();

  Relocation(LegacyWork work) {
    this.work = work;
    root = work.project().root();
    boolean gb = work.before().ownGopath();
    Path src = root.resolve("src");
    String common =
        !gb
            ? ""
            : work.own().files().stream()
                .map(file -> ImportPaths.parent(ImportPaths.of(src.relativize(file))))
                .reduce(ImportPaths::common)
                .map(path -> RepositoryRoots.byCustom(path).orElse(path))
                .filter(path -> path.contains("/") && ImportPaths.hasHost(path))
                .orElse("");
    from = gb ? src.resolve(common) : root;
    prefixed = gb && common.isEmpty();
    importPath = common.isEmpty() ? work.project().name().replaceAll("[^\\w./~-]", "_") : common;
  }

  /** The import path of the project's top folder afterwards. */
  String importPath() {
    return importPath;
  }

  /** Makes imports of a dependency use the path that it has as a module, such as one with /v2. */
  void rename(String name, String modulePath) {
    if (!name.equals(modulePath)) {
      renamed.put(name, modulePath);
      work.plan()
          .outcome("Import " + name + " as " + modulePath + ", the path that its go.mod declares");
    }
  }

  /** Applies the renamings to a copy that was made before them. */
  void restage(Path stage) throws IOException {
    for (Path dir : renamed.isEmpty() ? List.<Path>of() : GoFiles.folders(stage, folder -> false)) {
      for (Path file : GoFiles.in(dir)) {
        if (!Files.isSymbolicLink(file)) {
          TextFile text = TextFile.read(file);
          Files.write(file, text.encode(GoFiles.withImports(text.text(), this::withMajor)));
        }
      }
    }
  }

  /** Puts the moves and the rewritten imports into the plan. */
  void plan() throws IOException {
    SavePlan plan = work.plan();
    if (from.equals(root)) {
      List<Path> rewritten = work.own().files().stream().filter(this::needsRewriting).toList();
      rewritten.forEach(
          file -> plan.write(file, GoFiles.withImports(plan.textOf(file), this::restored)));
      if (!rewritten.isEmpty()) {
        plan.outcome("Rewrite the imports in " + Words.count(rewritten.size(), "file"));
      }
      return;
    }
    Map<String, Path> current = new TreeMap<>();
    Map<String, Path> wanted = new TreeMap<>();
    Path staged = plan.scratch().newFolder();
    for (Map.Entry<String, Path> file : movable().entrySet()) {
      current.put(work.project().display(file.getValue()), file.getValue());
      wanted.put(file.getKey(), stage(file.getValue(), staged.resolve(file.getKey())));
    }
    plan.vendor(VendorEdit.between(work.project().display(from), root, current, wanted));
    plan.outcome(
        "Move the project's code from "
            + work.project().display(from)
            + " to the top, as "
            + importPath);
  }

  /** Copies the project as it will be, without any vendored code, into a new scratch folder. */
  Path stage() throws IOException {
    Path stage = work.plan().scratch().newFolder();
    Map<String, Path> files = from.equals(root) ? own(root) : movable();
    for (Map.Entry<String, Path> file : files.entrySet()) {
      work.context().progress().checkCancelled();
      stage(file.getValue(), stage.resolve(file.getKey()));
    }
    return stage;
  }

  private Path stage(Path file, Path target) throws IOException {
    FileTrees.copy(file, target);
    if (needsRewriting(file) && !Files.isSymbolicLink(file)) {
      TextFile text = TextFile.read(file);
      Files.write(target, text.encode(GoFiles.withImports(text.text(), this::restored)));
    }
    return target;
  }

  /** A file whose place at the top is taken stays where it is, unless the build needs it. */
  private Map<String, Path> movable() throws IOException {
    Map<String, Path> files = own(from);
    List<String> taken =
        files.keySet().stream()
            .filter(name -> Files.exists(root.resolve(name), NOFOLLOW_LINKS))
            .toList();
    if (taken.stream().anyMatch(FileKinds::source)) {
      throw new ChangeException(
          "The code in "
              + work.project().display(from)
              + " has to move to the top of the project, which already has "
              + Words.some(taken)
              + ". Rename that first.");
    }
    if (!taken.isEmpty()) {
      work.plan()
          .note(
              "Left in "
                  + work.project().display(from)
                  + ", because the top has files of those names: "
                  + Words.some(taken)
                  + ".");
    }
    taken.forEach(files::remove);
    return files;
  }

  private Map<String, Path> own(Path top) throws IOException {
    Path vendor = work.before().vendoring().folder();
    Map<String, Path> files = new TreeMap<>();
    for (Path child : FileTrees.children(top, "*")) {
      String name = String.valueOf(child.getFileName());
      if (!Files.isDirectory(child, NOFOLLOW_LINKS)) {
        files.put(name, child);
      } else if (!FileTrees.VCS_RECORDS.contains(name)
          && !name.matches("node_modules|_?vendor|Godeps")) {
        FileTrees.files(child)
            .forEach(
                (inner, file) -> {
                  if (!child.equals(vendor)
                      || !inner.contains("/")
                      || !ImportPaths.hasHost(inner)) {
                    files.put(name + "/" + inner, file);
                  }
                });
      }
    }
    return files;
  }

  private boolean needsRewriting(Path file) {
    return file.toString().endsWith(".go")
        && GoFiles.imports(file).stream().anyMatch(path -> !restored(path).equals(path));
  }

  private String restored(String written) {
    String path = work.own().real(written);
    return prefixed && ImportPaths.wellFormed(path) && work.own().own().test(path)
        ? importPath + "/" + path
        : withMajor(path);
  }

  private String withMajor(String path) {
    return ImportPaths.longestPrefix(path, renamed.keySet())
        .filter(name -> !ImportPaths.within(path, renamed.getOrDefault(name, name)))
        .map(
            name ->
                ImportPaths.join(renamed.getOrDefault(name, name), ImportPaths.below(path, name)))
        .orElse(path);
  }
}
