package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.Thread.UncaughtExceptionHandler;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import vendorscope.app.common.OpenRequest;
import vendorscope.app.findings.FindingsModel;
import vendorscope.app.graph.GraphCanvas;
import vendorscope.app.graph.GraphModel;
import vendorscope.app.map.MapCanvas;
import vendorscope.app.project.Sample;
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

/** Drives the real window with TestFX. An exception on any of its threads fails the test. */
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
    robot.interact(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
    Thread.setDefaultUncaughtExceptionHandler(usualHandler);
    if (!failures.isEmpty()) {
      throw new AssertionError(failures.get(0));
    }
  }

  void launch(@Nullable Path folder) {
    launchReading(
        folder == null
            ? null
            : OpenResult.early(new OpenRequest(sandbox.environment(), folder, null)));
  }

  void launchReading(@Nullable Function<Progress, OpenResult> reading) {
    robot.interact(
        () -> {
          stage = new Stage();
          window =
              new MainWindow(
                  stage,
                  sandbox.environment(),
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

  /** Opens a project and waits for its graph. */
  Path open(Path root) {
    launch(root);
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

  void press(KeyCode... keys) {
    for (KeyCode key : keys) {
      robot.push(key);
      settle();
    }
  }

  /** Presses Tab until a control has the keyboard. */
  void tabTo(String id) {
    for (int i = 0; !ask(() -> id.equals("#" + stage.getScene().getFocusOwner().getId())); i++) {
      assertTrue(i < 40, "Tab never reaches " + id);
      robot.push(KeyCode.TAB);
    }
  }

  void click(String query) {
    await(
        query,
        () ->
            robot
                .lookup(query)
                .match(node -> onShow(node) && !node.isDisabled())
                .tryQuery()
                .isPresent());
    await("the inspector", () -> !words(stage.getScene().getRoot()).contains("Reading…"));
    Supplier<Node> target = () -> robot.lookup(query).match(WindowTestCase::onShow).query();
    robot.interact(() -> scrollTo(target.get()));
    WaitForAsyncUtils.waitForFxEvents();

    robot.moveTo(ask(() -> robot.point(target.get()).query()));
    robot.clickOn(MouseButton.PRIMARY);
  }

  /** Fills a field at once: typing letter by letter takes the robot a long time. */
  void fill(String query, String text) {
    click(query);
    robot.interact(() -> robot.lookup(query).queryTextInputControl().setText(text));
  }

  void choose(String menu, String item) {
    click(menu);
    click(item);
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
    robot.push(KeyCode.SPACE);
    awaitText("#news", "Saved");
    settle();
  }

  /** Runs an action by its name, through Find. */
  void command(String name) {
    shortcut(KeyCode.K);
    fill("#query", name);
    awaitText("#results", "action");
    robot.push(KeyCode.ENTER);
  }

  /** With -Dpictures=DIR, stores what the window shows there. */
  void picture(String name) throws IOException {
    String folder = System.getProperty("pictures");
    if (folder != null) {
      settle();
      robot.sleep(700);
      Image image = ask(() -> stage.getScene().snapshot(null));
      BufferedImage copy =
          new BufferedImage(
              (int) image.getWidth(), (int) image.getHeight(), BufferedImage.TYPE_INT_RGB);
      for (int y = 0; y < copy.getHeight(); y++) {
        for (int x = 0; x < copy.getWidth(); x++) {
          copy.setRGB(x, y, image.getPixelReader().getArgb(x, y));
        }
      }
      ImageIO.write(copy, "png", Needs.checkout().resolve(folder).resolve(name + ".png").toFile());
    }
  }

  void shortcut(KeyCode... keys) {
    robot.push(Stream.concat(Stream.of(KeyCode.SHORTCUT), Stream.of(keys)).toArray(KeyCode[]::new));
  }

  /** All the text on show below a node, one piece to a line. */
  String textOf(String query) {
    return ask(() -> robot.lookup(query).tryQuery().map(WindowTestCase::words).orElse(""));
  }

  void awaitText(String query, String text) {
    await(
        text + " in " + query,
        () -> robot.lookup(query).tryQuery().map(WindowTestCase::words).orElse("").contains(text));
  }

  /** Waits until nothing is being read, laid out or moved. */
  void settle() {
    await(
        "the graph",
        () ->
            !window.model().opening().running().get()
                && window.model().session().get().isPresent()
                // The views join the scene a pulse later, when the split pane gets its skin.
                && robot.lookup("#panes .split-pane-divider").tryQuery().isPresent()
                && !session().opened().loading().running().get()
                && !model().layout().running().get()
                && !session().map().layout().running().get()
                && switch (session().navigation().view().get()) {
                  case MAP -> session().map().chart().get().isPresent();
                  case CODE ->
                      session().code().chart().getValue().isPresent()
                          && !session().code().layout().running().get();
                  case SIZE ->
                      session().treemap().chart().getValue().isPresent()
                          && !session().treemap().layout().running().get();
                  case GRAPH -> model().picture().get().isPresent() && !canvas().moving();
                  default -> true;
                });
  }

  void await(String what, Callable<Boolean> condition) {
    try {
      WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> ask(condition));
    } catch (TimeoutException e) {
      throw new AssertionError(
          "never saw " + what + " in:\n" + ask(() -> words(stage.getScene().getRoot())),
          failures.isEmpty() ? e : failures.get(0));
    }
    WaitForAsyncUtils.waitForFxEvents();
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

  /** Brings a node into sight, as a user would with the wheel. */
  private static void scrollTo(Node node) {
    for (Node above = node; above != null; above = above.getParent()) {
      if (above instanceof ScrollPane pane) {
        Bounds place = pane.getContent().sceneToLocal(node.localToScene(node.getLayoutBounds()));
        double sight = pane.getViewportBounds().getHeight();
        double spare = pane.getContent().getLayoutBounds().getHeight() - sight;
        double top = pane.getVvalue() * spare;
        if (spare > 0 && (place.getMinY() < top || place.getMaxY() > top + sight)) {
          pane.setVvalue(Math.max(0, Math.min(1, (place.getCenterY() - sight / 2) / spare)));
        }
        pane.layout();
      }
    }
  }

  /** A tab that is not chosen hides only its top node. */
  private static boolean onShow(Node node) {
    return Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
  }
}
