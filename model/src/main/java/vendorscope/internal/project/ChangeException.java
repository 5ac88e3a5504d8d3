package vendorscope.internal.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A look-up or change that cannot be made. The message is meant for the user. */
public class ChangeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why it cannot be made. */
  public enum Kind {
    /** The request cannot be met as it stands. */
    REFUSED,
    /** The network or this computer failed, which says nothing about the code or its versions. */
    UNAVAILABLE,
    /** A module proxy answered that it has no such module or version, or does not serve it. */
    NOT_ON_PROXY,
    /** go.sum lacks a line that the go command needs. */
    MISSING_SUM,
    /** A version lacks a package that is imported, so the compiler would stop at it. */
    MISSING_PACKAGE,
    /** A version brings a package that needs cgo, in a build that is meant to do without. */
    NEEDS_CGO,
    /** An update would break the user's terms, so it is held back, which is no failure. */
    AGAINST_TERMS,
    /** The project has changed on disk since it was read. */
    STALE,
    /** It takes a newer Go than any that may be used, which go could download. */
    NEEDS_GO
  }

  private final Kind kind;
  private final transient List<Advice> advice;

  public ChangeException(String message, Advice... advice) {
    this(Kind.REFUSED, message, null, advice);
  }

  public ChangeException(String message, List<Advice> advice) {
    this(message, advice.toArray(Advice[]::new));
  }

  /**
   * Says more about a failure, and keeps its kind and advice. A file that cannot be read or written
   * counts as unavailable.
   */
  public ChangeException(String message, Throwable cause, Advice... advice) {
    this(kindOf(cause), message, cause, advice);
  }

  public ChangeException(Kind kind, String message, @Nullable Throwable cause, Advice... advice) {
    super(message, cause);
    this.kind = kind;
    this.advice = Advice.wrapping(cause, advice);
  }

  public final Kind kind() {
    return kind;
  }

  /** The ways past it, which are no part of the message. */
  public final List<Advice> advice() {
    return advice;
  }

  private static Kind kindOf(Throwable cause) {
    if (cause instanceof ChangeException earlier) {
      return earlier.kind;
    }
    return cause instanceof IOException || cause instanceof UncheckedIOException
        ? Kind.UNAVAILABLE
        : Kind.REFUSED;
  }
}
