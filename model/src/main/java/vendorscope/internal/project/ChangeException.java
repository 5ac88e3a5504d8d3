package vendorscope.internal.project;

/** A look-up or change that cannot be made. The message is meant for the user. */
public final class ChangeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ChangeException(String message) {
    super(message);
  }

  public ChangeException(String message, Throwable cause) {
    super(message, cause);
  }
}
