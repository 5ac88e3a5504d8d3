package vendorscope.app.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import vendorscope.internal.project.Progress;

/**
 * A result that takes a job to get. A view model loads it, and a view shows its progress, its
 * result or its problem.
 */
public final class Loadable<T> {
  private final JobSlot job;
  private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");
  private final List<Consumer<T>> listeners = new ArrayList<>();

  Loadable(JobSlot job) {
    this.job = job;
  }

  public JobSlot job() {
    return job;
  }

  /** Why the last attempt failed, or "". */
  public ReadOnlyStringProperty problem() {
    return problem.getReadOnlyProperty();
  }

  /** Is told of each result from now on. None arrives before the window's thread is free again. */
  public void onResult(Consumer<T> listener) {
    listeners.add(listener);
  }

  public void onProblem(Consumer<String> listener) {
    problem.addListener(
        (property, old, now) -> {
          if (!now.isEmpty()) {
            listener.accept(now);
          }
        });
  }

  /** Starts loading, in place of any earlier attempt. */
  public Loadable<T> load(String title, Function<Progress, T> work) {
    problem.set("");
    job.start(
        title,
        work,
        result -> listeners.forEach(listener -> listener.accept(result)),
        problem::set);
    return this;
  }
}
