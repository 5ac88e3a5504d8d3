package vendorscope.app.window;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.stage.Stage;
import vendorscope.app.common.ErrorLog;
import vendorscope.app.common.OpenRequest;
import vendorscope.app.common.Threads;
import vendorscope.app.project.Settings;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Progress;
import vendorscope.internal.upstream.LoginShell;

/** Starts JavaFX, or says what this computer lacks for it. */
public final class WindowStarter {
  private static final int CANNOT_START = 2;
  private static final String INSTEAD =
      " The commands work without a window: see vendorscope --help.";

  /** Held, because the logging system forgets the level of a logger that nothing refers to. */
  private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

  private WindowStarter() {}

  /** Returns the exit status once the window has closed. */
  public static int start(OpenRequest request, PrintWriter err) {
    Environment environment = request.environment();
    boolean x11 = !Set.of("windows", "darwin").contains(Environment.hostOs());
    if (x11 && environment.get("DISPLAY").isEmpty()) {
      err.println(
          "vendorscope: there is no display. Run it from a desktop (under Wayland, with XWayland),"
              + " or over ssh -X."
              + INSTEAD);
      return CANNOT_START;
    }
    // JavaFX warns on every start that it is on the class path, where it works well.
    TOOLKIT_LOG.setLevel(Level.SEVERE);
    CountDownLatch closed = new CountDownLatch(1);
    boolean fromDesktop = LoginShell.missedBy(environment);
    Environment atFirst = fromDesktop ? LoginShell.awaiting(environment) : environment;
    Optional<Function<Progress, OpenResult>> reading =
        Optional.ofNullable(request.folder())
            .map(
                folder ->
                    OpenResult.early(
                        new OpenRequest(atFirst, folder, request.tool(), request.allModules())));
    try {
      Settings settings = new Settings(environment, Threads::start);
      Platform.startup(() -> {});
      Platform.runLater(
          () -> {
            try {
              // A desktop matches the window to its menu entry by this name, which has no public
              // setter.
              com.sun.glass.ui.Application.GetApplication().setName("Vendorscope");
              MainWindow window =
                  new MainWindow(new Stage(), environment, settings, new FilePicker.Native());
              if (fromDesktop) {
                window.model().shell().read();
              }
              reading.ifPresent(
                  started -> window.model().open(String.valueOf(request.folder()), started));
              window.show(closed::countDown);
              Thread.setDefaultUncaughtExceptionHandler(
                  (thread, failure) -> window.report(failure));
            } catch (RuntimeException | LinkageError e) {
              err.println("vendorscope: " + explain(e, environment));
              err.flush();
              Runtime.getRuntime().halt(CANNOT_START);
            }
          });
      closed.await();
      settings.sync();
      return 0;
    } catch (RuntimeException | LinkageError e) {
      err.println("vendorscope: " + explain(e, environment));
      return CANNOT_START;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return CANNOT_START;
    }
  }

  private static String explain(Throwable failure, Environment environment) {
    String causes =
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
            .map(Throwable::toString)
            .collect(Collectors.joining("; "));
    if (causes.contains("DISPLAY")) {
      return "cannot open the display "
          + environment.get("DISPLAY").orElse("")
          + ". Check that it is running and that you may use it."
          + INSTEAD;
    }
    if (causes.toLowerCase(Locale.ROOT).matches("(?s).*(gtk|glass|pango|libx).*")) {
      return "the window needs GTK 3, which could not be loaded. Install it: apt install"
          + " libgtk-3-0, or dnf install gtk3."
          + INSTEAD;
    }
    return "the window could not start. " + ErrorLog.report(failure) + INSTEAD;
  }
}
