package vendorscope.internal.save;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.Stopping;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.project.InputException;

/**
 * Carries out a plan completely or not at all. New files are staged in the project, so that only
 * renames remain; a journal lets those be undone, after a crash too. {@link Backup} says when a
 * save is complete.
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
   * @throws java.util.concurrent.CancellationException if Java is exiting; nothing was written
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
    Backup backup = new Backup(environment, root);
    try {
      journal = new Staging(plan, journal, new AppFolders(environment).backups(), disk).stage();
      prepare(backup, journal, plan);
      // Last of all, so that the old files which are kept are those that get replaced.
      plan.requireUnchanged();
      journal.write(file, disk);
      new Swap(journal, disk).apply();
      backup.commit(journal, disk);
    } catch (IOException | RuntimeException | Error e) {
      finishAfter(e, file);
      throw e;
    }
    try {
      finish(file);
    } catch (IOException e) {
      // The save stands, with its backup. The next opening clears the stage away, or says why not.
      System.getLogger(Saver.class.getName())
          .log(System.Logger.Level.DEBUG, "left " + journal.stage(), e);
    }
  }

  private void prepare(Backup backup, Journal journal, SavePlan plan) {
    try {
      backup.prepare(journal, plan, disk);
    } catch (IOException e) {
      throw new ChangeException(
          "Nothing was changed, because the backup for undoing the save cannot be written in "
              + new AppFolders(environment).backups()
              + ": "
              + Failures.describe(e)
              + ".",
          e);
    }
  }

  /** If rolling back fails too, the journal stays, and the first failure is still the one told. */
  private void finishAfter(Throwable failure, Path file) {
    try {
      finish(file);
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
  }

  /** Rolls a save back unless it was committed, and clears away what it has left. */
  private void finish(Path file) throws IOException {
    disk.delete(Disk.draftOf(file));
    if (!Files.exists(file)) {
      return;
    }
    Journal journal = Journal.read(file);
    Backup backup = new Backup(environment, journal.project());
    if (journal.applying()) {
      boolean stands = backup.committed(journal);
      if (!stands && Files.isDirectory(journal.stage(), NOFOLLOW_LINKS)) {
        new Swap(journal, disk).rollBack();
      }
      journal = stands ? journal.done() : journal.settled();
      journal.write(file, disk);
    }
    if (journal.steps().isEmpty()) {
      backup.discard(journal, disk);
    } else {
      new Swap(journal, disk).removeEmptied();
      backup.discardEarlier(journal, disk);
    }
    disk.delete(journal.stage());
    disk.delete(file);
  }

  private interface Work {
    void run() throws IOException;
  }

  /**
   * Runs the work unless a live process holds the project's lock, and says whether it ran. Java
   * does not exit meanwhile.
   */
  private static boolean locked(Path journal, Work work) throws IOException {
    return Stopping.whole(() -> withLock(journal, work));
  }

  private static boolean withLock(Path journal, Work work) throws IOException {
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
