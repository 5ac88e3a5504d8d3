package vendorscope.app.jobs;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.Executor;

/** Where slow work runs, and where its results are delivered. Use it on the window's thread. */
public final class Jobs {
  private final Executor background;
  private final Executor waiting;
  private final Executor ui;

  /** Weak, because a slot that is running is held by its job, and no other needs cancelling. */
  private final Set<JobSlot> slots = Collections.newSetFromMap(new WeakHashMap<>());

  /** {@code waiting} is for jobs that may never end. */
  public Jobs(Executor background, Executor waiting, Executor ui) {
    this.background = background;
    this.waiting = waiting;
    this.ui = ui;
  }

  /** Jobs on the same threads that can be cancelled apart from these. */
  public Jobs group() {
    return new Jobs(background, waiting, ui);
  }

  public JobSlot slot() {
    return slotOn(background);
  }

  public JobSlot waitingSlot() {
    return slotOn(waiting);
  }

  public <T> Loadable<T> loadable() {
    return new Loadable<>(slot());
  }

  /** For work that has no result and must not be cancelled. */
  public Executor background() {
    return background;
  }

  public void cancelAll() {
    List.copyOf(slots).forEach(JobSlot::cancel);
  }

  private JobSlot slotOn(Executor executor) {
    JobSlot slot = new JobSlot(executor, ui);
    slots.add(slot);
    return slot;
  }
}
