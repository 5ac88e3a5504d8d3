package vendorscope.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import vendorscope.internal.machine.Environment;

/** What a test needs from outside. Without it the test is skipped, or fails under CI=true. */
public final class Needs {
  private Needs() {}

  public static Path program(String name) {
    List<Path> found = Environment.system().programs(name);
    require(!found.isEmpty(), name + " is not on PATH");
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

  public static void require(boolean present, String reason) {
    assertTrue(present || !"true".equals(System.getenv("CI")), reason);
    Assumptions.assumeTrue(present, reason);
  }
}
