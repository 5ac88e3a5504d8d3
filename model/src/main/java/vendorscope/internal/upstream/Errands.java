package vendorscope.internal.upstream;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import vendorscope.internal.project.Progress;

/** Runs slow work on several items at a time. */
public final class Errands {
  private static final int AT_ONCE = 6;
  private static final long POLL_MILLISECONDS = 50;

  /** Slow work on one item. */
  public interface Errand<T> {
    void run(T item) throws IOException;
  }

  private Errands() {}

  /**
   * Runs an errand for each item, to have the answers ready. A failure is left for the caller to
   * meet when it asks again.
   */
  public static <T> void run(Collection<T> items, Progress progress, Errand<T> errand) {
    ExecutorService pool =
        Executors.newFixedThreadPool(
            AT_ONCE,
            work -> {
              Thread thread = new Thread(work, "fetch");
              thread.setDaemon(true);
              return thread;
            });
    try {
      List<Future<T>> all =
          items.stream()
              .map(
                  item ->
                      pool.submit(
                          () -> {
                            errand.run(item);
                            return item;
                          }))
              .toList();
      for (int done = 0; done < all.size(); done++) {
        await(all.get(done), progress);
        if (all.size() > AT_ONCE) {
          progress.report((done + 1) + " of " + all.size() + " dependencies done");
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static void await(Future<?> errand, Progress progress) {
    try {
      while (!errand.isDone()) {
        progress.checkCancelled();
        try {
          errand.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException | ExecutionException e) {
          // Either it is still running, or the caller will meet the failure itself.
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
