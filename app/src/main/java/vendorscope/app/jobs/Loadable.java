package vendorscope.app.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectProperty;
import vendorscope.internal.project.Progress;

/**
 * A result that takes a job to get. A view model loads it, and a view shows its progress, its
 * result or its problem.
 */
public final class Loadable<T> {
  private final JobSlot job;
  private final Problem problem = new Problem();
  private final List<Consumer<T>> listeners = new ArrayList<>();

  Loadable(JobSlot job) {
    this.job = job;
  }

  public JobSlot job() {
    return job;
  }

  /** Why the last attempt failed, if it did. */
  public ReadOnlyObjectProperty<Optional<Throwable>> problem() {
    return problem.failure();
  }

  /** Is told of each result from now on. None arrives before the window's thread is free again. */
  public void onResult(Consumer<T> listener) {
    listeners.add(listener);
  }

  public void onProblem(Consumer<Throwable> listener) {
    problem.onFailure(listener);
  }

  /** Starts loading, in place of any earlier attempt. */
  public Loadable<T> load(String title, Function<Progress, T> work) {
    problem.clear();
    job.start(
        title,
        work,
        result -> listeners.forEach(listener -> listener.accept(result)),
        AwaitingGo.resumable(problem::set, () -> load(title, work)));
    return this;
  }
}
