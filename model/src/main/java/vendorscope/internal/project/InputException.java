package vendorscope.internal.project;

import java.nio.file.Path;

/** Input that cannot be read. The message is meant for the user. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A fault at a line (counted from 1) of a file. */
  public static InputException at(Path file, int line, String cause) {
    return new InputException(file + ":" + line + ": " + cause);
  }
}
