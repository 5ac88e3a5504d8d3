package vendorscope.internal.upstream;

import vendorscope.internal.project.ChangeException;

/** A failure of the go command. */
public final class GoException extends ChangeException {
  private static final long serialVersionUID = 1L;
  private final transient GoOutput output;

  public GoException(String message, GoOutput output) {
    super(output.kind(), message, null);
    this.output = output;
  }

  public GoOutput output() {
    return output;
  }
}
