package vendorscope.app.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.app.common.ErrorLog;
import vendorscope.internal.open.Opener;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.testing.Cancelled;
import vendorscope.testing.Sandbox;

/** What the watcher says as it starts, of a project whose reading began a minute ago. */
class DiskWatcherTest {
  private final Instant began = Instant.now().minus(Duration.ofMinutes(1));
  private final List<Optional<Path>> changes = new ArrayList<>();
  private final List<Throwable> failures = new ArrayList<>();
  private Project project;
  private Path store;

  @BeforeEach
  void read(@TempDir Path temporary) throws IOException {
    Sandbox sandbox = new Sandbox(temporary).set("PATH", "");
    Path root =
        sandbox.write(
            "p",
            """
            -- go.mod --
            module x.test/p
            -- main.go --
            package main
            -- store/a.go --
            package store
            -- store/b.go --
            package store
            """);
    try (Stream<Path> all = Files.walk(root)) {
      for (Path each : all.toList()) {
        Files.setLastModifiedTime(each, FileTime.from(began.minusSeconds(10)));
      }
    }
    Opener opener = new Opener(sandbox.environment());
    project = opener.open(opener.locate(root, null).get(0), usual -> usual, Progress.NONE).model();
    store = project.root().resolve("store");
  }

  @Test
  void nothingIsReportedOfOldFilesOrOfThoseFromTheFuture() throws IOException {
    Files.setLastModifiedTime(store.resolve("a.go"), FileTime.from(began.plus(Duration.ofDays(1))));
    start((dir, service) -> {});
    assertEquals(List.of(), changes);
    assertEquals(List.of(), failures);
  }

  @Test
  void anEditDuringTheReadingIsReported() throws IOException {
    Files.writeString(store.resolve("a.go"), "package store\nimport _ \"os\"\n");
    start((dir, service) -> {});
    assertEquals(List.of(Optional.of(store)), changes);
  }

  @Test
  void soIsAFileThatWasRemoved() throws IOException {
    Files.delete(store.resolve("b.go"));
    start((dir, service) -> {});
    assertEquals(List.of(Optional.empty()), changes);
  }

  @Test
  void foldersThatCannotBeWatchedAreReportedOnce() {
    start(
        (dir, service) -> {
          throw new IOException("User limit of inotify watches reached");
        });
    assertEquals(
        List.of("User limit of inotify watches reached"),
        failures.stream().map(ErrorLog::words).toList());
  }

  /** It is cancelled from the first, which it notices once it has begun to watch. */
  private void start(DiskWatcher.Registrar registrar) {
    Progress cancelled = Cancelled.ALREADY;
    DiskWatcher watcher = new DiskWatcher(project, began, changes::add, failures::add);
    assertThrows(CancellationException.class, () -> watcher.run(cancelled, registrar));
  }
}
