package vendorscope.internal.machine;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/**
 * What happens when Java exits, whether by a signal or by {@link System#exit}: a save that has
 * begun runs to its end, nothing new begins, programs are ended, and temporary folders are removed.
 * Other threads keep running meanwhile.
 */
public final class Stopping {
  /** How long work gets to notice that its folder has been emptied. */
  private static final Duration GRACE = Duration.ofMillis(200);

  private static final Object LOCK = new Object();
  private static final Set<Duty> DUTIES = new HashSet<>();
  private static boolean hooked;
  private static boolean begun;
  private static int unfinished;

  /** The steps of stopping, in order. */
  public enum Step {
    END_PROGRAMS,
    EMPTY_FOLDERS,
    REMOVE_FOLDERS
  }

  /** Work that must not be cut short. */
  public interface Work<T> {
    T run() throws IOException;
  }

  /** Something to do on stopping, unless it is dropped first. */
  public static final class Duty {
    private final Step step;
    private final Runnable action;

    private Duty(Step step, Runnable action) {
      this.step = step;
      this.action = action;
    }

    public void drop() {
      synchronized (LOCK) {
        DUTIES.remove(this);
        LOCK.notifyAll();
      }
    }
  }

  private Stopping() {}

  /**
   * Runs work that Java waits for before it exits.
   *
   * @throws CancellationException if it is too late to begin
   */
  public static <T> T whole(Work<T> work) throws IOException {
    synchronized (LOCK) {
      check();
      unfinished++;
    }
    try {
      return work.run();
    } finally {
      synchronized (LOCK) {
        unfinished--;
        LOCK.notifyAll();
      }
    }
  }

  /** Call it inside {@link #whole}, together with making the thing that it cleans up. */
  public static Duty at(Step step, Runnable action) {
    Duty duty = new Duty(step, action);
    synchronized (LOCK) {
      DUTIES.add(duty);
    }
    return duty;
  }

  /** Throws a {@link CancellationException} if Java is exiting. */
  public static void check() {
    synchronized (LOCK) {
      if (!hooked) {
        hooked = true;
        try {
          Runtime.getRuntime().addShutdownHook(new Thread(Stopping::stop, "stopping"));
        } catch (IllegalStateException e) {
          begun = true;
        }
      }
      if (begun) {
        throw new CancellationException("Vendorscope was asked to stop.");
      }
    }
  }

  private static void stop() {
    try {
      awaitUnfinished();
      carryOut(Step.END_PROGRAMS);
      carryOut(Step.EMPTY_FOLDERS);
      awaitOwners();
      carryOut(Step.REMOVE_FOLDERS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void awaitUnfinished() throws InterruptedException {
    synchronized (LOCK) {
      begun = true;
      while (unfinished > 0) {
        LOCK.wait();
      }
    }
  }

  private static void awaitOwners() throws InterruptedException {
    long deadline = System.nanoTime() + GRACE.toNanos();
    synchronized (LOCK) {
      while (!DUTIES.isEmpty() && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(LOCK, deadline - System.nanoTime());
      }
    }
  }

  private static void carryOut(Step step) {
    List<Duty> due;
    synchronized (LOCK) {
      due = DUTIES.stream().filter(duty -> duty.step == step).toList();
    }
    due.forEach(duty -> duty.action.run());
  }
}
