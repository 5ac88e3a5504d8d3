package vendorscope.app.common;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.app.cli.Cli;
import vendorscope.app.cli.Terminal;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.Environment;
import vendorscope.testing.Sandbox;

/** What becomes of an error that nothing expected. */
class ErrorLogTest {
  @Test
  void theUserGetsOneLineAndTheLogGetsTheTraceWithoutPasswords(@TempDir Path temporary)
      throws IOException {
    Sandbox sandbox = new Sandbox(temporary);
    Sandbox.Result result =
        sandbox.run(
            sandbox.dir(),
            Map.of(),
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-cp",
            System.getProperty("java.class.path"),
            ErrorLogTest.class.getName());
    Path log = new AppFolders(sandbox.environment()).log();
    assertEquals(2, result.status());
    assertEquals(
        "vendorscope: Vendorscope hit an unexpected error. The details are in " + log + ".\n",
        result.err());
    assertTrue(Files.readString(log).contains("\tat vendorscope.app.cli.Cli"));
    assertTrue(Files.readString(log).contains("IllegalStateException: at https://x.test/a"));
    assertFalse(Files.readString(log).contains("secret"));
  }

  /**
   * The program with a window that fails. It has a process of its own, since the log's place is
   * global.
   */
  public static void main(String[] arguments) {
    ErrorLog.use(Environment.system());
    System.exit(
        Cli.run(
            Environment.system(),
            Terminal.of(Path.of("").toAbsolutePath(), System.out, System.err),
            request -> {
              throw new IllegalStateException("at https://me:secret@x.test/a");
            }));
  }
}
