package vendorscope.app;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import vendorscope.app.cli.Cli;
import vendorscope.app.cli.Terminal;
import vendorscope.app.common.ErrorLog;
import vendorscope.app.common.Threads;
import vendorscope.app.window.WindowStarter;
import vendorscope.internal.machine.Environment;

/** The entry point. JavaFX is loaded only when the window is asked for. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    // No option has such a type, and picocli would load each one's classes.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    // JGit's logger would otherwise open every jar to look for one.
    System.setProperty("slf4j.provider", "org.slf4j.nop.NOPServiceProvider");
    System.setProperty("slf4j.internal.verbosity", "WARN");
    ErrorLog.use(Environment.system());
    Terminal terminal =
        Terminal.of(
            Path.of("").toAbsolutePath(),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err));
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> terminal.err().println("vendorscope: " + ErrorLog.report(failure)));
    System.exit(
        run(
            Environment.system(),
            terminal,
            Environment.windows() ? WindowsConsole.prepare(arguments) : arguments));
  }

  /** Runs a command line or the window, on a thread with room for deep graphs. */
  public static int run(Environment environment, Terminal terminal, String... arguments) {
    return CompletableFuture.supplyAsync(
            () ->
                Cli.run(
                    environment,
                    terminal,
                    request -> WindowStarter.start(request, terminal.err()),
                    arguments),
            Threads::start)
        .join();
  }
}
