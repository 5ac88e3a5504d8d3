package vendorscope.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import vendorscope.app.cli.Cli;
import vendorscope.app.cli.Terminal;
import vendorscope.app.window.WindowStarter;
import vendorscope.internal.machine.Environment;

/** The entry point. JavaFX is loaded only when the window is asked for. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Terminal terminal =
        new Terminal(
            Path.of("").toAbsolutePath(), writer(FileDescriptor.out), writer(FileDescriptor.err));
    System.exit(
        Cli.run(
            Environment.system(),
            terminal,
            request -> WindowStarter.start(request, terminal.err()),
            arguments));
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)));
  }
}
