package vendorscope.app.common;

import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Threads for work on graphs. */
public final class Threads {
  /** Layout and folding recurse along import chains, which can be thousands of packages long. */
  private static final long STACK_BYTES = 256L << 20;

  /** An idle thread soon ends, which gives back what it has used of its stack. */
  private static final Executor POOL =
      new ThreadPoolExecutor(
          0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), Threads::create);

  private Threads() {}

  /** Starts work on a thread that does not keep the program alive. */
  public static void start(Runnable work) {
    POOL.execute(work);
  }

  private static Thread create(Runnable work) {
    Thread thread = new Thread(null, work, "job", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
