package vendorscope.internal.save;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.PathText;
import vendorscope.internal.save.Journal.Step;

/**
 * Puts a plan's new files and duplicates of the old ones in the stage folder, and lists the steps
 * that bring the new ones into place.
 */
final class Staging {
  private final SavePlan plan;
  private final Journal journal;
  private final Path backups;
  private final Disk disk;
  private final List<Path> allowed;
  private final List<Step> steps = new ArrayList<>();
  private final Set<Path> newFolders = new TreeSet<>();

  /** A file that comes from below {@code backups} gets back the owner that it had. */
  Staging(SavePlan plan, Journal journal, Path backups, Disk disk) {
    this.plan = plan;
    this.journal = journal;
    this.backups = backups;
    this.disk = disk;
    allowed = plan.folders().stream().map(FileTrees::real).toList();
  }

  /** Returns the journal with its steps. */
  Journal stage() throws IOException {
    disk.makeFolder(journal.stage());
    for (TextEdit edit : plan.texts()) {
      stage(edit);
    }
    Path root = plan.project().root();
    Path realRoot = FileTrees.real(root);
    for (VendorEdit edit : plan.vendorEdits()) {
      for (VendorEdit.FileChange file : edit.files()) {
        stage(
            file,
            plan.handsOver(file.target())
                ? FileTrees.real(file.target())
                : realRoot.resolve(PathText.relative(root, file.target())).normalize());
      }
    }
    return new Journal(journal.root(), journal.stage(), true, steps, List.copyOf(newFolders));
  }

  private void stage(TextEdit edit) throws IOException {
    // A manifest that is a link is written through, and stays a link.
    Path target = FileTrees.real(edit.before().path());
    if (allowed.stream().noneMatch(target::startsWith)) {
      throw new ChangeException(
          edit.name()
              + " is outside the project, at "
              + target
              + ", so nothing was written. Edit it there.");
    }
    Path staged = journal.newFile(steps.size());
    if (!edit.after().isEmpty()) {
      disk.write(staged, edit.before().encode(edit.after()));
      if (Files.isRegularFile(target, NOFOLLOW_LINKS)) {
        Ownership.keep(staged, target);
      } else {
        Ownership.inherit(staged, folderAbove(target));
      }
    }
    addStep(target, occupied(target));
  }

  private void stage(VendorEdit.FileChange file, Path target) throws IOException {
    Path folder = FileTrees.real(requireNonNull(target.getParent()));
    if (allowed.stream().noneMatch(folder::startsWith)) {
      throw new IOException(target + " is behind a link that leads out of the project");
    }
    // What seems to be there may be another spelling, which has a step of its own.
    boolean replaces = !file.before().equals(Fingerprints.ABSENT) && occupied(target);
    Path source = file.source();
    if (source != null) {
      Path staged = journal.newFile(steps.size());
      disk.copy(source, staged);
      if (replaces) {
        Ownership.keepButForExecuting(staged, target);
      } else if (source.startsWith(backups)) {
        Ownership.keep(staged, source);
      } else {
        Ownership.inherit(staged, folderAbove(target));
      }
    }
    addStep(target, replaces);
  }

  private void addStep(Path target, boolean replaces) throws IOException {
    if (replaces) {
      disk.duplicate(target, journal.oldFile(steps.size()));
    }
    steps.add(new Step(target, Fingerprints.of(journal.newFile(steps.size()))));
    FileTrees.upwards(target)
        .skip(1)
        .takeWhile(dir -> !Files.isDirectory(dir))
        .forEach(newFolders::add);
  }

  /** A folder that holds anything does not count: its files have steps of their own. */
  private static boolean occupied(Path target) {
    return Files.exists(target, NOFOLLOW_LINKS)
        && (!Files.isDirectory(target, NOFOLLOW_LINKS) || FileTrees.emptyFolder(target));
  }

  /** The nearest that exists. */
  private static Path folderAbove(Path target) {
    return FileTrees.real(
        FileTrees.upwards(target).skip(1).filter(Files::isDirectory).findFirst().orElseThrow());
  }
}
