package vendorscope.app.controls;

/** Keeps a list and the shared selection, which follow each other, from doing so in a loop. */
public final class LoopGuard {
  private boolean busy;

  /** Makes a change, unless it is itself the result of one made here. */
  public void run(Runnable change) {
    if (!busy) {
      busy = true;
      change.run();
      busy = false;
    }
  }
}
