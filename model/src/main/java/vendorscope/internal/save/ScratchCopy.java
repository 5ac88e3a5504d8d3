package vendorscope.internal.save;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Progress;

/** Writes the project as a plan would leave it into a scratch folder. */
public final class ScratchCopy {
  private static final Pattern SKIPPED = Pattern.compile("\\.vendorscope-save-.*|node_modules");

  private final SavePlan plan;
  private final Path root;
  private final boolean linked;
  private final Progress progress;
  private final Set<Path> replaced = new HashSet<>();
  private final Set<Path> touched = new HashSet<>();

  private ScratchCopy(SavePlan plan, boolean linked, Progress progress) {
    this.plan = plan;
    this.linked = linked;
    this.progress = progress;
    root = plan.project().root();
    plan.texts().forEach(edit -> replaced.add(edit.before().path()));
    plan.vendorEdits().forEach(edit -> edit.files().forEach(file -> replaced.add(file.target())));
    replaced.forEach(file -> FileTrees.upwards(file).takeWhile(touched::add).forEach(dir -> {}));
  }

  /** A real copy, in which programs may run without reaching the project. */
  public static void copy(SavePlan plan, Path target, Progress progress) throws IOException {
    new ScratchCopy(plan, false, progress).write(target);
  }

  /** For reading only: what does not change is a link, where the system has links. */
  public static void link(SavePlan plan, Path target, Progress progress) throws IOException {
    new ScratchCopy(plan, !Environment.windows(), progress).write(target);
  }

  private void write(Path target) throws IOException {
    mirror(root, target);
    for (TextEdit edit : plan.texts()) {
      if (!edit.after().isEmpty() && edit.before().path().startsWith(root)) {
        Files.write(
            inside(target, root.relativize(edit.before().path())),
            edit.before().encode(edit.after()));
      }
    }
    for (VendorEdit edit : plan.vendorEdits()) {
      for (VendorEdit.FileChange file : edit.files()) {
        if (file.source() != null) {
          FileTrees.copy(file.source(), inside(target, root.relativize(file.target())));
        }
      }
    }
  }

  private static Path inside(Path target, Path name) throws IOException {
    Path file = target.resolve(name);
    if (!FileTrees.real(file).startsWith(FileTrees.real(target))) {
      throw new IOException(name + " lies behind a link");
    }
    FileTrees.createParents(file);
    return file;
  }

  /** A folder that a save would leave empty is left out, as the save removes it. */
  private void mirror(Path from, Path to) throws IOException {
    progress.checkCancelled();
    Files.createDirectories(to);
    for (Path child : FileTrees.children(from, "*")) {
      String name = String.valueOf(child.getFileName());
      Path copy = to.resolve(name);
      if (FileTrees.VCS_RECORDS.contains(name)
          || SKIPPED.matcher(name).matches()
          || (replaced.contains(child) && !Files.isDirectory(child, NOFOLLOW_LINKS))) {
        continue;
      }
      if (Files.isSymbolicLink(child) && !touched.contains(child)) {
        Path link = Files.readSymbolicLink(child);
        Path leadsTo = from.resolve(link).normalize();
        Files.createSymbolicLink(
            copy, link.isAbsolute() || !leadsTo.startsWith(root) ? leadsTo : link);
      } else if (linked
          && !touched.contains(child)
          && (!Files.isDirectory(child) || child.startsWith(plan.project().vendorFolder()))) {
        Files.createSymbolicLink(copy, child);
      } else if (Files.isDirectory(child)) {
        mirror(child, copy);
        if (touched.contains(child) && FileTrees.children(copy, "*").isEmpty()) {
          Files.delete(copy);
        }
      } else if (Files.isRegularFile(child) && Files.isReadable(child)) {
        Files.copy(child, copy);
      }
    }
  }
}
