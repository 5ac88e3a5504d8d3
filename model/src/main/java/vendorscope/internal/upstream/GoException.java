package vendorscope.internal.upstream;

import java.util.Optional;
import vendorscope.internal.project.ChangeException;

/** A failure of the go command. */
public final class GoException extends ChangeException {
  private static final long serialVersionUID = 1L;
  private final transient GoOutput output;

  public GoException(String message, GoOutput output) {
    super(output.kind(), output.withSettings(message), null);
    this.output = output;
  }

  /** What go printed, if that is behind a failure. */
  public static Optional<GoOutput> outputOf(Throwable failure) {
    for (Throwable each = failure; each != null; each = each.getCause()) {
      if (each instanceof GoException said) {
        return Optional.of(said.output);
      }
    }
    return Optional.empty();
  }

  public GoOutput output() {
    return output;
  }
}
