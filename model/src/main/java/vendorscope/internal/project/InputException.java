package vendorscope.internal.project;

import java.nio.file.Path;
import java.util.List;

/** Input that cannot be read. The message is meant for the user. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Advice> advice;

  public InputException(String message, Advice... advice) {
    super(message);
    this.advice = List.of(advice);
  }

  /** Says more about a failure, and keeps its advice. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
    advice = Advice.wrapping(cause);
  }

  /** The ways past it, which are no part of the message. */
  public List<Advice> advice() {
    return advice;
  }

  /** A fault at a line (counted from 1) of a file. */
  public static InputException at(Path file, int line, String cause) {
    return new InputException(file + ":" + line + ": " + cause);
  }
}
