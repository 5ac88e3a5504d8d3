package vendorscope.app.graph;

import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.PickResult;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import vendorscope.api.GoProject;
import vendorscope.app.Main;
import vendorscope.app.common.Threads;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.map.MapCanvas;
import vendorscope.app.project.Settings;
import vendorscope.app.source.SourceChangeModel;
import vendorscope.app.source.SourceChangePane;
import vendorscope.app.window.FilePicker;
import vendorscope.app.window.MainWindow;
import vendorscope.app.window.MenuItems;
import vendorscope.internal.load.ProjectFinder;
import vendorscope.internal.load.ProjectLoader;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.Parallel;
import vendorscope.internal.open.Opener;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.published.SourceChange;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Drawing;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.map.Chart;

/** The benchmark's part inside a real window. It prints lines of a name and a number. */
public final class WindowProbe {
  private static final int SAMPLES = 40;

  /** One pulse paints, the next hands that to the renderer, and the third has waited for it. */
  private static final int PULSES = 3;

  private WindowProbe() {}

  /**
   * Takes "empty"; "canvas"; "reading", "launch", "views" or "use" with a folder; "scroll" with one
   * to write to; or "projects" with many.
   */
  public static void main(String[] arguments) throws Exception {
    if (arguments.length == 1) {
      plain(arguments[0].equals("canvas"));
    } else if (arguments[0].equals("projects")) {
      openInTurn(Arrays.stream(arguments).skip(1).map(Path::of).toList());
    } else if (arguments[0].equals("scroll")) {
      scroll(longDiff(Path.of(arguments[1])));
    } else if (arguments[0].equals("reading")) {
      Supplier<GoProject> reading =
          Parallel.start(() -> new Opener(Environment.system()).open(Path.of(arguments[1])));
      plain(false);
      reading.get();
      System.out.println("read " + (System.currentTimeMillis() - Long.getLong("started")));
    } else {
      Threads.start(() -> Main.main(new String[] {arguments[1]}));
      Scene scene = awaitPicture();
      ready();
      Thread.sleep(6000);
      peakMemory("resident");
      if (!arguments[0].equals("launch")) {
        run(scene, "Map");
        useMap(ask(() -> (MapCanvas) scene.lookup("#map")));
        for (String tab : List.of("code", "table", "size", "findings", "tour", "graph")) {
          frame(() -> ((ToggleButton) scene.lookup("#tab-" + tab)).fire());
          Thread.sleep(3000);
        }
        peakMemory("every-view");
      }
      if (arguments[0].equals("use")) {
        run(scene, "Show packages");
        frame(
            () ->
                ((MenuButton) scene.lookup("#depth-imports"))
                    .getItems().stream()
                        .filter(item -> item.getText().equals("all"))
                        .forEach(MenuItem::fire));
        Thread.sleep(5000);
        run(scene, "Expand all");
        useGraph(ask(() -> (GraphCanvas) scene.lookup("#graph")));
      }
    }
    Runtime.getRuntime().halt(0);
  }

  /** Opens each through the File menu, and waits for its picture and its checks. */
  private static void openInTurn(List<Path> folders) throws IOException, InterruptedException {
    Iterator<Path> next = folders.iterator();
    FilePicker picker =
        new FilePicker() {
          @Override
          public Optional<Path> folder(Window owner, @Nullable Path start) {
            return Optional.of(next.next());
          }

          @Override
          public Optional<Path> newFile(Window owner, String suggestedName) {
            return Optional.empty();
          }
        };
    Environment environment = Environment.system();
    Settings settings = new Settings(environment, Threads::start);
    Platform.startup(() -> {});
    Stage stage = ask(Stage::new);
    frame(() -> new MainWindow(stage, environment, settings, picker).show(() -> {}));
    Scene scene = ask(stage::getScene);
    for (Path folder : folders) {
      run(scene, "Open folder…");
      if (ask(() -> scene.lookup("#dialog") != null)) {
        throw new IllegalStateException(folder + " does not open as one project");
      }
      while (!ask(() -> drawn(scene) && checked(scene))) {
        Thread.sleep(100);
      }
    }
    peakMemory("projects");
  }

  /** Two projects whose dependency differs in 50,000 lines of one file. */
  private static SourceChange longDiff(Path dir) throws IOException {
    Environment environment = Environment.system();
    List<Project> projects = new ArrayList<>();
    for (String side : List.of("before", "after")) {
      Path root = dir.resolve(side);
      StringBuilder code = new StringBuilder("package lib\n");
      for (int i = 0; i < 50_000; i++) {
        code.append(
            "func f"
                + i
                + "(s string) string { return s +  \""
                + (i / 10 % 2 == 0 ? side : "kept")
                + " "
                + "text ".repeat(i % 9)
                + "\" }\n");
      }
      FileTrees.write(
          root.resolve("go.mod"),
          "module x.test/app\ngo 1.22\nrequire x.test/lib v1.0.0\nreplace x.test/lib => ../"
              + side
              + "-lib\n");
      FileTrees.write(root.resolve("main.go"), "package main\nimport _ \"x.test/lib\"\n");
      FileTrees.write(dir.resolve(side + "-lib/go.mod"), "module x.test/lib\n");
      FileTrees.write(dir.resolve(side + "-lib/lib.go"), code.toString());
      ProjectLoader loader =
          new ProjectLoader(environment, new ProjectFinder(environment).find(root, null).get(0));
      projects.add(loader.load(loader.defaultTarget(), Progress.NONE));
    }
    return SourceChange.between(
        projects.get(0), "x.test/lib", projects.get(1), "x.test/lib", environment);
  }

  /**
   * The pane has the size of the plain canvas. A drag of the scroll bar replaces every line in
   * sight.
   */
  private static void scroll(SourceChange change) throws InterruptedException {
    Platform.startup(() -> {});
    Region pane =
        ask(
            () -> {
              SourceChangeModel model =
                  new SourceChangeModel(
                      new Jobs(Threads::start, Threads::start, Platform::runLater));
              Region source = new SourceChangePane(model).source();
              source.setMaxSize(800, 730);
              Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
              Stage stage = new Stage();
              stage.setScene(new Scene(new StackPane(source), 1440, 900));
              stage
                  .getScene()
                  .getStylesheets()
                  .add(WindowProbe.class.getResource("/vendorscope/window.css").toExternalForm());
              stage.show();
              model.show(progress -> change);
              return source;
            });
    ListView<?> diff = ask(() -> (ListView<?>) pane.lookup("#source-diff"));
    for (int waited = 0; ask(() -> diff.getItems().size()) < 50_000; waited++) {
      if (waited == 600) {
        throw new IllegalStateException("The diff never appeared");
      }
      Thread.sleep(100);
    }
    frame(() -> {});
    VirtualFlow<?> flow = ask(() -> (VirtualFlow<?>) diff.lookup(".virtual-flow"));
    measure("diff-wheel", step -> flow.scrollPixels(120));
    measure("diff-drag", step -> flow.setPosition((step + 0.5) / SAMPLES));
  }

  private static boolean checked(Scene scene) {
    return scene.lookup("#tab-findings") instanceof ToggleButton tab
        && !tab.getText().endsWith("…");
  }

  private static void peakMemory(String name) throws IOException {
    System.out.println(
        name
            + " "
            + Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith("VmHWM"))
                .findFirst()
                .orElseThrow()
                .replaceAll("\\D", ""));
  }

  private static void plain(boolean paints) {
    Platform.startup(() -> {});
    Canvas canvas = ask(() -> new Canvas(800, 730));
    frame(
        () -> {
          Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
          Stage stage = new Stage();
          stage.setScene(new Scene(new StackPane(paints ? canvas : new Label("Empty")), 1440, 900));
          stage.show();
        });
    ready();
    if (paints) {
      measure(
          "canvas",
          step -> {
            Random random = new Random(step);
            GraphicsContext graphics = canvas.getGraphicsContext2D();
            graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
            for (int i = 0; i < 3000; i++) {
              double x = random.nextDouble(800);
              double y = random.nextDouble(730);
              graphics.fillRect(x, y, 14, 6);
              graphics.strokeLine(x, y, x + random.nextDouble(80), y + random.nextDouble(-40, 40));
              graphics.strokeLine(x, y, x + random.nextDouble(80), y + random.nextDouble(-40, 40));
            }
          });
    }
  }

  /** Runs a menu's action, and waits for the layout that it starts. */
  private static void run(Scene scene, String action) throws InterruptedException {
    frame(() -> MenuItems.named(scene, action).fire());
    do {
      Thread.sleep(1000);
    } while (ask(
        () ->
            scene.getRoot().lookupAll(".progress-indicator").stream()
                .anyMatch(node -> node.getParent().isVisible())));
    Thread.sleep(1000);
  }

  private static boolean drawn(Scene scene) {
    return (scene.lookup("#graph") instanceof GraphCanvas graph && graph.drawing().isPresent())
        || (scene.lookup("#map") instanceof MapCanvas map && map.map().isPresent());
  }

  private static Scene awaitPicture() throws InterruptedException {
    while (true) {
      Thread.sleep(25);
      if (Thread.getAllStackTraces().keySet().stream()
          .anyMatch(thread -> thread.getName().equals("JavaFX Application Thread"))) {
        break;
      }
    }
    while (true) {
      Thread.sleep(25);
      Optional<Scene> found =
          ask(
              () ->
                  Window.getWindows().stream()
                      .map(Window::getScene)
                      .filter(WindowProbe::drawn)
                      .findFirst());
      if (found.isPresent()) {
        frame(() -> {});
        return found.get();
      }
    }
  }

  private static void useMap(MapCanvas canvas) {
    Chart map = ask(() -> canvas.map().orElseThrow());
    List<Card> cards = map.view().cards().stream().filter(card -> !card.folded()).toList();
    IntFunction<Point> place =
        step -> canvas.toScreen(map.box(cards.get(step * 7 % cards.size())).centre());
    measure("map-point", step -> mouse(canvas, place.apply(step), MouseEvent.MOUSE_MOVED));
    measure(
        "map-select",
        step -> {
          mouse(canvas, place.apply(step), MouseEvent.MOUSE_MOVED);
          mouse(canvas, place.apply(step), MouseEvent.MOUSE_CLICKED);
        });
    search(canvas.getScene(), "map");
  }

  private static void mouse(Node canvas, Point place, EventType<MouseEvent> type) {
    Point2D at = canvas.localToScene(place.x(), place.y());
    Event.fireEvent(
        canvas,
        new MouseEvent(
            type,
            at.getX(),
            at.getY(),
            0,
            0,
            MouseButton.PRIMARY,
            1,
            false,
            false,
            false,
            false,
            true,
            false,
            false,
            false,
            false,
            true,
            new PickResult(canvas, at.getX(), at.getY())));
  }

  /**
   * Zooms from the whole picture to full size and back, then pans and selects at a legible size.
   */
  private static void useGraph(GraphCanvas canvas) {
    String view = "unfolded";
    Drawing drawing = ask(() -> canvas.drawing().orElseThrow());
    List<Card> cards = drawing.view().cards();
    IntFunction<Point> place =
        step -> drawing.box(cards.get(step * cards.size() / SAMPLES)).centre();
    double whole = Math.min(0.5, ask(() -> canvas.viewport().get().zoom()));
    measure(
        view + "-zoom",
        step ->
            canvas.jumpTo(
                Viewport.centred(
                    place.apply(SAMPLES / 2),
                    Math.pow(whole, Math.abs(1 - 2.0 * step / SAMPLES)),
                    canvas.getWidth(),
                    canvas.getHeight())));
    IntConsumer pan =
        step ->
            canvas.jumpTo(
                Viewport.centred(place.apply(step), 0.8, canvas.getWidth(), canvas.getHeight()));
    measure(view + "-pan", pan);
    measure(
        view + "-select",
        step -> {
          pan.accept(step);
          mouse(
              canvas,
              new Point(canvas.getWidth() / 2, canvas.getHeight() / 2),
              MouseEvent.MOUSE_CLICKED);
        });
    search(canvas.getScene(), view);
  }

  private static void search(Scene scene, String view) {
    frame(() -> ((Button) scene.lookup("#find")).fire());
    TextField query = ask(() -> (TextField) scene.lookup("#query"));
    measure(view + "-search", step -> query.setText("core/store".substring(0, 1 + step % 10)));
    frame(
        () ->
            Event.fireEvent(
                query,
                new KeyEvent(
                    KeyEvent.KEY_PRESSED, "", "", KeyCode.ESCAPE, false, false, false, false)));
  }

  /** Prints the 95th percentile, in milliseconds, of a second round. */
  private static void measure(String name, IntConsumer step) {
    double[] times =
        IntStream.range(0, 2 * SAMPLES)
            .mapToDouble(i -> frame(() -> step.accept(i % SAMPLES)))
            .skip(SAMPLES)
            .sorted()
            .toArray();
    System.out.println(name + " " + times[SAMPLES * 95 / 100 - 1]);
  }

  /** The milliseconds from doing something to its being on screen. */
  private static double frame(Runnable action) {
    CompletableFuture<Double> done = new CompletableFuture<>();
    Platform.runLater(
        () -> {
          long start = System.nanoTime();
          action.run();
          new AnimationTimer() {
            private int pulses;

            @Override
            public void handle(long now) {
              Window.getWindows().forEach(window -> Platform.requestNextPulse());
              if (++pulses == PULSES) {
                stop();
                done.complete((System.nanoTime() - start) / 1e6);
              }
            }
          }.start();
        });
    return done.orTimeout(1, TimeUnit.MINUTES).join();
  }

  private static <T> T ask(Supplier<T> question) {
    return CompletableFuture.supplyAsync(question, Platform::runLater).join();
  }

  private static void ready() {
    System.out.println("ready " + (System.currentTimeMillis() - Long.getLong("started")));
  }
}
