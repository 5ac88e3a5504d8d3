package vendorscope.app.cli;

import java.io.PrintWriter;
import java.nio.file.Path;

/** Where a command runs: results go to {@code out}, progress and errors to {@code err}. */
public record Terminal(Path workingDirectory, PrintWriter out, PrintWriter err) {
  void say(String message) {
    err.println(message);
    err.flush();
  }
}
