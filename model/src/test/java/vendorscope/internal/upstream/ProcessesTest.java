package vendorscope.internal.upstream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.project.Progress;
import vendorscope.testing.Cancelled;
import vendorscope.testing.Needs;
import vendorscope.testing.OtherJava;

class ProcessesTest {
  /** Leaves a temporary file, and starts a grandchild whose id it writes down. */
  private static final String BUSY =
      "touch $TMPDIR/work; echo $TMPDIR > temporary;"
          + " sh -c 'sleep 600 & echo $! > draft; mv draft pid; echo go: downloading it >&2; wait'"
          + " & wait";

  /** Runs a program, while another thread keeps filling a scratch folder. */
  static final class Building {
    public static void main(String[] arguments) throws IOException {
      Path folder = new Scratch().newFolder();
      new Thread(() -> fill(folder)).start();
      run(BUSY, Path.of(arguments[0]), System.out::println);
    }

    private static void fill(Path folder) {
      try {
        for (int i = 0; ; i = (i + 1) % 100) {
          FileTrees.write(folder.resolve("deep/" + i), "");
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Test
  void cancellingEndsAProgramAndWhatItStarted(@TempDir Path dir) throws Exception {
    Progress untilStarted = Cancelled.when(() -> Files.exists(dir.resolve("pid")));
    assertThrows(CancellationException.class, () -> run(BUSY, dir, untilStarted));
    assertNothingIsLeft(dir);
  }

  @Test
  void aSignalToJavaEndsThemTooAndRemovesEveryTemporaryFolder(@TempDir Path dir) throws Exception {
    Process java = OtherJava.start(Building.class, dir, dir.toString());
    try {
      assertEquals("Downloading it", java.inputReader().readLine());
      java.toHandle().destroy();
      assertEquals(143, java.waitFor());
    } finally {
      java.destroyForcibly();
    }
    assertNothingIsLeft(dir);
    assertEquals(List.of(), FileTrees.children(dir.resolve("tmp"), "*"));
  }

  @Test
  void aFailureWhileReadingOutputReachesTheCallerAsItIs(@TempDir Path dir) {
    OutOfMemoryError error = new OutOfMemoryError();
    Progress failing =
        message -> {
          throw error;
        };
    assertSame(
        error,
        assertThrows(
            OutOfMemoryError.class, () -> run("echo go: downloading it >&2", dir, failing)));
  }

  private static void run(String script, Path dir, Progress progress) throws IOException {
    Processes.run(
        List.of(Needs.program("sh").toString(), "-c", script),
        dir,
        Map.of("PATH", System.getenv("PATH")),
        "",
        progress);
  }

  private static void assertNothingIsLeft(Path dir) throws Exception {
    assertTrue(OtherJava.ends(Long.parseLong(Files.readString(dir.resolve("pid")).strip())));
    assertFalse(Files.exists(Path.of(Files.readString(dir.resolve("temporary")).strip())));
  }
}
