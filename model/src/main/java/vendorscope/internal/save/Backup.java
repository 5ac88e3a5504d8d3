package vendorscope.internal.save;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Journal.Step;

/**
 * The files that a project's last save replaced, kept outside the project. Each save fills a folder
 * of its own, and the index names the one that counts. Putting the new index in place is the step
 * that completes a save, so no save stands without its backup, and none that fails costs the old.
 */
public final class Backup {
  /** An empty file in the backup of a save of every module. */
  private static final String WHOLE_REPOSITORY = "all-modules";

  private static final String INDEX = "index";
  private static final String TOOL = "tool";

  private final Path folder;
  private final Path index;

  /** {@code root} has its links resolved. */
  Backup(Environment environment, Path root) {
    folder = new AppFolders(environment).backups().resolve(Hashes.fileName(root.toString()));
    index = folder.resolve(INDEX);
  }

  /** The plan that puts those files back. Saving it makes a backup too, so undoing twice redoes. */
  public static SavePlan undoing(Project project, Environment environment) {
    Backup backup =
        last(project.root(), environment)
            .orElseThrow(() -> new ChangeException("There is no save of this project to undo."));
    try {
      return backup.plan(project);
    } catch (IOException e) {
      throw new ChangeException(
          "The backup of the last save cannot be read: " + Failures.describe(e), e);
    }
  }

  /** That of the project's own last save, or of a later one of the whole repository around it. */
  private static Optional<Backup> last(Path root, Environment environment) {
    Path real = FileTrees.real(root);
    List<Backup> all = new ArrayList<>(List.of(new Backup(environment, real)));
    FileTrees.upwards(real)
        .skip(1)
        .map(folder -> new Backup(environment, folder))
        .filter(Backup::ofWholeRepository)
        .forEach(all::add);
    return all.stream()
        .filter(backup -> Files.exists(backup.index))
        .max(Comparator.comparing(Backup::time));
  }

  /** When a project was last saved; the start of 1970 if never. */
  public static FileTime lastSave(Project project, Environment environment) {
    return last(project.root(), environment).map(Backup::time).orElse(FileTime.fromMillis(0));
  }

  private FileTime time() {
    try {
      return Files.getLastModifiedTime(index);
    } catch (IOException e) {
      return FileTime.fromMillis(0);
    }
  }

  private boolean ofWholeRepository() {
    try {
      return Files.exists(Journal.read(index).stage().resolve(WHOLE_REPOSITORY));
    } catch (IOException e) {
      // There is none, or none that could be undone.
      return false;
    }
  }

  /** Writes the backup of a staged save beside the one that counts. */
  void prepare(Journal save, SavePlan plan, Disk disk) throws IOException {
    Project project = plan.project();
    Path own = folderOf(save);
    disk.makeFolder(own);
    List<Integer> undone =
        IntStream.range(0, save.steps().size())
            .filter(i -> !plan.handsOver(save.steps().get(i).target()))
            .boxed()
            .toList();
    Journal kept =
        new Journal(
            save.root(), own, false, undone.stream().map(save.steps()::get).toList(), List.of());
    for (int i = 0; i < undone.size(); i++) {
      Path old = save.oldFile(undone.get(i));
      if (Files.exists(old, NOFOLLOW_LINKS)) {
        disk.duplicate(old, kept.oldFile(i));
      }
    }
    disk.write(own.resolve(TOOL), project.tool().toString().getBytes(UTF_8));
    if (project.wholeRepository()) {
      disk.write(own.resolve(WHOLE_REPOSITORY), new byte[0]);
    }
    kept.write(own.resolve(INDEX), disk);
  }

  void commit(Journal save, Disk disk) throws IOException {
    disk.rename(folderOf(save).resolve(INDEX), index);
  }

  /** Whether a save that was prepared has been committed. */
  boolean committed(Journal save) {
    return Files.isDirectory(folderOf(save)) && Files.notExists(folderOf(save).resolve(INDEX));
  }

  /** Deletes what was prepared for a save that did not happen. */
  void discard(Journal save, Disk disk) throws IOException {
    disk.delete(folderOf(save));
  }

  /** Deletes the backups that a committed save has superseded. */
  void discardEarlier(Journal save, Disk disk) throws IOException {
    if (committed(save)) {
      for (Path child : FileTrees.children(folder, "*")) {
        if (!child.equals(index) && !child.equals(folderOf(save))) {
          disk.delete(child);
        }
      }
    }
  }

  private Path folderOf(Journal save) {
    return folder.resolve(save.name());
  }

  private SavePlan plan(Project project) throws IOException {
    Journal kept = Journal.read(index);
    Map<String, List<VendorEdit.FileChange>> byTop = new TreeMap<>();
    Spellings spellings =
        new Spellings(
            kept.steps().stream().filter(step -> !step.removes()).map(Step::target).toList());
    List<String> edited = new ArrayList<>();
    for (int i = 0; i < kept.steps().size(); i++) {
      Step step = kept.steps().get(i);
      Path name = PathText.relative(FileTrees.real(project.root()), step.target());
      String now = spellings.fingerprint(step.target());
      if (!now.equals(step.after())) {
        edited.add(ImportPaths.of(name));
      }
      byTop
          .computeIfAbsent(sectionOf(name), key -> new ArrayList<>())
          .add(
              new VendorEdit.FileChange(
                  project.root().resolve(name).normalize(),
                  now,
                  Files.exists(kept.oldFile(i), NOFOLLOW_LINKS) ? kept.oldFile(i) : null));
    }
    Tool tool =
        Tool.named(Files.readString(kept.stage().resolve(TOOL)))
            .orElseThrow(() -> new IOException("it names no tool"));
    SavePlan plan = new SavePlan(project);
    plan.allow(kept.root());
    kept.steps().stream()
        .map(Step::target)
        .filter(file -> !PathText.sameDrive(kept.root(), file))
        .forEach(file -> plan.allow(requireNonNull(file.getParent())));
    byTop.forEach(
        (top, files) -> {
          plan.vendor(new VendorEdit(top, files));
          VendorEdit.FileChange first = files.get(0);
          if (first.target().equals(project.root().resolve(top).normalize())) {
            plan.preview(
                new TextEdit(
                    top,
                    TextFile.read(first.target()),
                    first.source() == null ? "" : TextFile.read(first.source()).text()));
          }
        });
    plan.handOver(tool);
    plan.outcome("Undo the last save");
    if (!edited.isEmpty()) {
      plan.question(
          Words.some(edited)
              + " changed after that save. Undoing it would replace those changes too.");
    }
    return plan;
  }

  /**
   * A module's own files are shown one by one, and anything else by its vendor folder or top
   * folder.
   */
  private static String sectionOf(Path name) {
    for (int i = 0; i < name.getNameCount(); i++) {
      if (name.getName(i).endsWith("vendor")) {
        return ImportPaths.of(name.subpath(0, i + 1));
      }
    }
    return ImportPaths.of(name.toString().matches(".*\\.(mod|sum|work)") ? name : name.getName(0));
  }
}
