package vendorscope.packaged;

import static java.awt.event.KeyEvent.VK_1;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_K;
import static java.awt.event.KeyEvent.VK_P;
import static java.awt.event.KeyEvent.VK_Q;
import static java.awt.event.KeyEvent.VK_SPACE;
import static java.awt.event.KeyEvent.VK_TAB;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.app.project.Sample;
import vendorscope.app.project.View;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.FileTrees;
import vendorscope.testing.Sandbox;

/** The window of an {@link Installed} package, used by keyboard on a real display. */
class PackagedWindow {
  private static final int SAVE_BUTTON = 0x0969da;

  @Test
  void fromOpeningToASavedPin(@TempDir Path temporary) throws Exception {
    Sandbox sandbox = new Installed(temporary).sandbox();
    AppFolders folders = new AppFolders(sandbox.environment());
    Path root = Sample.WEATHER.install(sandbox.environment());
    Path goMod = root.resolve("go.mod");
    Installed.toCrlf(root, "go.mod", "go.sum");

    Screen screen = new Screen();
    BufferedImage empty = screen.look();
    ProcessBuilder start =
        new ProcessBuilder(Installed.program("window").toString(), root.toString()).inheritIO();
    start.environment().clear();
    start.environment().putAll(sandbox.environment().variables());
    for (String name : List.of("DISPLAY", "XAUTHORITY", "VENDORSCOPE_JAVA_OPTS")) {
      Optional.ofNullable(System.getenv(name)).ifPresent(set -> start.environment().put(name, set));
    }
    Process window = start.start();
    try {
      screen.await(
          "the project to open",
          () ->
              Files.exists(folders.config().resolve("settings.properties"))
                  && screen.differs(empty));
      screen.awaitRest();

      screen.press(VK_CONTROL, VK_K);
      screen.type("forecast");
      screen.press(VK_ENTER);
      screen.press(VK_CONTROL, VK_P);
      screen.type("v1.2.0");
      screen.press(VK_TAB);
      screen.press(VK_TAB);
      screen.press(VK_SPACE);
      screen.await("the pin", () -> !FileTrees.children(folders.pending(), "*").isEmpty());
      screen.type("one major version");
      screen.press(VK_ENTER);

      for (View view : View.values()) {
        screen.press(VK_CONTROL, VK_1 + view.ordinal());
        screen.keep(view.title());
      }

      screen.clickLowest(SAVE_BUTTON);
      screen.await("the save", () -> FileTrees.children(folders.pending(), "*").isEmpty());
      screen.awaitRest();
      screen.keep("Saved");
      screen.strike(VK_CONTROL, VK_Q);
      screen.await("the window to close", () -> !window.isAlive());
    } finally {
      window.descendants().forEach(ProcessHandle::destroyForcibly);
      window.destroyForcibly();
    }

    assertEquals(0, window.exitValue());
    Installed.assertHas(
        Installed.crlfText(goMod), "forecast v1.2.0 // pinned at v1.2.0: one major version");
    assertFalse(Files.exists(folders.log()));
    sandbox.go(root, "build", "./...");
  }
}
