package vendorscope.internal.upstream;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.internal.project.Progress;
import vendorscope.testing.Needs;

class ProcessesTest {
  @Test
  void cancellingEndsAProgramAndWhatItStarted(@TempDir Path dir) throws Exception {
    Path pid = dir.resolve("pid");
    assertThrows(
        CancellationException.class,
        () ->
            Processes.run(
                List.of(
                    Needs.program("sh").toString(),
                    "-c",
                    "sleep 600 & echo $! > draft; mv draft pid; wait"),
                dir,
                Map.of("PATH", System.getenv("PATH")),
                "",
                new Progress() {
                  @Override
                  public void report(String message) {}

                  @Override
                  public boolean cancelled() {
                    return Files.exists(pid);
                  }
                }));
    long child = Long.parseLong(Files.readString(pid).strip());
    // An orphan that has ended may never be reaped, but it no longer has a command.
    BooleanSupplier running =
        () -> ProcessHandle.of(child).flatMap(handle -> handle.info().command()).isPresent();
    for (int i = 0; i < 600 && running.getAsBoolean(); i++) {
      Thread.sleep(50);
    }
    assertFalse(running.getAsBoolean());
  }
}
