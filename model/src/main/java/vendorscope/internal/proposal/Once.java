package vendorscope.internal.proposal;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Progress;

/**
 * A value that is worked out once, by whoever asks first. The others wait for it, and each can be
 * cancelled by itself; if the one at work is, the next starts again.
 */
final class Once<T> {
  private static final long POLL_MILLISECONDS = 50;

  private final ReentrantLock lock = new ReentrantLock();
  private final Function<Progress, T> work;
  private volatile @Nullable T value;
  private @Nullable ChangeException refusal;

  Once(Function<Progress, T> work) {
    this.work = work;
  }

  /**
   * A refusal is an answer too, and is thrown again. A failure of the network or this computer is
   * none.
   */
  T get(Progress progress) {
    await(progress);
    try {
      if (refusal != null) {
        throw refusal;
      }
      T known = value;
      if (known == null) {
        known = work.apply(progress);
        value = known;
      }
      return known;
    } catch (ChangeException e) {
      if (e.kind() != ChangeException.Kind.UNAVAILABLE && !progress.cancelled()) {
        refusal = e;
      }
      throw e;
    } finally {
      lock.unlock();
    }
  }

  /** The value if it has been worked out. Does not block. */
  Optional<T> ifKnown() {
    return Optional.ofNullable(value);
  }

  private void await(Progress progress) {
    try {
      while (!lock.tryLock(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        progress.checkCancelled();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
