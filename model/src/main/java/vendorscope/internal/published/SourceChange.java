package vendorscope.internal.published;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.machine.Parallel;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;

/**
 * How the source of one dependency differs between two states of a project. Nothing is read until
 * it is asked for, and then only once. Only {@link #download} starts a program or uses the network.
 *
 * <p>The methods block, are safe for use from several threads, and throw {@link
 * UncheckedIOException} for a file that cannot be read.
 */
public final class SourceChange {
  /** More would not be quicker, and each may hold two large files. */
  private static final int AT_ONCE = Math.min(4, Runtime.getRuntime().availableProcessors());

  private static final Comparator<FileChange> WORTH_READING =
      Comparator.comparing((FileChange file) -> !file.inBuild())
          .thenComparing(file -> file.imports().isEmpty())
          .thenComparing(file -> -file.lines())
          .thenComparing(FileChange::path);

  private final Side before;
  private final Side after;

  /** Has a lock of its own, so that the narrow answer never waits for the whole one. */
  private final Object whole = new Object();

  private volatile @Nullable BuiltChange inBuild;
  private volatile @Nullable List<FileChange> all;

  /** Finds the two versions of a file. */
  private interface Comparing {
    Optional<FileChange> compare(String path) throws IOException;
  }

  private SourceChange(Side before, Side after) {
    this.before = before;
    this.after = after;
    Side.distrustSharedFolder(before, after);
  }

  /** Either project may lack the dependency. Their folders must last as long as this is used. */
  public static SourceChange between(
      Project before, String oldName, Project after, String newName, Environment environment) {
    GoSettings settings = new GoSettings(environment.forProject(before.root()));
    return new SourceChange(
        new Side(before, oldName, settings), new Side(after, newName, settings));
  }

  /** From a module as it was published to the folder or fork that replaces it. */
  public static SourceChange ofReplaced(
      Project project, Dependency dependency, Environment environment) {
    if (project.tool().usesOwnVersion(dependency)) {
      throw new ChangeException("No folder or fork replaces " + dependency.name() + ".");
    }
    Side built =
        new Side(
            project, dependency.name(), new GoSettings(environment.forProject(project.root())));
    return new SourceChange(built.original(), built.replacement());
  }

  /**
   * The lines added and removed in the files that the build compiles or embeds, before or after.
   * Empty if code that it takes is not on this computer.
   */
  public OptionalLong linesInBuild() {
    if (before.unused() && after.unused()) {
      return OptionalLong.of(0);
    }
    return available() ? OptionalLong.of(inBuild(Progress.NONE).lines()) : OptionalLong.empty();
  }

  /** Whether there is code of both versions to compare. */
  public boolean available() {
    return !before.absent() && !after.absent();
  }

  /**
   * Whether some file of either version may be out of reach, because only vendor/ has that version.
   */
  public boolean partial() {
    return before.pruned() || after.pruned();
  }

  /** A sentence on the code that is not on this computer, if any is not. */
  public Optional<String> gap() {
    if (!available()) {
      return Optional.of(
          "The source of " + versionsThat(Side::absent) + " is not on this computer.");
    }
    return partial()
        ? Optional.of(
            "Of "
                + versionsThat(Side::pruned)
                + ", only the files in vendor/ are on this computer.")
        : Optional.empty();
  }

  private String versionsThat(Predicate<Side> wanted) {
    return Stream.of(before, after)
        .filter(wanted)
        .map(side -> requireNonNullElse(side.version(), side.name()))
        .distinct()
        .collect(Collectors.joining(" and "));
  }

  /** Whether {@link #download} has anything to fetch. */
  public boolean downloadable() {
    return before.downloadable() || after.downloadable();
  }

  /**
   * Fetches what is not here into the module cache or the download cache. Later answers take that
   * in.
   */
  public void download(Progress progress) {
    try {
      before.download(progress);
      after.download(progress);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      synchronized (whole) {
        synchronized (this) {
          inBuild = null;
          all = null;
        }
      }
    }
  }

  /** Touches no file that the build does not take. The code has to be {@link #available}. */
  public synchronized BuiltChange inBuild(Progress progress) {
    BuiltChange known = inBuild;
    if (known == null) {
      requireAvailable();
      Set<String> old = before.built();
      Set<String> paths = new TreeSet<>(old);
      paths.addAll(after.built());
      Set<String> entering = new ConcurrentSkipListSet<>();
      List<FileChange> files =
          compare(
              paths,
              progress,
              path -> {
                Path was = before.file(path);
                if (was != null && !old.contains(path)) {
                  entering.add(path);
                }
                return FileChange.between(path, was, after.file(path), true);
              });
      known = new BuiltChange(paths, files, entering);
      inBuild = known;
    }
    return known;
  }

  /**
   * Every file that differs, those of the build first. If the source is {@link #partial}, every
   * file in vendor/ that does.
   */
  public List<FileChange> all(Progress progress) {
    synchronized (whole) {
      List<FileChange> known = all;
      if (known == null) {
        BuiltChange built = inBuild(progress);
        known =
            Stream.concat(built.files().stream(), outside(built.paths(), progress).stream())
                .toList();
        all = known;
      }
      return known;
    }
  }

  /** What the dependency's authors say of the versions between the two. */
  public Changelog changelog() {
    requireAvailable();
    return Changelog.between(before, after);
  }

  private void requireAvailable() {
    if (!available()) {
      throw new ChangeException(gap().orElseThrow());
    }
  }

  private List<FileChange> outside(Set<String> built, Progress progress) {
    boolean partial = partial();
    try {
      Map<String, Path> old = before.files(partial);
      Map<String, Path> next = after.files(partial);
      Set<String> paths = new HashSet<>(old.keySet());
      paths.addAll(next.keySet());
      paths.removeAll(built);
      return compare(
          paths,
          progress,
          path ->
              partial
                  ? FileChange.between(path, before.file(path), after.file(path), false)
                  : FileChange.between(path, old.get(path), next.get(path), false));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<FileChange> compare(
      Set<String> paths, Progress progress, Comparing comparing) {
    Queue<FileChange> found = new ConcurrentLinkedQueue<>();
    if (!paths.isEmpty()) {
      Parallel.run(
          paths, AT_ONCE, progress.quiet(), path -> comparing.compare(path).ifPresent(found::add));
    }
    return found.stream().sorted(WORTH_READING).toList();
  }
}
