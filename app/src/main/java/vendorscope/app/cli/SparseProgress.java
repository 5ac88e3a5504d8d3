package vendorscope.app.cli;

import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import vendorscope.internal.project.Progress;

/**
 * Tells of progress on standard error, once the work has taken a while and then only now and again.
 */
final class SparseProgress implements Progress {
  private static final Duration PAUSE = Duration.ofMillis(700);

  private final Terminal terminal;
  private final Set<String> said = new HashSet<>();
  private Instant last = Instant.now();

  SparseProgress(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Says nothing until a pause has passed, and nothing twice. */
  @Override
  public synchronized void report(String message) {
    if (last.plus(PAUSE).isBefore(Instant.now()) && said.add(message)) {
      announce(message);
    }
  }

  @Override
  public synchronized void announce(String message) {
    terminal.say(message);
    last = Instant.now();
  }
}
