package vendorscope.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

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
        new PrintWriter(out, false, UTF_8),
        new PrintWriter(err, true, UTF_8));
  }

  void say(String message) {
    err.println(message);
  }
}
