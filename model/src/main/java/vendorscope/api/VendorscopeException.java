package vendorscope.api;

/** Something that could not be done. The message is for people, and its wording may change. */
public final class VendorscopeException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private final boolean badInput;

  public VendorscopeException(String message, boolean badInput, Throwable cause) {
    super(message, cause);
    this.badInput = badInput;
  }

  /**
   * True where the command line exits with 2: wrong usage or unreadable input. False where it exits
   * with 1: a look-up or change that cannot be made.
   */
  public boolean badInput() {
    return badInput;
  }
}
