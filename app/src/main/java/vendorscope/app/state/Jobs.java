package vendorscope.app.state;

import java.util.concurrent.Executor;

/**
 * Where slow work runs, and where its results are delivered.
 *
 * @param waiting for jobs that may never end
 */
public record Jobs(Executor background, Executor waiting, Executor ui) {

  public JobSlot slot() {
    return new JobSlot(background, ui);
  }

  JobSlot waitingSlot() {
    return new JobSlot(waiting, ui);
  }
}
