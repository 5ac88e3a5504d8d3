package vendorscope.internal.save;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Progress;

/** Writes the project as a plan would leave it into a scratch folder, for the compiler to judge. */
public final class Preview {
  private static final Pattern SKIPPED =
      Pattern.compile("\\.(git|hg|bzr|svn|vendorscope-save-.*)|node_modules");

  private Preview() {}

  public static void write(SavePlan plan, Path target, Progress progress) throws IOException {
    Path root = plan.project().root();
    Set<Path> replaced = new HashSet<>();
    plan.texts().forEach(edit -> replaced.add(edit.before().path()));
    plan.vendorEdits().forEach(edit -> edit.files().forEach(file -> replaced.add(file.target())));
    copy(root, target, root, replaced, progress);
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

  /** A link is copied as a link to what it leads to now, so nothing may be written through one. */
  private static Path inside(Path target, Path name) throws IOException {
    Path file = target.resolve(name);
    if (!FileTrees.real(file).startsWith(FileTrees.real(target))) {
      throw new IOException(name + " lies behind a link");
    }
    FileTrees.createParents(file);
    return file;
  }

  private static void copy(Path from, Path to, Path root, Set<Path> replaced, Progress progress)
      throws IOException {
    progress.checkCancelled();
    Files.createDirectories(to);
    for (Path child : FileTrees.children(from, "*")) {
      String name = String.valueOf(child.getFileName());
      if (SKIPPED.matcher(name).matches()
          || (replaced.contains(child) && !Files.isDirectory(child, NOFOLLOW_LINKS))) {
        continue;
      }
      if (Files.isSymbolicLink(child)) {
        Path link = Files.readSymbolicLink(child);
        Path leadsTo = from.resolve(link).normalize();
        Files.createSymbolicLink(
            to.resolve(name), link.isAbsolute() || !leadsTo.startsWith(root) ? leadsTo : link);
      } else if (Files.isDirectory(child)) {
        copy(child, to.resolve(name), root, replaced, progress);
      } else if (Files.isRegularFile(child) && Files.isReadable(child)) {
        Files.copy(child, to.resolve(name));
      }
    }
  }
}
