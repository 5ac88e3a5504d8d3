package vendorscope.app.state;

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
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;

/** Tells, once, that a project's manifests, Go files or folders have changed on disk. */
final class DiskWatcher {
  private static final long POLL_MILLISECONDS = 200;

  private DiskWatcher() {}

  /** Blocks until a change, and then returns true; false if the system cannot watch. */
  static boolean awaitChange(Project project, Progress progress) {
    Set<Path> manifests =
        project.files().all().stream().map(TextFile::path).collect(Collectors.toSet());
    try (WatchService service = project.root().getFileSystem().newWatchService()) {
      Set<Path> folders = folders(project, manifests);
      register(service, folders);
      // A manifest may have changed between being read and being watched.
      boolean changed = project.files().all().stream().anyMatch(TextFile::changedOnDisk);
      while (!changed) {
        progress.checkCancelled();
        WatchKey key = service.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        if (key != null) {
          changed =
              key.pollEvents().stream()
                  .anyMatch(event -> matters(event, (Path) key.watchable(), manifests, folders));
          key.reset();
        }
      }
      return true;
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
    Stream.concat(manifests.stream().map(Path::getParent), code)
        .forEach(
            dir ->
                Stream.iterate(
                        dir,
                        each -> each != null && each.startsWith(project.root()),
                        Path::getParent)
                    .forEach(folders::add));
    return folders;
  }

  private static void register(WatchService service, Set<Path> folders) {
    for (Path dir : folders) {
      try {
        dir.register(
            service,
            StandardWatchEventKinds.ENTRY_CREATE,
            StandardWatchEventKinds.ENTRY_DELETE,
            StandardWatchEventKinds.ENTRY_MODIFY);
      } catch (IOException e) {
        // An absent folder, or no watches left: the others are still worth watching.
      }
    }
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
        && (manifests.contains(path) || name.toString().endsWith(".go") || folder);
  }
}
