package vendorscope.app.project;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Instant;
import java.util.Arrays;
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
import vendorscope.internal.library.Library;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;

/** Tells that a project's manifests, Go files or folders have changed on disk. */
final class DiskWatcher {
  /** Asks the system to watch a folder. */
  interface Registrar {
    void register(Path dir, WatchService service) throws IOException;
  }

  private static final long POLL_MILLISECONDS = 200;

  /** The rest of a large project's folders wait until its graph has had time to appear. */
  private static final int AT_ONCE = 300;

  private static final long PAUSE_MILLISECONDS = 1000;

  private final Project project;
  private final Instant since;
  private final Consumer<Optional<Path>> changed;
  private final Consumer<Throwable> failed;
  private final Set<Path> manifests;
  private final Set<Path> folders;
  private boolean complete = true;

  /**
   * Both listeners are called on the watcher's thread.
   *
   * @param since when the reading of the project began
   * @param changed gets the folder of each Go file that changes; for any other change, or if some
   *     folder is not watched, nothing
   * @param failed gets why some or all of the folders are not watched
   */
  DiskWatcher(
      Project project,
      Instant since,
      Consumer<Optional<Path>> changed,
      Consumer<Throwable> failed) {
    this.project = project;
    this.since = since;
    this.changed = changed;
    this.failed = failed;
    manifests = project.files().all().stream().map(TextFile::path).collect(Collectors.toSet());
    folders = folders(project, manifests);
  }

  /** Blocks until it is cancelled, or has failed altogether. */
  void run(Progress progress) {
    run(
        progress,
        (dir, service) -> dir.register(service, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY));
  }

  void run(Progress progress, Registrar registrar) {
    try (WatchService service = project.root().getFileSystem().newWatchService()) {
      register(service, registrar, progress);
      catchUp();
      while (true) {
        progress.checkCancelled();
        WatchKey key = service.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        if (key != null) {
          report(key);
        }
      }
    } catch (IOException e) {
      failed.accept(new UncheckedIOException(e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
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
    for (Dependency dependency : project.dependencies()) {
      Library.replacementFolder(dependency, project)
          .ifPresent(top -> folders.addAll(inReplacement(project, dependency.name(), top)));
    }
    return folders;
  }

  /** The folder that replaces a module, and those in it that lead to the packages in use. */
  private static List<Path> inReplacement(Project project, String module, Path top) {
    Stream<Path> code =
        project.packages().values().stream()
            .filter(each -> each.copy().name().equals(module))
            .map(each -> top.resolve(ImportPaths.below(each.path(), module)));
    return Stream.concat(
            Stream.of(top),
            code.flatMap(dir -> FileTrees.upwards(dir).takeWhile(each -> each.startsWith(top))))
        .toList();
  }

  private void register(WatchService service, Registrar registrar, Progress progress)
      throws InterruptedException {
    int count = 0;
    for (Path dir : folders) {
      if (++count == AT_ONCE) {
        Thread.sleep(PAUSE_MILLISECONDS);
        progress.checkCancelled();
      }
      try {
        registrar.register(dir, service);
      } catch (IOException e) {
        // An absent folder, or no watches left: the others are still worth watching.
        if (complete && Files.isDirectory(dir)) {
          complete = false;
          failed.accept(new UncheckedIOException(e));
        }
      }
    }
  }

  /** Reports what changed between being read and being watched. */
  private void catchUp() {
    if (manifestChanged()) {
      changed.accept(Optional.empty());
    }
    for (Path dir : folders) {
      // A folder's own time tells that something in it was added, removed or renamed.
      if (modified(dir.toFile())) {
        changed.accept(Optional.empty());
      } else if (goFileModifiedIn(dir)) {
        changed.accept(complete ? Optional.of(dir) : Optional.empty());
      }
    }
  }

  private boolean manifestChanged() {
    try {
      return project.files().all().stream().anyMatch(TextFile::changedOnDisk);
    } catch (InputException noLongerReadable) {
      return true;
    }
  }

  private boolean goFileModifiedIn(Path dir) {
    File[] files = dir.toFile().listFiles((parent, name) -> name.endsWith(".go"));
    return files != null && Arrays.stream(files).anyMatch(this::modified);
  }

  /** A time in the future says nothing, and would be reported after every reload. */
  private boolean modified(File file) {
    long time = file.lastModified();
    return time > since.toEpochMilli() && time <= System.currentTimeMillis();
  }

  private void report(WatchKey key) {
    Path dir = (Path) key.watchable();
    Set<Optional<Path>> changes = new LinkedHashSet<>();
    for (WatchEvent<?> event : key.pollEvents()) {
      if (matters(event, dir)) {
        boolean goFile = String.valueOf(event.context()).endsWith(".go");
        changes.add(complete && goFile ? Optional.of(dir) : Optional.empty());
      }
    }
    changes.forEach(changed);
    key.reset();
  }

  private boolean matters(WatchEvent<?> event, Path dir) {
    if (!(event.context() instanceof Path name)) {
      return true;
    }
    Path path = dir.resolve(name);
    boolean folder =
        event.kind().equals(ENTRY_CREATE)
            ? Files.isDirectory(path)
            : event.kind().equals(ENTRY_DELETE) && folders.contains(path);
    return !name.toString().startsWith(".")
        && (manifests.contains(path)
            || Adapters.isManifest(name.toString())
            || name.toString().endsWith(".go")
            || folder);
  }
}
