package vendorscope.app.common;

/** Threads for work on graphs. */
public final class Threads {
  /** Layout and folding recurse along import chains, which can be thousands of packages long. */
  private static final long STACK_BYTES = 256L << 20;

  private Threads() {}

  /** Starts work on a thread that does not keep the program alive. */
  public static void start(Runnable work) {
    Thread thread = new Thread(null, work, "job", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }
}
