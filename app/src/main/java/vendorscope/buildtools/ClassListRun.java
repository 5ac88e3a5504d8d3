package vendorscope.buildtools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import vendorscope.app.cli.Cli;
import vendorscope.app.cli.Terminal;
import vendorscope.app.common.OpenRequest;
import vendorscope.app.common.Threads;
import vendorscope.app.project.Sample;
import vendorscope.app.window.WindowStarter;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.Scratch;

/**
 * Uses the classes that a start needs, so that the launcher can have Java archive them. It needs no
 * display: the window is opened on Monocle, and the classes of the real toolkit are only loaded.
 */
final class ClassListRun {
  private static final Pattern OF_THE_WINDOW =
      Pattern.compile(
          "(vendorscope|org/kordamp|atlantafx/base/theme|javafx|com/sun/(javafx|glass|prism|scenario|marlin))/(?!.*(chart|print|Test|monocle)).*\\.class");

  private static final List<String> READING =
      List.of("list --json", "list", "status", "why fmt", "vulns --offline", "report");

  /** The sample has its own proxy and module cache. Without Go these fail, which does no harm. */
  private static final List<String> CHANGING =
      List.of("use forecast@v1.2.0 --dry-run", "impact forecast@v1.2.0 --no-build");

  private static final int STEPS = 4;
  private static final long STEP_MILLISECONDS = 1500;

  private ClassListRun() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch()) {
      Environment environment =
          Environment.system().with(Map.of("VENDORSCOPE_HOME", scratch.newFolder().toString()));
      for (Sample sample : Sample.values()) {
        Terminal silent =
            Terminal.of(
                sample.install(environment),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream());
        for (String command :
            sample == Sample.WEATHER
                ? Stream.concat(READING.stream(), CHANGING.stream()).toList()
                : READING) {
          Cli.run(environment, silent, request -> 0, command.split(" "));
        }
      }
      loadTheToolkit();
      openTheWindow(environment);
    } finally {
      // JavaFX's threads would keep it alive. Where the window cannot open, the rest is still worth
      // archiving.
      System.exit(0);
    }
  }

  private static void openTheWindow(Environment environment) throws InterruptedException {
    Map.of("glass.platform", "Monocle", "monocle.platform", "Headless", "prism.order", "sw")
        .forEach(System::setProperty);
    Path root = Sample.GARAGE.install(environment);
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    Threads.start(
        () ->
            WindowStarter.start(
                new OpenRequest(environment.with(Map.of("DISPLAY", "none")), root, null), err));
    for (int step = 0; step < STEPS; step++) {
      Thread.sleep(STEP_MILLISECONDS);
      Platform.runLater(step == STEPS - 2 ? ClassListRun::showTheMap : ClassListRun::selectACard);
    }
  }

  private static void showTheMap() {
    for (Window window : List.copyOf(Window.getWindows())) {
      if (window.getScene().lookup("#tab-map") instanceof ToggleButton tab) {
        tab.fire();
      }
    }
  }

  private static void selectACard() {
    Window.getWindows().stream()
        .flatMap(window -> Stream.ofNullable(window.getScene().lookup("#graph")))
        .toList()
        .forEach(
            graph ->
                graph.fireEvent(
                    new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.RIGHT, false, false, false, false)));
  }

  private static void loadTheToolkit() throws IOException {
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      try (JarFile jar = new JarFile(entry)) {
        jar.stream()
            .map(JarEntry::getName)
            .filter(OF_THE_WINDOW.asMatchPredicate())
            .forEach(ClassListRun::load);
      }
    }
  }

  private static void load(String file) {
    try {
      Class.forName(
          file.replaceFirst("\\.class$", "").replace('/', '.'),
          false,
          ClassListRun.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError e) {
      // A class of another platform. It is not needed here either.
    }
  }
}
