package vendorscope.internal.machine;

import static java.util.Objects.requireNonNullElse;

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
import java.util.concurrent.RunnableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;

/** Runs slow work on several items at a time. */
public final class Parallel {
  /** How many tasks run at a time, unless the caller says otherwise. */
  public static final int AT_ONCE = 6;

  private static final long POLL_MILLISECONDS = 50;

  /** How long cancelled tasks get to end, before the caller deletes the folders that they use. */
  private static final long ENDING_SECONDS = 2;

  /** Slow work on one item. */
  public interface Task<T> {
    void run(T item) throws IOException;
  }

  private Parallel() {}

  /** Runs a task for each item. If any fail, so does this, as {@link #map} does. */
  public static <T> void run(Collection<T> items, Progress progress, Task<T> task) {
    run(items, AT_ONCE, progress, task);
  }

  /** The same, with a given number of tasks at a time. */
  public static <T> void run(Collection<T> items, int atOnce, Progress progress, Task<T> task) {
    try {
      throwWorst(failuresOf(items, atOnce, progress, task));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Runs a task for each item, to have the answers ready. A refusal, or a file that cannot be read,
   * is left for the caller to meet when it asks again. Any other failure is thrown.
   */
  public static <T> void prefetch(Collection<T> items, Progress progress, Task<T> task) {
    run(items, progress, item -> leavingForeseen(item, task));
  }

  /** The same for tasks that keep their own result, which {@link #resultOf} then gives. */
  public static void complete(
      List<? extends RunnableFuture<?>> tasks, int atOnce, Progress progress) {
    run(
        tasks,
        atOnce,
        progress,
        task -> {
          task.run();
          leavingForeseen(task, Parallel::resultOf);
        });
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

  /**
   * Starts work that only fills a cache. A failure that {@link #prefetch} would throw goes to the
   * handler for uncaught exceptions.
   */
  public static void ahead(Runnable work) {
    thread(() -> leavingForeseen(work, Runnable::run)).start();
  }

  /** Work on one item that has a result. */
  public interface Mapping<T, R> {
    R apply(T item) throws IOException;
  }

  /**
   * The result for each item, in their order. If any fail, so does this: with the first failure
   * that nothing foresees, or else the first. The others are suppressed in it.
   */
  public static <T, R> List<R> map(List<T> items, Progress progress, Mapping<T, R> work)
      throws IOException {
    List<FutureTask<R>> tasks =
        items.stream().map(item -> new FutureTask<>(() -> work.apply(item))).toList();
    throwWorst(
        failuresOf(
            tasks,
            AT_ONCE,
            progress.quiet(),
            task -> {
              task.run();
              resultOf(task);
            }));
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
      throw unwrapped(requireNonNullElse(e.getCause(), e));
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

  private static <T> List<Throwable> failuresOf(
      Collection<T> items, int atOnce, Progress progress, Task<T> task) throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(atOnce, Parallel::thread);
    List<Future<T>> all = new ArrayList<>();
    try {
      for (T item : items) {
        all.add(
            pool.submit(
                () -> {
                  task.run(item);
                  return item;
                }));
      }
      for (int done = 0; done < all.size(); done++) {
        await(all.get(done), progress);
        if (all.size() > AT_ONCE) {
          progress.report((done + 1) + " of " + all.size() + " dependencies done");
        }
      }
      return failuresSoFar(all);
    } catch (CancellationException e) {
      throwWorst(failuresSoFar(all).stream().filter(each -> !foreseen(each)).toList());
      throw e;
    } finally {
      end(pool);
    }
  }

  private static List<Throwable> failuresSoFar(List<? extends Future<?>> tasks) {
    List<Throwable> failures = new ArrayList<>();
    for (Future<?> task : tasks) {
      try {
        if (task.isDone()) {
          task.get();
        }
      } catch (ExecutionException e) {
        failures.add(requireNonNullElse(e.getCause(), e));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
    return failures;
  }

  private static void await(Future<?> task, Progress progress) {
    try {
      while (!task.isDone()) {
        progress.checkCancelled();
        try {
          task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException | ExecutionException e) {
          // It is still running, or its failure is collected with the others.
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  private static void end(ExecutorService pool) {
    pool.shutdownNow();
    boolean interrupted = Thread.interrupted();
    try {
      pool.awaitTermination(ENDING_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static <T> void leavingForeseen(T item, Task<T> task) {
    try {
      task.run(item);
    } catch (IOException
        | UncheckedIOException
        | ChangeException
        | InputException
        | CancellationException e) {
      // Whoever needs the answer asks again, and is told then.
    }
  }

  private static boolean foreseen(Throwable failure) {
    return failure instanceof IOException
        || failure instanceof UncheckedIOException
        || failure instanceof ChangeException
        || failure instanceof InputException
        || failure instanceof CancellationException;
  }

  /** A caller may get over a refusal, which therefore must not hide a crash. */
  private static void throwWorst(List<Throwable> failures) throws IOException {
    if (failures.isEmpty()) {
      return;
    }
    Throwable worst =
        failures.stream().filter(each -> !foreseen(each)).findFirst().orElse(failures.get(0));
    failures.stream().filter(each -> !each.equals(worst)).forEach(worst::addSuppressed);
    throw unwrapped(worst);
  }

  /** Throws an unchecked failure as it is, and returns a checked one for the caller to throw. */
  private static IOException unwrapped(Throwable failure) {
    if (failure instanceof IOException checked) {
      return checked;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    throw failure instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(failure);
  }
}
