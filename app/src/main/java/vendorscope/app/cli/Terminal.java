package vendorscope.app.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;

/** Where a command runs: results go to {@code out} or {@code bytes}, all else to {@code err}. */
public record Terminal(
    Path workingDirectory, OutputStream bytes, PrintWriter out, PrintWriter err) {

  /** A terminal that writes UTF-8, whatever the locale. */
  public static Terminal of(Path workingDirectory, OutputStream out, OutputStream err) {
    return new Terminal(
        workingDirectory,
        out,
        new PrintWriter(new VisibleWriter(out), false),
        new PrintWriter(new VisibleWriter(err), true));
  }

  void say(String message) {
    err.println(message);
  }
}
