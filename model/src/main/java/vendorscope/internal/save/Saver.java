package vendorscope.internal.save;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.project.InputException;
import vendorscope.internal.save.Journal.Step;

/**
 * Carries out a plan completely or not at all. New files are staged in the project, so that only
 * renames remain; a journal lets those be undone, after a crash too.
 */
public final class Saver {

  private static final String JOURNAL = ".journal";

  private final Path journals;
  private final Environment environment;
  private final Disk disk;

  public Saver(Environment environment) {
    this(environment, new Disk());
  }

  Saver(Environment environment, Disk disk) {
    journals = new AppFolders(environment).journals();
    this.environment = environment;
    this.disk = disk;
  }

  /**
   * Writes everything. Blocks, so call it off the window's thread.
   *
   * @param consent whether the user has agreed to what the plan's questions name
   * @throws ChangeException if it was not saved; the project is then as it was
   */
  public void save(SavePlan plan, boolean consent) {
    if (!consent && !plan.questions().isEmpty()) {
      throw Note.refusal(plan.questions());
    }
    if (plan.empty()) {
      return;
    }
    Path root = FileTrees.real(plan.project().root());
    Path file = journals.resolve(Hashes.fileName(root.toString()) + JOURNAL);
    try {
      boolean ran =
          locked(
              file,
              () -> {
                finish(file);
                plan.requireUnchanged();
                transact(plan, root, file);
              });
      if (!ran) {
        throw new ChangeException(
            "Another Vendorscope is saving this project. Try again when it has finished.");
      }
    } catch (IOException e) {
      String state =
          Files.exists(file)
              ? "The old files will be put back when the project is next opened."
              : "Nothing was changed.";
      throw new ChangeException("The save failed: " + Failures.describe(e) + ". " + state, e);
    }
  }

  /** Undoes any interrupted save of a project in or around a folder. Call it before opening. */
  public void recover(Path folder) {
    Path real = FileTrees.real(folder.toAbsolutePath().normalize());
    for (Path draft : FileTrees.children(journals, "*" + JOURNAL + ".draft")) {
      try {
        locked(
            draft.resolveSibling(String.valueOf(draft.getFileName()).replace(".draft", "")),
            () -> disk.delete(draft));
      } catch (IOException e) {
        // It is of no save that has begun, and goes another time.
      }
    }
    for (Path file : FileTrees.children(journals, "*" + JOURNAL)) {
      try {
        Path root = Journal.read(file).root();
        if (real.startsWith(root) || root.startsWith(real)) {
          locked(file, () -> finish(file));
        }
      } catch (IOException e) {
        if (Files.exists(file)) {
          throw new InputException(
              "An interrupted save (" + file + ") cannot be undone: " + Failures.describe(e), e);
        }
      }
    }
  }

  private void transact(SavePlan plan, Path root, Path file) throws IOException {
    Path top = plan.folders().stream().map(FileTrees::real).reduce(root, FileTrees::common);
    Journal journal =
        new Journal(
            top,
            root.resolve(".vendorscope-save-" + UUID.randomUUID()),
            false,
            List.of(),
            List.of());
    journal.write(file, disk);
    try {
      journal = Staging.stage(plan, journal, disk);
      journal.write(file, disk);
      apply(journal);
      journal.done().write(file, disk);
    } catch (IOException | ChangeException e) {
      finish(file);
      throw e;
    }
    try {
      try {
        new Backup(environment, root).keep(journal, plan.project(), disk);
      } finally {
        finish(file);
      }
    } catch (IOException e) {
      // The save stands, though it may have no backup. The next opening clears the stage away.
      System.getLogger(Saver.class.getName())
          .log(System.Logger.Level.DEBUG, "left " + journal.stage(), e);
    }
  }

  private void apply(Journal journal) throws IOException {
    List<Step> steps = journal.steps();
    for (int i = 0; i < steps.size(); i++) {
      Path target = steps.get(i).target();
      if (Files.exists(target, NOFOLLOW_LINKS)
          && (!Files.isDirectory(target, NOFOLLOW_LINKS) || FileTrees.emptyFolder(target))) {
        move(target, journal.oldFile(i), journal);
      }
    }
    // On a disk that ignores case, a folder has to go before it can come back under another
    // spelling.
    Set<String> folders =
        steps.stream()
            .map(step -> String.valueOf(step.target().getParent()))
            .collect(Collectors.toSet());
    if (folders.stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count()
        < folders.size()) {
      removeEmptied(journal);
    }
    for (int i = 0; i < steps.size(); i++) {
      if (Files.exists(journal.newFile(i), NOFOLLOW_LINKS)) {
        move(journal.newFile(i), steps.get(i).target(), journal);
      }
    }
  }

  /** Can be interrupted and run again. A file that the user has changed meanwhile is left alone. */
  private void undo(Journal journal) throws IOException {
    List<Step> steps = journal.steps();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      boolean placed =
          !step.after().equals(Fingerprints.ABSENT)
              && !Files.exists(journal.newFile(i), NOFOLLOW_LINKS);
      if (placed && Fingerprints.of(step.target()).equals(step.after())) {
        move(step.target(), journal.newFile(i), journal);
      }
    }
    for (int i = journal.newFolders().size() - 1; i >= 0; i--) {
      disk.deleteIfEmpty(journal.newFolders().get(i));
    }
    for (int i = 0; i < steps.size(); i++) {
      Path target = steps.get(i).target();
      if (Files.exists(journal.oldFile(i), NOFOLLOW_LINKS)
          && Set.of(Fingerprints.ABSENT, Fingerprints.EMPTY_FOLDER)
              .contains(Fingerprints.of(target))) {
        move(journal.oldFile(i), target, journal);
      }
    }
  }

  private void finish(Path file) throws IOException {
    disk.delete(Disk.draftOf(file));
    if (!Files.exists(file)) {
      return;
    }
    Journal journal = Journal.read(file);
    if (journal.applying() && Files.isDirectory(journal.stage(), NOFOLLOW_LINKS)) {
      undo(journal);
      journal.settled().write(file, disk);
    } else if (!journal.applying()) {
      removeEmptied(journal);
    }
    disk.delete(journal.stage());
    disk.delete(file);
  }

  private void move(Path from, Path to, Journal journal) throws IOException {
    for (Path end : List.of(from, to)) {
      if (!FileTrees.real(requireNonNull(end.getParent())).startsWith(journal.root())) {
        throw new IOException(end + " is behind a link that leads out of the project");
      }
    }
    // A file may take the place of a folder whose files have all been moved out.
    if (Files.isDirectory(to, NOFOLLOW_LINKS) && FileTrees.files(to).isEmpty()) {
      disk.delete(to);
    }
    disk.move(from, to);
  }

  /** Removes the folders that the steps have left empty, except those that are meant to be. */
  private void removeEmptied(Journal journal) throws IOException {
    Set<Path> kept =
        journal.steps().stream()
            .filter(step -> step.after().equals(Fingerprints.EMPTY_FOLDER))
            .map(Step::target)
            .collect(Collectors.toSet());
    for (Step step : journal.steps()) {
      Path dir = step.target().getParent();
      while (dir != null
          && !dir.equals(journal.root())
          && !kept.contains(dir)
          && FileTrees.real(dir).startsWith(journal.root())
          && (Files.notExists(dir, NOFOLLOW_LINKS) || disk.deleteIfEmpty(dir))) {
        dir = dir.getParent();
      }
    }
  }

  private interface Work {
    void run() throws IOException;
  }

  /** Runs the work unless a live process holds the project's lock, and says whether it ran. */
  private static boolean locked(Path journal, Work work) throws IOException {
    Path lockFile = journal.resolveSibling(journal.getFileName() + ".lock");
    FileTrees.createParents(lockFile);
    try (FileChannel channel =
            FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        FileLock lock = channel.tryLock()) {
      if (lock != null) {
        work.run();
      }
      return lock != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }
}
