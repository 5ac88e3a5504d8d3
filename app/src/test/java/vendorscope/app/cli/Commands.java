package vendorscope.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import vendorscope.testing.Sandbox;

/** Runs the command line inside the test's process. */
public final class Commands {
  private Commands() {}

  public static Sandbox.Result run(Sandbox sandbox, Path dir, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = Terminal.of(dir, out, err);
    int status =
        Cli.run(
            sandbox.environment(),
            terminal,
            request -> {
              terminal.out().print("window " + request.folder());
              return 0;
            },
            arguments);
    return new Sandbox.Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The output of a command that must succeed. */
  public static String output(Sandbox sandbox, Path dir, String... arguments) {
    Sandbox.Result result = run(sandbox, dir, arguments);
    assertEquals(0, result.status(), result.err());
    return result.out();
  }
}
