package vendorscope.internal.history;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.TextEdit;
import vendorscope.internal.save.VendorEdit;

/** The files that a save writes and deletes, with links resolved as the save resolves them. */
public record SavedFiles(Set<Path> written, Set<Path> deleted) {
  /** Looks at the disk, and has to do so before the save. */
  public static SavedFiles of(SavePlan plan) {
    Set<Path> written = new HashSet<>();
    Set<Path> deleted = new HashSet<>();
    for (TextEdit edit : plan.texts()) {
      (edit.after().isEmpty() ? deleted : written).add(FileTrees.real(edit.before().path()));
    }
    for (VendorEdit edit : plan.vendorEdits()) {
      for (VendorEdit.FileChange file : edit.files()) {
        Path target =
            FileTrees.real(requireNonNull(file.target().getParent()))
                .resolve(file.target().getFileName());
        Path source = file.source();
        // Git knows nothing of empty folders.
        if (source != null && !Files.isDirectory(source, NOFOLLOW_LINKS)) {
          written.add(target);
        } else if (Files.isRegularFile(target) || Files.isSymbolicLink(target)) {
          deleted.add(target);
        }
      }
    }
    return new SavedFiles(Set.copyOf(written), Set.copyOf(deleted));
  }
}
