package vendorscope.app.cli;

import java.time.Duration;
import java.time.Instant;
import vendorscope.internal.project.Progress;

/**
 * Tells of progress on standard error, once the work has taken a while and then only now and again.
 */
final class SparseProgress implements Progress {
  private static final Duration PAUSE = Duration.ofMillis(700);

  private final Terminal terminal;
  private Instant last = Instant.now();

  SparseProgress(Terminal terminal) {
    this.terminal = terminal;
  }

  /** What may take long is always announced. */
  @Override
  public synchronized void report(String message) {
    Instant now = Instant.now();
    if (message.startsWith("Fetching")
        || message.startsWith("Building")
        || last.plus(PAUSE).isBefore(now)) {
      terminal.say(message);
      last = now;
    }
  }
}
