package vendorscope.internal.change.modules;

import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;

/**
 * The refusal of a change that would move a module away from the version that its pin comment
 * names.
 */
final class MovedPinException extends ChangeException {
  private static final long serialVersionUID = 1L;

  private final String objection;

  /** {@code objection} says the same of an update, to follow its version. */
  MovedPinException(String message, String objection, Advice... advice) {
    super(message, advice);
    this.objection = objection;
  }

  String objection() {
    return objection;
  }
}
