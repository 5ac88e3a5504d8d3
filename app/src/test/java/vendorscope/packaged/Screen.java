package vendorscope.packaged;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** The real screen and keyboard, through which another program's window is used. */
final class Screen {
  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static final int GLANCE_MILLISECONDS = 1500;

  /** A blinking caret changes fewer pixels than this. */
  private static final int CARET = 60;

  private static final int INSET = 8;

  private final Robot robot = new Robot();
  private final Rectangle all = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());

  Screen() throws AWTException {
    robot.setAutoDelay(20);
  }

  /** Presses keys together, and waits until the window has answered and come to rest. */
  void press(int... keys) throws Exception {
    BufferedImage before = look();
    strike(keys);
    await("an answer to " + KeyEvent.getKeyText(keys[keys.length - 1]), () -> differs(before));
    awaitRest();
  }

  /** Types small letters, digits, dots and spaces. */
  void type(String text) throws Exception {
    text.chars().forEach(letter -> strike(KeyEvent.getExtendedKeyCodeForChar(letter)));
    awaitRest();
  }

  /** Clicks the lowest button of a colour, once there is one. */
  void clickLowest(int rgb) throws Exception {
    await("a button", () -> lowest(rgb) >= 0);
    int corner = lowest(rgb);
    robot.mouseMove(corner % all.width - INSET, corner / all.width - INSET);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  /** The last pixel of a colour, if that is near the foot of the screen; else -1. */
  private int lowest(int rgb) {
    int[] now = pixels(look());
    return IntStream.range(now.length * 9 / 10, now.length)
        .filter(i -> (now[i] & 0xffffff) == rgb)
        .max()
        .orElse(-1);
  }

  void strike(int... keys) {
    IntStream.of(keys).forEach(robot::keyPress);
    IntStream.range(0, keys.length).forEach(i -> robot.keyRelease(keys[keys.length - 1 - i]));
  }

  void awaitRest() throws Exception {
    await(
        "the window to rest",
        () -> {
          BufferedImage before = look();
          robot.delay(GLANCE_MILLISECONDS);
          return !differs(before);
        });
  }

  void await(String what, Callable<Boolean> state) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!state.call()) {
      if (Instant.now().isAfter(deadline)) {
        keep("stuck");
        throw new AssertionError("Waited in vain for " + what);
      }
      robot.delay(200);
    }
  }

  /** Saves a screenshot in the folder {@code -Dpictures}, if that is set. */
  void keep(String name) throws IOException {
    String folder = System.getProperty("pictures");
    if (folder != null) {
      Path file = Files.createDirectories(Path.of(folder)).resolve(name + ".png");
      ImageIO.write(look(), "png", file.toFile());
    }
  }

  BufferedImage look() {
    return robot.createScreenCapture(all);
  }

  boolean differs(BufferedImage before) {
    int[] old = pixels(before);
    int[] now = pixels(look());
    return IntStream.range(0, old.length).filter(i -> old[i] != now[i]).count() > CARET;
  }

  private int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, all.width, all.height, null, 0, all.width);
  }
}
