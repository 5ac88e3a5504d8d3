package vendorscope.internal.save;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.ignore.IgnoreNode;
import org.eclipse.jgit.util.FS;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.TextFile;

/** Tells which files of a git work tree would not reach a clone: those ignored and not tracked. */
public final class GitIgnores {
  private final Path top;
  private final Path records;
  private final Map<Path, IgnoreNode> rules = new HashMap<>();
  private final Map<Path, Boolean> folders = new HashMap<>();
  private @Nullable DirCache index;

  private GitIgnores(Path top) {
    this.top = top;
    Path git = top.resolve(".git");
    records =
        Files.isRegularFile(git)
            ? top.resolve(TextFile.read(git).text().replaceFirst("^gitdir:", "").strip())
            : git;
  }

  /** Empty outside git, and where the vendor folder is ignored as a whole, which is on purpose. */
  public static Optional<GitIgnores> around(Path vendor) {
    return of(vendor).filter(ignores -> !ignores.ignores(vendor.resolve("host/any"), true));
  }

  /** Whether a file lies in a git work tree, and git would leave it out. */
  public static boolean leavesOut(Path file) {
    return of(file).filter(ignores -> !ignores.leftOut(List.of(file)).isEmpty()).isPresent();
  }

  private static Optional<GitIgnores> of(Path inside) {
    return FileTrees.upwards(inside)
        .filter(folder -> Files.exists(folder.resolve(".git")))
        .findFirst()
        .map(GitIgnores::new);
  }

  /** Those of some files that git would leave out. They need not exist yet. */
  public List<Path> leftOut(Collection<Path> files) {
    List<Path> ignored =
        files.stream().filter(file -> file.startsWith(top) && ignores(file, false)).toList();
    try {
      if (index == null && !ignored.isEmpty()) {
        index = DirCache.read(records.resolve("index").toFile(), FS.DETECTED);
      }
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      // With an index that cannot be read, such as one of SHA-256, any of them may be tracked.
      return List.of();
    }
    return ignored.stream()
        .filter(file -> requireNonNull(index).findEntry(ImportPaths.of(top.relativize(file))) < 0)
        .toList();
  }

  private boolean ignores(Path path, boolean folder) {
    Path parent = path.getParent();
    if (path.equals(top) || parent == null) {
      return false;
    }
    if (!folders.containsKey(parent)) {
      folders.put(parent, ignores(parent, true));
    }
    return folders.getOrDefault(parent, false)
        || FileTrees.upwards(parent)
            .takeWhile(dir -> dir.startsWith(top))
            .map(
                dir ->
                    rules
                        .computeIfAbsent(dir, this::read)
                        .checkIgnored(ImportPaths.of(dir.relativize(path)), folder))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(false);
  }

  private IgnoreNode read(Path dir) {
    IgnoreNode node = new IgnoreNode();
    String text =
        (dir.equals(top) ? TextFile.read(records.resolve("info/exclude")).text() + "\n" : "")
            + TextFile.read(dir.resolve(".gitignore")).text();
    try {
      node.parse(new ByteArrayInputStream(text.getBytes(UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return node;
  }
}
