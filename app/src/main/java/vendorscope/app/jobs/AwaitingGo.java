package vendorscope.app.jobs;

import java.util.Optional;
import java.util.function.Consumer;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;

/**
 * The failure of a job that takes a newer Go, with the way to start the job again once go may fetch
 * that.
 */
public final class AwaitingGo extends ChangeException {
  private static final long serialVersionUID = 1L;

  /** The advice to let go fetch a newer Go, and then to go on. */
  public record Offer(Runnable resume) implements Advice.Step {}

  private final transient Runnable resume;

  private AwaitingGo(Throwable failure, Runnable resume) {
    super(Failures.describe(failure), failure);
    this.resume = resume;
  }

  /**
   * Hands a job's failure on. If a newer Go would get past it, it then knows how to resume the job.
   */
  public static Consumer<Throwable> resumable(Consumer<Throwable> failed, Runnable resume) {
    return failure -> failed.accept(needsGo(failure) ? new AwaitingGo(failure, resume) : failure);
  }

  /**
   * The offer for a failure that a newer Go would get past. Work on the pending changes starts
   * again by itself.
   */
  public static Optional<Offer> offerFor(Throwable failure) {
    if (failure instanceof AwaitingGo awaiting) {
      return Optional.of(new Offer(awaiting.resume));
    }
    return needsGo(failure) ? Optional.of(new Offer(() -> {})) : Optional.empty();
  }

  private static boolean needsGo(Throwable failure) {
    return failure instanceof ChangeException refusal && refusal.kind() == Kind.NEEDS_GO;
  }
}
