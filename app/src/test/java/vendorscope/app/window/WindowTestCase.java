package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.Thread.UncaughtExceptionHandler;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.service.query.NodeQuery;
import org.testfx.util.WaitForAsyncUtils;
import vendorscope.app.common.OpenRequest;
import vendorscope.app.common.Threads;
import vendorscope.app.findings.FindingsModel;
import vendorscope.app.graph.GraphCanvas;
import vendorscope.app.graph.GraphModel;
import vendorscope.app.map.ChartModel;
import vendorscope.app.map.MapCanvas;
import vendorscope.app.project.Sample;
import vendorscope.app.project.Settings;
import vendorscope.internal.project.Progress;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Drawing;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.map.Chart;
import vendorscope.internal.view.map.DependencyMap;
import vendorscope.internal.view.map.MapEmphasis;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;

/**
 * Drives the real window. An exception on any of its threads fails the test. Input waits until its
 * target can take it, and returns once the window has drawn the result.
 */
abstract class WindowTestCase {
  private static final int PATIENCE_SECONDS = Integer.getInteger("patience", 60);

  final FxRobot robot = new FxRobot();
  Sandbox sandbox;
  Stage stage;
  MainWindow window;

  /** What the user picks in the system's file dialogs. */
  Path picked;

  private final List<Throwable> failures = new CopyOnWriteArrayList<>();
  private UncaughtExceptionHandler usualHandler;

  @BeforeEach
  void start(@TempDir Path temporary) throws Exception {
    sandbox = new Sandbox(temporary);
    FxToolkit.registerPrimaryStage();
    WaitForAsyncUtils.waitForFxEvents(1);
    usualHandler = Thread.getDefaultUncaughtExceptionHandler();
    Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> failures.add(failure));
  }

  @AfterEach
  void stop() {
    robot.release(new KeyCode[0]).release(new MouseButton[0]);
    interact(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
    storeSettings();
    Thread.setDefaultUncaughtExceptionHandler(usualHandler);
    if (!failures.isEmpty()) {
      throw new AssertionError(failures.get(0));
    }
  }

  /** As the program does before it ends. */
  private void storeSettings() {
    if (window != null) {
      window.model().settings().sync();
    }
  }

  void launch(@Nullable Path folder) {
    launchReading(
        folder == null
            ? null
            : OpenResult.early(new OpenRequest(sandbox.environment(), folder, null)));
  }

  void launchReading(@Nullable Function<Progress, OpenResult> reading) {
    storeSettings();
    Settings settings = new Settings(sandbox.environment(), Threads::start);
    interact(
        () -> {
          stage = new Stage();
          window =
              new MainWindow(
                  stage,
                  sandbox.environment(),
                  settings,
                  new FilePicker() {
                    @Override
                    public Optional<Path> folder(Window owner, @Nullable Path start) {
                      return Optional.of(picked);
                    }

                    @Override
                    public Optional<Path> newFile(Window owner, String suggestedName) {
                      return Optional.of(picked);
                    }
                  });

          if (reading != null) {
            window.model().open("the project", reading);
          }
          window.show(() -> {});
          stage.requestFocus();
        });
    robot.targetWindow(stage);
  }

  /** Opens a project, and waits for its picture and for the checks, whose marks can move that. */
  Path open(Path root) {
    launch(root);
    settle();
    await("the checks", () -> session().findings().stage().get() != FindingsModel.Stage.CHECKING);
    settle();
    return root;
  }

  Path openGarage() {
    return open(Sample.GARAGE.install(sandbox.set("PATH", "").environment()));
  }

  Session session() {
    return window.model().session().get().orElseThrow();
  }

  GraphModel model() {
    return session().graph();
  }

  GraphCanvas canvas() {
    return robot.lookup("#graph").query();
  }

  Drawing drawing() {
    return ask(() -> canvas().drawing().orElseThrow());
  }

  List<String> titles() {
    return drawing().view().cards().stream().map(Card::title).sorted().toList();
  }

  /** The first card whose title, detail and badges hold some text. */
  Card card(String text) {
    return drawing().view().cards().stream()
        .filter(card -> (card.title() + ", " + card.describe()).contains(text))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no card " + text + " among " + titles()));
  }

  Point2D onScreen(Point point) {
    return ask(
        () -> {
          Point local = canvas().viewport().get().toScreen(point);
          return canvas().localToScreen(local.x(), local.y());
        });
  }

  Point2D at(String card) {
    return onScreen(drawing().box(card(card)).centre());
  }

  DependencyMap map() {
    return ask(() -> session().map().chart().get().orElseThrow());
  }

  MapCanvas mapCanvas() {
    return robot.lookup("#map").query();
  }

  /** The first name on the map whose card holds some text. */
  Card onMap(String text) {
    return map().view().cards().stream()
        .filter(card -> card.describe().contains(text))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + text + " on the map"));
  }

  /** Where the first card with a title is, on the chart with an id. */
  Point2D on(String id, String title) {
    return ask(
        () -> {
          MapCanvas canvas = robot.lookup(id).query();
          Chart chart = canvas.map().orElseThrow();
          Box box =
              chart.view().cards().stream()
                  .filter(card -> card.title().equals(title))
                  .map(chart::box)
                  .findFirst()
                  .orElseThrow(() -> new AssertionError("no " + title + " on " + id));
          Point local =
              canvas.toScreen(new Point(box.centre().x(), box.y() + Math.min(8, box.height() / 2)));
          return canvas.localToScreen(local.x(), local.y());
        });
  }

  /** The titles of some of the cards that stand out on the chart with an id. */
  Set<String> standingOut(String id, Function<MapEmphasis, Set<Card>> which) {
    return ask(
        () ->
            which.apply(robot.lookup(id).<MapCanvas>query().emphasis().get()).stream()
                .map(Card::title)
                .collect(Collectors.toSet()));
  }

  Point2D atName(String text) {
    Point centre = map().box(onMap(text)).centre();
    return ask(
        () -> {
          Point local = mapCanvas().toScreen(centre);
          return mapCanvas().localToScreen(local.x(), local.y());
        });
  }

  /** Waits for the checks, and picks a finding from their list. */
  void pick(String title) {
    awaitChecks();
    click("#tab-findings");
    click(title);
  }

  void awaitChecks() {
    await("the checks", () -> session().findings().stage().get() == FindingsModel.Stage.DONE);
  }

  /** Presses keys together. */
  void push(KeyCode... keys) {
    awaitKeyboard();
    robot.push(keys);
    awaitFrame();
  }

  void type(String text) {
    awaitKeyboard();
    robot.write(text);
    awaitFrame();
  }

  private void awaitKeyboard() {
    await("a place for the keyboard", () -> Input.takesKeys(stage));
  }

  /** Presses keys in turn, and waits for the picture after each. */
  void press(KeyCode... keys) {
    for (KeyCode key : keys) {
      push(key);
      settle();
    }
  }

  /** Presses Tab until a control has the keyboard. */
  void tabTo(String id) {
    for (int i = 0; !ask(() -> id.equals("#" + stage.getScene().getFocusOwner().getId())); i++) {
      assertTrue(i < 40, "Tab never reaches " + id);
      push(KeyCode.TAB);
    }
  }

  void click(String query) {
    click(query, () -> robot.lookup(query));
  }

  /** Clicks the first of some nodes that can be clicked, as soon as there is one. */
  void click(String what, Supplier<NodeQuery> candidates) {
    await(what + " to click", () -> tryClick(candidates));
  }

  private boolean tryClick(Supplier<NodeQuery> candidates) {
    if (candidates.get().match(node -> !node.isDisabled()).tryQuery().isEmpty()
        || words(stage.getScene().getRoot()).contains("Reading…")) {
      return false;
    }
    Input.layOut();
    return candidates.get().queryAll().stream().anyMatch(Input::click);
  }

  void clickAt(Supplier<Point2D> place) {
    clickAt(place, Input.Click.SINGLE);
  }

  /** Clicks in a picture once that is at rest. The place is worked out at that moment. */
  void clickAt(Supplier<Point2D> place, Input.Click click) {
    await(
        "a picture to click",
        () -> {
          Input.layOut();
          boolean ready = settled();
          if (ready) {
            Input.click(stage.getScene(), place.get(), click);
          }
          return ready;
        });
  }

  /** Fills a field at once: typing letter by letter takes the robot a long time. */
  void fill(String query, String text) {
    click(query);
    interact(() -> robot.lookup(query).queryTextInputControl().setText(text));
  }

  void choose(String menu, String item) {
    click(menu);
    click(item);
    settle();
  }

  /** Chooses an item of the menu bar. */
  void menu(String item) {
    interact(() -> MenuItems.named(stage.getScene(), item).fire());
    settle();
  }

  void save() {
    click("#save");
    awaitText("#news", "Saved");
    settle();
  }

  void saveByKeyboard() {
    shortcut(KeyCode.S);
    await(
        "the review",
        () -> robot.lookup("#save").tryQuery().filter(node -> !node.isDisabled()).isPresent());
    tabTo("#save");
    push(KeyCode.SPACE);
    awaitText("#news", "Saved");
    settle();
  }

  /** Runs an action by its name, through Find. */
  void command(String name) {
    shortcut(KeyCode.K);
    fill("#query", name);
    awaitText("#results", "action");
    push(KeyCode.ENTER);
  }

  /** With -Dpictures=DIR, stores what the window shows there. */
  void picture(String name) throws IOException {
    String folder = System.getProperty("pictures");
    if (folder != null) {
      settle();
      // For the animations of the theme.
      robot.sleep(700);
      Screenshot.write(
          ask(() -> stage.getScene().snapshot(null)),
          Needs.checkout().resolve(folder).resolve(name + ".png"));
    }
  }

  void shortcut(KeyCode... keys) {
    push(Stream.concat(Stream.of(KeyCode.SHORTCUT), Stream.of(keys)).toArray(KeyCode[]::new));
  }

  /** All the text on show below a node, one piece to a line. */
  String textOf(String query) {
    return ask(
        () -> {
          Input.layOut();
          return robot.lookup(query).tryQuery().map(WindowTestCase::words).orElse("");
        });
  }

  void awaitText(String query, String text) {
    await(
        text + " in " + query,
        () -> robot.lookup(query).tryQuery().map(WindowTestCase::words).orElse("").contains(text));
  }

  /** Waits until nothing is being read, laid out or moved. */
  void settle() {
    // The frame that follows the first wait may change a size, and so start another layout.
    do {
      await("the picture", this::settled);
    } while (!ask(this::settled));
  }

  private boolean settled() {
    if (window.model().opening().running().get()
        || window.model().session().get().isEmpty()
        // The views join the scene a pulse later, when the split pane gets its skin.
        || robot.lookup(".split-pane-divider").tryQuery().isEmpty()
        || session().opened().loading().running().get()
        || model().layout().running().get()) {
      return false;
    }
    return switch (session().navigation().view().get()) {
      case MAP -> atRest(session().map(), "#map");
      case CODE -> atRest(session().code(), "#code-map");
      case SIZE -> atRest(session().treemap(), "#treemap");
      case GRAPH -> model().picture().get().isPresent() && !canvas().moving();
      case TABLE -> !session().table().reading().running().get();
      case FINDINGS, CHANGES -> true;
    };
  }

  private boolean atRest(ChartModel<?> chart, String id) {
    return chart.chart().get().isPresent()
        && !chart.layout().running().get()
        && !robot.lookup(id).<MapCanvas>query().resizing();
  }

  /** Waits for a condition, which is tried on the window's thread, and then for a frame. */
  void await(String what, Callable<Boolean> condition) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!ask(condition)) {
      if (System.nanoTime() > end) {
        throw new AssertionError(
            "never saw " + what + " in:\n" + ask(() -> words(stage.getScene().getRoot())),
            failures.isEmpty() ? null : failures.get(0));
      }
      awaitFrame();
    }
    awaitFrame();
  }

  void awaitEquals(Object expected, Callable<Object> actual) {
    await(expected.toString(), () -> expected.equals(actual.call()));
  }

  /** Does something on the window's thread, and waits until the result is drawn. */
  void interact(Runnable action) {
    WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(action));
    awaitFrame();
  }

  /** Timers run at the start of a pulse, so by the second a whole one has styled and laid out. */
  private static void awaitFrame() {
    CompletableFuture<Boolean> drawn = new CompletableFuture<>();
    AnimationTimer timer =
        new AnimationTimer() {
          private int pulses;

          @Override
          public void handle(long now) {
            if (++pulses == 2) {
              stop();
              drawn.complete(true);
            }
          }
        };
    Platform.runLater(timer::start);
    drawn.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
  }

  <T> T ask(Callable<T> question) {
    return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(question));
  }

  private static String words(Node node) {
    if (!node.isVisible()) {
      return "";
    }
    if (node instanceof Text text) {
      return text.getText().isEmpty()
          ? ""
          : text.getText() + (text.getText().endsWith("/") ? "" : "\n");
    }
    return node instanceof Parent parent
        ? parent.getChildrenUnmodifiable().stream()
            .map(WindowTestCase::words)
            .collect(Collectors.joining())
        : "";
  }
}
