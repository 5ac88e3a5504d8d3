package vendorscope.internal.upstream;

import java.nio.file.Path;
import java.util.Optional;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.PathText;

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

  /**
   * The same failure, with the name of a file wherever go, running in {@code dir}, has named a copy
   * of it.
   */
  public GoException naming(String name, Path copy, Path dir) {
    String message = String.valueOf(getMessage());
    // Go prints the shorter of the absolute and the relative path.
    message = message.replace(PathText.relative(dir, copy).toString(), name);
    return new GoException(message.replace(copy.toString(), name), output);
  }

  public GoOutput output() {
    return output;
  }
}
