package vendorscope.internal.save;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.PathText;
import vendorscope.internal.save.Journal.Step;

/**
 * Brings a journal's staged files into the project, or its old ones back. A file that is replaced
 * is never absent: the other is renamed over it.
 */
record Swap(Journal journal, Disk disk) {
  /** Removes first, since a file may take the place of a folder, or of another spelling. */
  void apply() throws IOException {
    List<Step> steps = journal.steps();
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i).removes() && Files.exists(journal.oldFile(i), NOFOLLOW_LINKS)) {
        remove(steps.get(i).target());
      }
    }
    removeMisspelledFolders();
    for (int i = 0; i < steps.size(); i++) {
      if (!steps.get(i).removes()) {
        place(journal.newFile(i), steps.get(i).target());
      }
    }
  }

  /**
   * Can be interrupted and run again, as it leaves the old files in the stage. A file that the user
   * has changed meanwhile is left alone.
   */
  void rollBack() throws IOException {
    List<Step> steps = journal.steps();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      disk.delete(draftOf(step.target()));
      boolean added =
          !step.removes()
              && !Files.exists(journal.oldFile(i), NOFOLLOW_LINKS)
              && !Files.exists(journal.newFile(i), NOFOLLOW_LINKS);
      if (added && Fingerprints.of(step.target()).equals(step.after())) {
        remove(step.target());
      }
    }
    for (int i = journal.newFolders().size() - 1; i >= 0; i--) {
      disk.deleteIfEmpty(journal.newFolders().get(i));
    }
    removeMisspelledFolders();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (Files.exists(journal.oldFile(i), NOFOLLOW_LINKS)
          && List.of(Fingerprints.ABSENT, Fingerprints.EMPTY_FOLDER, step.after())
              .contains(Fingerprints.of(step.target()))) {
        restore(journal.oldFile(i), step.target());
      }
    }
  }

  /** Removes the folders that the steps have left empty, except those that are meant to be. */
  void removeEmptied() throws IOException {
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

  /** On a disk that ignores case, a folder has to go before it can come back spelled otherwise. */
  private void removeMisspelledFolders() throws IOException {
    if (Spellings.foldersClash(journal.steps().stream().map(Step::target).toList())) {
      removeEmptied();
    }
  }

  private void remove(Path target) throws IOException {
    requireInside(target);
    if (Files.isDirectory(target, NOFOLLOW_LINKS)) {
      disk.deleteIfEmpty(target);
    } else {
      disk.delete(target);
    }
  }

  private void place(Path staged, Path target) throws IOException {
    makeRoom(staged, target);
    try {
      disk.rename(staged, target);
    } catch (AtomicMoveNotSupportedException e) {
      // It lies on another disk than the stage.
      disk.duplicate(staged, draftOf(target));
      disk.delete(staged);
      disk.rename(draftOf(target), target);
    }
  }

  private void restore(Path old, Path target) throws IOException {
    makeRoom(old, target);
    disk.duplicate(old, draftOf(target));
    disk.rename(draftOf(target), target);
    // Renaming one link to a file over another leaves both.
    disk.delete(draftOf(target));
  }

  /** No rename puts a file in the place of a folder, or a folder in that of a file. */
  private void makeRoom(Path source, Path target) throws IOException {
    requireInside(target);
    boolean inTheWay =
        Files.isDirectory(target, NOFOLLOW_LINKS)
            ? FileTrees.files(target).isEmpty()
            : Files.isDirectory(source, NOFOLLOW_LINKS);
    if (inTheWay) {
      disk.delete(target);
    }
    makeFolder(requireNonNull(target.getParent()));
  }

  private void makeFolder(Path dir) throws IOException {
    if (!Files.isDirectory(dir)) {
      Path parent = requireNonNull(dir.getParent());
      makeFolder(parent);
      disk.makeFolder(dir);
      Ownership.inherit(dir, FileTrees.real(parent));
    }
  }

  private Path draftOf(Path target) {
    return Disk.draftOf(target.resolveSibling(journal.name()));
  }

  private void requireInside(Path target) throws IOException {
    Path dir = requireNonNull(target.getParent());
    // No folder holds both the project and a module on another drive.
    if (!FileTrees.real(dir)
        .startsWith(PathText.sameDrive(journal.root(), dir) ? journal.root() : dir)) {
      throw new IOException(target + " is behind a link that leads out of the project");
    }
  }
}
