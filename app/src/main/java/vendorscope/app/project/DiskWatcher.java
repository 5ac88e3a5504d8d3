package vendorscope.app.project;

import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;

/** Tells that a project's manifests, Go files or folders have changed on disk. */
final class DiskWatcher {
  private static final long POLL_MILLISECONDS = 200;

  /** The rest of a large project's folders wait until its graph has had time to appear. */
  private static final int AT_ONCE = 300;

  private static final long PAUSE_MILLISECONDS = 1000;

  private DiskWatcher() {}

  /**
   * Blocks until it is cancelled, or returns false if the system cannot watch.
   *
   * @param told gets the folder of each Go file that changes; for any other change, or if some
   *     folder is not watched, nothing
   */
  static boolean watch(Project project, Progress progress, Consumer<Optional<Path>> told) {
    Set<Path> manifests =
        project.files().all().stream().map(TextFile::path).collect(Collectors.toSet());
    try (WatchService service = project.root().getFileSystem().newWatchService()) {
      Set<Path> folders = folders(project, manifests);
      boolean complete = register(service, folders);
      // A manifest may have changed between being read and being watched.
      if (project.files().all().stream().anyMatch(TextFile::changedOnDisk)) {
        told.accept(Optional.empty());
      }
      while (true) {
        progress.checkCancelled();
        WatchKey key = service.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        if (key != null) {
          Path dir = (Path) key.watchable();
          key.pollEvents().stream()
              .filter(event -> matters(event, dir, manifests, folders))
              .map(
                  event ->
                      complete && String.valueOf(event.context()).endsWith(".go")
                          ? Optional.of(dir)
                          : Optional.<Path>empty())
              .distinct()
              .forEach(told);
          key.reset();
        }
      }
    } catch (IOException | ClosedWatchServiceException | InputException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** The manifests' folders and the project's own code come first, in case watches run out. */
  private static Set<Path> folders(Project project, Set<Path> manifests) {
    Stream<Path> code =
        project.packages().values().stream()
            .sorted(Comparator.comparing(GoPackage::origin))
            .map(GoPackage::dir)
            .filter(Objects::nonNull);
    Set<Path> folders = new LinkedHashSet<>(List.of(project.root()));
    for (Path dir : Stream.concat(manifests.stream().map(Path::getParent), code).toList()) {
      Path each = dir;
      while (each != null && each.startsWith(project.root()) && folders.add(each)) {
        each = each.getParent();
      }
    }
    return folders;
  }

  private static boolean register(WatchService service, Set<Path> folders)
      throws InterruptedException {
    boolean complete = true;
    int count = 0;
    for (Path dir : folders) {
      if (++count == AT_ONCE) {
        Thread.sleep(PAUSE_MILLISECONDS);
      }
      try {
        dir.register(
            service,
            StandardWatchEventKinds.ENTRY_CREATE,
            StandardWatchEventKinds.ENTRY_DELETE,
            StandardWatchEventKinds.ENTRY_MODIFY);
      } catch (IOException e) {
        // An absent folder, or no watches left: the others are still worth watching.
        complete &= !Files.isDirectory(dir);
      }
    }
    return complete;
  }

  private static boolean matters(
      WatchEvent<?> event, Path dir, Set<Path> manifests, Set<Path> folders) {
    if (!(event.context() instanceof Path name)) {
      return true;
    }
    Path path = dir.resolve(name);
    boolean folder =
        event.kind().equals(StandardWatchEventKinds.ENTRY_CREATE)
            ? Files.isDirectory(path)
            : event.kind().equals(StandardWatchEventKinds.ENTRY_DELETE) && folders.contains(path);
    return !name.toString().startsWith(".")
        && (manifests.contains(path)
            || Adapters.isManifest(name.toString())
            || name.toString().endsWith(".go")
            || folder);
  }
}
