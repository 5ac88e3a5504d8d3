package vendorscope.internal.published;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.Project;

/**
 * How the source of one dependency differs between two states of a project. Nothing is read until
 * it is asked for, and then only once. Thread-safe.
 */
public final class SourceChange {
  private final Side before;
  private final Side after;
  private @Nullable List<FileChange> inBuild;

  private SourceChange(Side before, Side after) {
    this.before = before;
    this.after = after;
  }

  /** Either project may lack the dependency. Their folders must last as long as this is used. */
  public static SourceChange between(
      Project before, String oldName, Project after, String newName, Environment environment) {
    GoSettings settings = new GoSettings(environment.forProject(before.root()));
    return new SourceChange(Side.of(before, oldName, settings), Side.of(after, newName, settings));
  }

  /**
   * The lines added and removed in the files that the build compiles or embeds, before or after.
   * Empty if code that it takes is not on this computer.
   */
  public synchronized OptionalLong linesInBuild() {
    if (before.unused() && after.unused()) {
      return OptionalLong.of(0);
    }
    if ((before.exists() && before.used() == null) || (after.exists() && after.used() == null)) {
      return OptionalLong.empty();
    }
    if (inBuild == null) {
      Set<String> paths = new TreeSet<>(before.built());
      paths.addAll(after.built());
      inBuild =
          List.copyOf(paths).parallelStream().flatMap(path -> compare(path).stream()).toList();
    }
    return OptionalLong.of(inBuild.stream().mapToLong(FileChange::lines).sum());
  }

  private Optional<FileChange> compare(String path) {
    try {
      return FileChange.between(path, file(before.used(), path), file(after.used(), path), true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable Path file(@Nullable Path top, String path) {
    return top != null && Files.exists(top.resolve(path), NOFOLLOW_LINKS)
        ? top.resolve(path)
        : null;
  }
}
