package vendorscope.internal.machine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import vendorscope.internal.project.Progress;

/** Runs slow work on several items at a time. */
public final class Parallel {
  /** How many tasks run at a time, unless the caller says otherwise. */
  public static final int AT_ONCE = 6;

  private static final long POLL_MILLISECONDS = 50;

  /** Slow work on one item. */
  public interface Task<T> {
    void run(T item) throws IOException;
  }

  private Parallel() {}

  /**
   * Runs a task for each item, to have the answers ready. A failure is left for the caller to meet
   * when it asks again.
   */
  public static <T> void run(Collection<T> items, Progress progress, Task<T> task) {
    run(items, AT_ONCE, progress, task);
  }

  /** The same, with a given number of tasks at a time. */
  public static <T> void run(Collection<T> items, int atOnce, Progress progress, Task<T> task) {
    ExecutorService pool = Executors.newFixedThreadPool(atOnce, Parallel::thread);
    try {
      List<Future<T>> all =
          items.stream()
              .map(
                  item ->
                      pool.submit(
                          () -> {
                            task.run(item);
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

  /** Starts work on another thread. The supplier waits for its result, and fails as it did. */
  public static <R> Supplier<R> start(Supplier<R> work) {
    FutureTask<R> task = new FutureTask<>(work::get);
    thread(task).start();
    return () -> {
      try {
        return resultOf(task);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  /** Starts work that only fills a cache. A failure is left for whoever asks the cache. */
  public static void ahead(Runnable work) {
    thread(new FutureTask<>(work, null)).start();
  }

  /** Work on one item that has a result. */
  public interface Mapping<T, R> {
    R apply(T item) throws IOException;
  }

  /**
   * The result for each item, in their order. If any fail, so does this, with the failure of the
   * first.
   */
  public static <T, R> List<R> map(List<T> items, Progress progress, Mapping<T, R> work)
      throws IOException {
    List<FutureTask<R>> tasks =
        items.stream().map(item -> new FutureTask<>(() -> work.apply(item))).toList();
    run(tasks, progress.quiet(), FutureTask::run);
    List<R> results = new ArrayList<>();
    for (FutureTask<R> task : tasks) {
      results.add(resultOf(task));
    }
    return results;
  }

  /** Waits for a task, and fails as it did. */
  public static <R> R resultOf(Future<R> task) throws IOException {
    try {
      return task.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      if (e.getCause() instanceof Error cause) {
        throw cause;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  private static Thread thread(Runnable work) {
    Thread thread = new Thread(work, "parallel");
    thread.setDaemon(true);
    return thread;
  }

  private static void await(Future<?> task, Progress progress) {
    try {
      while (!task.isDone()) {
        progress.checkCancelled();
        try {
          task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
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
