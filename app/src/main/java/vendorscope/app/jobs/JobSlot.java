package vendorscope.app.jobs;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;
import vendorscope.app.common.ErrorLog;
import vendorscope.internal.project.Progress;

/** Runs one job at a time. Starting another cancels the last, and a cancelled job has no result. */
public final class JobSlot {
  private final Executor background;
  private final Executor ui;
  private final ReadOnlyStringWrapper message = new ReadOnlyStringWrapper("");
  private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
  private @Nullable Job current;

  private final class Job implements Progress {
    private volatile boolean cancelled;

    @Override
    public void report(String text) {
      ui.execute(
          () -> {
            if (!cancelled) {
              message.set(text);
            }
          });
    }

    @Override
    public boolean cancelled() {
      return cancelled;
    }
  }

  JobSlot(Executor background, Executor ui) {
    this.background = background;
    this.ui = ui;
  }

  public ReadOnlyStringProperty message() {
    return message.getReadOnlyProperty();
  }

  public ReadOnlyBooleanProperty running() {
    return running.getReadOnlyProperty();
  }

  /**
   * Starts work, and later calls {@code done} with its result or {@code failed} with whatever it
   * threw. A failure that nothing expected is in the error log by then.
   */
  public <T> void start(
      String title, Function<Progress, T> work, Consumer<T> done, Consumer<Throwable> failed) {
    cancel();
    Job job = new Job();
    current = job;
    message.set(title);
    running.set(true);
    try {
      background.execute(() -> run(job, work, done, failed));
    } catch (OutOfMemoryError noThread) {
      fail(job, noThread, failed);
    }
  }

  /** Cancels, and says so, for a sheet that may always close. */
  public boolean giveUp() {
    cancel();
    return true;
  }

  /** Hands something from a running job to the window, unless the job has been cancelled. */
  public void deliver(Progress job, Runnable update) {
    ui.execute(
        () -> {
          if (!job.cancelled()) {
            update.run();
          }
        });
  }

  public void cancel() {
    if (current != null) {
      current.cancelled = true;
    }
    current = null;
    running.set(false);
    message.set("");
  }

  private <T> void run(
      Job job, Function<Progress, T> work, Consumer<T> done, Consumer<Throwable> failed) {
    try {
      T result = work.apply(job);
      end(job, () -> done.accept(result), () -> discard(result));
    } catch (Throwable failure) {
      fail(job, failure, failed);
    }
  }

  private void discard(@Nullable Object result) {
    if (result instanceof AutoCloseable unwanted) {
      background.execute(() -> close(unwanted));
    }
  }

  private static void close(AutoCloseable unwanted) {
    try {
      unwanted.close();
    } catch (Exception e) {
      ErrorLog.record(e);
    }
  }

  private void fail(Job job, Throwable failure, Consumer<Throwable> failed) {
    try {
      if (!job.cancelled || !(failure instanceof CancellationException)) {
        ErrorLog.record(failure);
      }
    } finally {
      end(job, () -> failed.accept(failure), () -> {});
    }
  }

  private void end(Job job, Runnable deliver, Runnable discard) {
    ui.execute(
        () -> {
          if (job.cancelled) {
            discard.run();
          } else {
            cancel();
            deliver.run();
          }
        });
  }
}
