package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import vendorscope.testing.Sandbox;

/** Runs the command line inside the test's process. */
public final class Commands {
  private Commands() {}

  public static Sandbox.Result run(Sandbox sandbox, Path dir, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Cli.run(
            sandbox.environment(),
            new Terminal(dir, new PrintWriter(out), new PrintWriter(err)),
            request -> {
              out.write("window " + request.folder());
              return 0;
            },
            arguments);
    return new Sandbox.Result(status, out.toString(), err.toString());
  }

  /** The output of a command that must succeed. */
  public static String output(Sandbox sandbox, Path dir, String... arguments) {
    Sandbox.Result result = run(sandbox, dir, arguments);
    assertEquals(0, result.status(), result.err());
    return result.out();
  }
}
