package vendorscope.internal.save;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.ScratchLinks;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;

/** Writes the project as a plan would leave it into a scratch folder. */
public final class ScratchCopy {
  private static final Pattern SKIPPED = Pattern.compile("\\.vendorscope-save-.*|node_modules");

  /** What says where a module ends, or what its rules are, and so is never left out. */
  private static final Pattern LANDMARKS = Pattern.compile("go\\.(mod|work)|vendorscope\\.yaml");

  /**
   * What is copied with a project. Other folders below the top are linked, or left out where links
   * are refused.
   *
   * @param top the project's root, or a folder above it
   * @param members the folders of the modules whose packages are built
   * @param taken those of the modules that these take by folder, which are copied if they change,
   *     hold the project or cannot be linked
   */
  public record Extent(Path top, Set<Path> members, Set<Path> taken) {
    public static Extent of(Project project) {
      return new Extent(project.root(), Set.of(), Set.of());
    }

    /** The top, then the folder that holds the modules of each other drive. */
    public List<Path> tops() {
      Map<Optional<Path>, Path> byDrive = new LinkedHashMap<>();
      Stream.of(Set.of(top), members, taken)
          .flatMap(Set::stream)
          .forEach(
              dir -> byDrive.merge(Optional.ofNullable(dir.getRoot()), dir, FileTrees::common));
      return List.copyOf(byDrive.values());
    }
  }

  /** What a copy is for. */
  public enum Mode {
    /** Programs may run in it without reaching the project. */
    RUNNING,
    /** What does not change is a link, where the system has links. */
    READING,
    /** It has only what lies around the project, whose own place is filled in another way. */
    SURROUNDINGS
  }

  private final SavePlan plan;
  private final Path top;
  private final Set<Path> modules = new HashSet<>();
  private final Path root;
  private final Mode mode;
  private final boolean links;
  private final Progress progress;
  private final Set<Path> replaced = new HashSet<>();
  private final Set<Path> touched = new HashSet<>();

  private ScratchCopy(
      SavePlan plan, Extent extent, Path top, Mode mode, boolean links, Progress progress) {
    this.top = top;
    this.plan = plan;
    this.mode = mode;
    this.links = links;
    this.progress = progress;
    root = plan.project().root();
    plan.texts().forEach(edit -> replaced.add(edit.before().path()));
    plan.vendorEdits().forEach(edit -> edit.files().forEach(file -> replaced.add(file.target())));
    replaced.forEach(file -> FileTrees.upwards(file).takeWhile(touched::add).forEach(dir -> {}));
    if (!links || mode != Mode.SURROUNDINGS) {
      modules.addAll(extent.members());
      extent.taken().stream()
          .filter(dir -> !links || touched.contains(dir) || root.startsWith(dir))
          .forEach(modules::add);
    }
  }

  /** Writes a copy of one of the extent's tops. */
  public static void write(
      SavePlan plan, Extent extent, Path top, Path target, Mode mode, Progress progress)
      throws IOException {
    boolean links = ScratchLinks.possibleIn(Files.createDirectories(target));
    new ScratchCopy(plan, extent, top, mode, links, progress).write(target);
  }

  /** What to tell the user if a copy could not be written. */
  public static ChangeException failure(Exception cause, Progress progress) {
    progress.checkCancelled();
    return new ChangeException(
        "The project could not be copied to a temporary folder: " + Failures.describe(cause),
        cause);
  }

  private void write(Path target) throws IOException {
    mirror(top, target, false);
    for (TextEdit edit : plan.texts()) {
      if (!edit.after().isEmpty() && edit.before().path().startsWith(top)) {
        Files.write(
            inside(target, top.relativize(edit.before().path())),
            edit.before().encode(edit.after()));
      }
    }
    for (VendorEdit edit : plan.vendorEdits()) {
      for (VendorEdit.FileChange file : edit.files()) {
        if (file.source() != null && file.target().startsWith(top)) {
          Path copy = inside(target, top.relativize(file.target()));
          if (Files.isDirectory(file.source(), NOFOLLOW_LINKS)) {
            Files.createDirectories(copy);
          } else {
            FileTrees.copy(file.source(), copy);
          }
        }
      }
    }
  }

  private static Path inside(Path target, Path name) throws IOException {
    Path file = target.resolve(name);
    if (!FileTrees.real(file).startsWith(FileTrees.real(target))) {
      throw new IOException(name + " is behind a link");
    }
    FileTrees.createParents(file);
    return file;
  }

  /** A folder that a save would leave empty is left out, as the save removes it. */
  private void mirror(Path from, Path to, boolean inCopiedModule) throws IOException {
    if (mode == Mode.SURROUNDINGS && from.equals(root)) {
      return;
    }
    boolean whole =
        from.startsWith(root)
            || modules.contains(from)
            || (inCopiedModule && !Files.exists(from.resolve("go.mod")));
    progress.checkCancelled();
    Files.createDirectories(to);
    for (Path child : FileTrees.children(from, "*")) {
      String name = String.valueOf(child.getFileName());
      Path copy = PathText.resolve(to, name).orElse(null);
      if (copy == null
          || FileTrees.VCS_RECORDS.contains(name)
          || SKIPPED.matcher(name).matches()
          || (replaced.contains(child) && !Files.isDirectory(child, NOFOLLOW_LINKS))) {
        continue;
      }
      boolean leadsOn =
          touched.contains(child)
              || root.startsWith(child)
              || modules.stream().anyMatch(dir -> dir.startsWith(child));
      if (!whole && !leadsOn) {
        if (links || LANDMARKS.matcher(name).matches()) {
          ScratchLinks.make(copy, child);
        }
      } else if (Files.isSymbolicLink(child)
          && (links || whole)
          && !touched.contains(child)
          && !root.startsWith(child)) {
        Path link = Files.readSymbolicLink(child);
        Path leadsTo = from.resolve(link).normalize();
        ScratchLinks.make(
            copy, link.isAbsolute() || !leadsTo.startsWith(root) ? leadsTo : link, child);
      } else if (mode == Mode.READING
          && links
          && !touched.contains(child)
          && (!Files.isDirectory(child) || child.startsWith(plan.project().vendorFolder()))) {
        ScratchLinks.make(copy, child);
      } else if (Files.isDirectory(child)) {
        mirror(child, copy, whole);
        if (touched.contains(child) && FileTrees.children(copy, "*").isEmpty()) {
          Files.delete(copy);
        }
      } else if (Files.isRegularFile(child) && Files.isReadable(child)) {
        Files.copy(child, copy);
      }
    }
  }
}
