package vendorscope.testing;

import java.util.function.BooleanSupplier;
import vendorscope.internal.project.Progress;

/** The progress of a job that the user cancels. */
public final class Cancelled {
  public static final Progress ALREADY = when(() -> true);

  private Cancelled() {}

  public static Progress when(BooleanSupplier condition) {
    return new Progress() {
      @Override
      public void report(String message) {}

      @Override
      public boolean cancelled() {
        return condition.getAsBoolean();
      }
    };
  }
}
