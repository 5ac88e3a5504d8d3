package vendorscope.app.state;

import java.util.concurrent.Executor;

/** Where slow work runs, and where its results are delivered. */
public record Jobs(Executor background, Executor ui) {

  /** Does everything at once, on the calling thread. */
  public static final Jobs IMMEDIATE = new Jobs(Runnable::run, Runnable::run);

  public JobSlot slot() {
    return new JobSlot(this);
  }
}
