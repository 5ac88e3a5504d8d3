package vendorscope.internal.project;

import java.nio.file.Path;
import java.util.List;

/** Input that cannot be read. The message is meant for the user. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Advice> advice;
  private final String reason;
  private final int line;

  public InputException(String message, Advice... advice) {
    this("", 0, message, List.of(advice));
  }

  private InputException(String place, int line, String reason, List<Advice> advice) {
    super(place + reason);
    this.line = line;
    this.reason = reason;
    this.advice = advice;
  }

  /** Says more about a failure, and keeps its advice. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
    reason = message;
    line = 0;
    advice = Advice.wrapping(cause);
  }

  /** The message, without the file and the line that {@link #at} puts first. */
  public String reason() {
    return reason;
  }

  /** The line that {@link #at} was given; else 0. */
  public int line() {
    return line;
  }

  /** The ways past it, which are no part of the message. */
  public List<Advice> advice() {
    return advice;
  }

  /** A fault at a line (counted from 1) of a file. */
  public static InputException at(Path file, int line, String cause) {
    return new InputException(file + ":" + line + ": ", line, cause, List.of());
  }
}
