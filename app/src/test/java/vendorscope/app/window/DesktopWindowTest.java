package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.event.Event;
import javafx.scene.input.KeyCode;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import org.junit.jupiter.api.Test;
import vendorscope.app.controls.Keys;
import vendorscope.app.project.View;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.view.layout.Point;
import vendorscope.testing.ModuleText;
import vendorscope.testing.Needs;

/** What the window takes from the desktop: the shell's variables, the theme, gestures and keys. */
class DesktopWindowTest extends WindowTestCase {
  /** Starts as from a desktop menu, with a project that is read before the shell answers. */
  private void openFromDesktop(String profile) throws IOException {
    Needs.unix("login shell");
    sandbox.set("SHELL", Needs.program("bash").toString());
    FileTrees.write(sandbox.environment().home().resolve(".bash_profile"), profile);
    open(ModuleText.write(sandbox.dir().resolve("app"), "app"));
    interact(() -> window.model().shell().read());
  }

  private boolean offline() {
    return ask(() -> session().opened().environment().offline());
  }

  @Test
  void aSlowShellKeepsOnlyTheNetworkWaitingAndThenChangesTheBuild() throws IOException {
    openFromDesktop(
        "until [ -e ~/ready ]; do sleep 0.1; done; export GOFLAGS=-tags=mine GOPRIVATE=x.test");
    awaitText("#shell-notice", "Waiting for your shell");
    assertTrue(offline());
    FileTrees.write(sandbox.environment().home().resolve("ready"), "");
    awaitEquals(Set.of("mine"), () -> session().opened().project().target().tags());
    assertTrue(ask(() -> session().opened().goSettings().isPrivate("x.test/log")));
    assertFalse(offline());
  }

  @Test
  void aFailedShellLeavesItOfflineUntilTheUserSaysOtherwise() throws IOException {
    openFromDesktop("exit 1");
    awaitText("#shell-notice", "could not be read");
    assertTrue(offline());
    click("#shell-without");
    assertFalse(offline());
  }

  private boolean dark() {
    return stage.getScene().getRoot().getStyleClass().contains("dark");
  }

  @Test
  void theThemeIsTheSystemsUntilOneIsChosen() throws IOException {
    Needs.require(Environment.hostOs().equals("linux"), "it sets KDE's theme");
    sandbox.set("XDG_CURRENT_DESKTOP", "KDE");
    FileTrees.write(
        sandbox.environment().home().resolve(".config/kdeglobals"),
        "[Colors:Window]\nBackgroundNormal=42,46,50\n");
    Path root = openGarage();
    await("the dark theme", this::dark);
    shortcut(KeyCode.SHIFT, KeyCode.D);
    shortcut(KeyCode.Q);
    open(root);
    assertFalse(ask(this::dark));
    command("Follow the system's theme");
    await("the dark theme", this::dark);
  }

  private void scrollMap(double distance, boolean inertia) {
    Event.fireEvent(
        mapCanvas(),
        new ScrollEvent(
            ScrollEvent.SCROLL,
            0,
            0,
            0,
            0,
            false,
            !Keys.MAC,
            false,
            Keys.MAC,
            false,
            inertia,
            0,
            distance,
            0,
            distance,
            ScrollEvent.HorizontalTextScrollUnits.NONE,
            0,
            ScrollEvent.VerticalTextScrollUnits.NONE,
            0,
            0,
            null));
  }

  private double mapZoom() {
    return ask(
        () ->
            mapCanvas().toScreen(new Point(1, 0)).x() - mapCanvas().toScreen(new Point(0, 0)).x());
  }

  @Test
  void theMapZoomsInProportionToTheGesture() {
    openGarage();
    click("#tab-map");
    settle();
    interact(() -> IntStream.range(0, 20).forEach(each -> scrollMap(2, false)));
    assertEquals(1.15, mapZoom(), 0.001);
    interact(() -> scrollMap(400, true));
    assertEquals(1.15, mapZoom(), 0.001);
    interact(
        () ->
            Event.fireEvent(
                mapCanvas(),
                new ZoomEvent(
                    ZoomEvent.ZOOM,
                    0,
                    0,
                    0,
                    0,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    1.2,
                    1.2,
                    null)));
    assertEquals(1.15 * 1.2, mapZoom(), 0.001);
  }

  @Test
  void altAndAnArrowStayInATextField() {
    openGarage();
    click("#tab-table");
    click("#filter");
    assertTrue(ask(() -> session().navigation().canGoBack().getValue()));
    push(KeyCode.ALT, KeyCode.LEFT);
    assertEquals(View.TABLE, ask(() -> session().navigation().view().get()));
  }
}
