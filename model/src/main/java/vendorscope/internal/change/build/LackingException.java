package vendorscope.internal.change.build;

import vendorscope.internal.project.ChangeException;

/**
 * A build needs a program, header or library that this computer lacks. That is no verdict on the
 * code, and other builds may not need it.
 */
public final class LackingException extends ChangeException {
  private static final long serialVersionUID = 1L;

  LackingException(String message) {
    super(Kind.UNAVAILABLE, message, null);
  }
}
