package vendorscope.internal.project;

import java.util.concurrent.CancellationException;

/** How slow work reports itself and learns that it should stop. Called from any thread. */
public interface Progress {
  Progress NONE = message -> {};

  void report(String message);

  /**
   * Reports the start of a step that may take long, which is worth showing even where most messages
   * are not.
   */
  default void announce(String message) {
    report(message);
  }

  default boolean cancelled() {
    return false;
  }

  /** Ends the work with a {@link CancellationException} if the user has asked for that. */
  default void checkCancelled() {
    if (cancelled()) {
      throw new CancellationException();
    }
  }

  /** The same, with some words before each message. */
  default Progress prefixed(String words) {
    Progress outer = this;
    return new Progress() {
      @Override
      public void report(String message) {
        outer.report(words + message);
      }

      @Override
      public boolean cancelled() {
        return outer.cancelled();
      }
    };
  }

  /** The same job, for a part whose reports would say nothing useful. */
  default Progress quiet() {
    Progress whole = this;
    return new Progress() {
      @Override
      public void report(String text) {}

      @Override
      public boolean cancelled() {
        return whole.cancelled();
      }
    };
  }
}
