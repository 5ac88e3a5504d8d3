package vendorscope.internal.save;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.save.Journal.Step;

/** Puts a plan's new files in the stage folder, and lists the steps that bring them into place. */
final class Staging {
  private Staging() {}

  static Journal stage(SavePlan plan, Journal journal, Disk disk) throws IOException {
    disk.makeFolder(journal.stage());
    Path root = plan.project().root();
    Path realRoot = FileTrees.real(root);
    List<Path> allowed = plan.folders().stream().map(FileTrees::real).toList();
    List<Step> steps = new ArrayList<>();
    for (TextEdit edit : plan.texts()) {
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
        disk.permit(staged, target);
      }
      steps.add(new Step(target, Fingerprints.of(staged)));
    }
    for (VendorEdit edit : plan.vendorEdits()) {
      for (VendorEdit.FileChange file : edit.files()) {
        Path staged = journal.newFile(steps.size());
        if (file.source() != null) {
          disk.copy(file.source(), staged);
        }
        Path target = realRoot.resolve(root.relativize(file.target())).normalize();
        Path folder = FileTrees.real(Objects.requireNonNull(target.getParent()));
        if (allowed.stream().noneMatch(folder::startsWith)) {
          throw new IOException(target + " is behind a link that leads out of the project");
        }
        steps.add(new Step(target, Fingerprints.of(staged)));
      }
    }
    Set<Path> newFolders = new TreeSet<>();
    for (Step step : steps) {
      for (Path dir = step.target().getParent();
          dir != null && !Files.isDirectory(dir);
          dir = dir.getParent()) {
        newFolders.add(dir);
      }
    }
    return new Journal(journal.root(), journal.stage(), true, steps, List.copyOf(newFolders));
  }
}
