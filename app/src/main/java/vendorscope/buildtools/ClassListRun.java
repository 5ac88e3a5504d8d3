package vendorscope.buildtools;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import vendorscope.app.Main;
import vendorscope.app.cli.Terminal;
import vendorscope.app.common.Threads;
import vendorscope.app.project.Sample;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.Scratch;

/**
 * Uses the classes that a start needs, so that the launcher can have Java archive them. It needs no
 * display: the window is opened on Monocle, and the classes of the real toolkit are only loaded.
 */
final class ClassListRun {
  /** What the run does not reach, but a user may. All that is archived takes memory. */
  private static final Pattern LOADED_ANYWAY =
      Pattern.compile(
          "(vendorscope|com/sun/(glass|prism|javafx/(tk|font|text)))/(?!.*(print|j2d|monocle|buildtools)).*\\.class");

  private static final List<String> READING =
      List.of("list --json", "list", "status", "why fmt", "vulns --offline", "report");

  /** The sample has its own proxy and module cache. Without Go these fail, which does no harm. */
  private static final List<String> CHANGING =
      List.of("use forecast@v1.2.0 --dry-run", "impact forecast@v1.2.0 --no-build");

  /** One of each thing that a README usually has. */
  private static final String MARKDOWN =
      """
      # Title
      [![badge](a.svg)](b) It is *a* **small** `tool` &amp; <b>more</b>.
      > Note
      - item
      1. item
      ```go
      code
      ```
          code
      ---
      [link]: c
      <div>
      """;

  private static final long STEP_MILLISECONDS = 1000;

  private ClassListRun() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch()) {
      Environment environment =
          Environment.system().with(Map.of("VENDORSCOPE_HOME", scratch.newFolder().toString()));
      Path garage = Sample.GARAGE.install(environment);
      Path weather = Sample.WEATHER.install(environment);
      FileTrees.write(weather.resolve(".gitignore"), "/bin\n*.out\ndist/**\nbuild*\n");
      FileTrees.write(weather.resolve("README.md"), MARKDOWN);
      run(environment, garage, READING);
      run(environment, weather, READING);
      run(environment, weather, CHANGING);
      FileTrees.delete(weather.resolve("vendor"));
      run(environment, weather, CHANGING);
      run(environment, weather, READING);
      loadTheToolkit();
      openTheWindow(environment, CrowdedProject.write(scratch.newFolder()));
    } finally {
      // JavaFX's threads would keep it alive. Where the window cannot open, the rest is still worth
      // archiving.
      System.exit(0);
    }
  }

  private static void run(Environment environment, Path dir, List<String> commands) {
    Terminal silent =
        Terminal.of(dir, OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
    commands.forEach(command -> Main.run(environment, silent, command.split(" ")));
  }

  private static void openTheWindow(Environment environment, Path root)
      throws InterruptedException {
    Map.of("glass.platform", "Monocle", "monocle.platform", "Headless", "prism.order", "sw")
        .forEach(System::setProperty);
    Threads.start(() -> run(environment.with(Map.of("DISPLAY", "none")), root, List.of(".")));
    Thread.sleep(3 * STEP_MILLISECONDS);
    for (String view : List.of("map", "code", "table", "size", "findings", "tour", "graph")) {
      Platform.runLater(() -> press("#tab-" + view));
      Thread.sleep(view.equals("graph") ? 2 * STEP_MILLISECONDS : STEP_MILLISECONDS);
      Platform.runLater(() -> selectIn("#" + view));
    }
    Platform.runLater(() -> press("#find"));
    Thread.sleep(STEP_MILLISECONDS);
  }

  private static void press(String button) {
    for (Window window : List.copyOf(Window.getWindows())) {
      if (window.getScene().lookup(button) instanceof ButtonBase found) {
        found.fire();
      }
    }
  }

  private static void selectIn(String picture) {
    for (Window window : List.copyOf(Window.getWindows())) {
      Node node = window.getScene().lookup(picture);
      for (int presses = 0; node != null && presses < 2; presses++) {
        node.fireEvent(
            new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.RIGHT, false, false, false, false));
      }
    }
  }

  private static void loadTheToolkit() throws IOException {
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      try (JarFile jar = new JarFile(entry)) {
        jar.stream()
            .map(JarEntry::getName)
            .filter(LOADED_ANYWAY.asMatchPredicate())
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
