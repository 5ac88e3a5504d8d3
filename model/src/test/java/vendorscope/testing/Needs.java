package vendorscope.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import vendorscope.internal.machine.Environment;

/**
 * What a test needs from outside. Without it the test is skipped. Under CI=true it fails instead:
 * on Linux for whatever it lacks, and on other systems only for want of go or git.
 */
public final class Needs {
  private Needs() {}

  public static Path program(String name) {
    List<Path> found = Environment.system().programs(name);
    require(
        !found.isEmpty(),
        name + " is not on PATH",
        onLinux() || List.of("go", "git").contains(name));
    return found.get(0);
  }

  /**
   * The corpus of real files beside the checkout. A lone clone has none, so CI skips without it
   * too.
   */
  public static Path corpus() {
    Path corpus = checkout().resolveSibling("shared/corpus");
    Assumptions.assumeTrue(Files.isDirectory(corpus), "../shared/corpus is absent");
    return corpus;
  }

  public static Path checkout() {
    return Path.of(System.getProperty("checkout"));
  }

  /** Skips on Windows, which lacks something, such as "file modes". */
  public static void unix(String lacking) {
    Assumptions.assumeFalse(Environment.windows(), "Windows has no " + lacking);
  }

  /** Makes a symbolic link. Windows may refuse to, and Wine only says that it has. */
  public static void link(Path link, Path target) throws IOException {
    try {
      Files.createSymbolicLink(link, target);
    } catch (FileSystemException refused) {
      if (!Environment.windows()) {
        throw refused;
      }
    }
    require(Files.isSymbolicLink(link), "links cannot be made here");
  }

  public static void require(boolean present, String reason) {
    require(present, reason, onLinux());
  }

  private static void require(boolean present, String reason, boolean inCi) {
    assertTrue(present || !inCi || !"true".equals(System.getenv("CI")), reason);
    Assumptions.assumeTrue(present, reason);
  }

  private static boolean onLinux() {
    return Environment.hostOs().equals("linux");
  }
}
