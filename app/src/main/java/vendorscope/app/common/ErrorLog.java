package vendorscope.app.common;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import vendorscope.api.VendorscopeException;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;

/** Where the details of an error that nothing expected go, so that the user sees only a line. */
public final class ErrorLog {
  private static final long LONGEST = 1 << 20;
  private static volatile @Nullable Path file;

  /** The sentence that says where the last details went, or why they could not be kept. */
  private static volatile String whereabouts = "";

  private ErrorLog() {}

  public static void use(Environment environment) {
    file = new AppFolders(environment).log();
  }

  /** Whether a failure has a message for the user, and so needs no log. */
  public static boolean expected(Throwable failure) {
    return failure instanceof InputException
        || failure instanceof ChangeException
        || failure instanceof VendorscopeException
        || failure instanceof InvalidPathException
        || failure instanceof UncheckedIOException;
  }

  /** What the user is told of a failure that has been through {@link #record}. */
  public static String words(Throwable failure) {
    if (expected(failure)) {
      return Failures.describe(unwrapped(failure));
    }
    return (failure instanceof OutOfMemoryError
            ? "Vendorscope ran out of memory. To give it more, set VENDORSCOPE_JAVA_OPTS=-Xmx4g."
            : "Vendorscope hit an unexpected error.")
        + whereabouts;
  }

  /** The same with its advice. */
  public static Note note(Throwable failure) {
    return Note.of(words(failure), Advice.of(unwrapped(failure)).toArray(Advice[]::new));
  }

  /** The API's message has the advice in it, as a command. */
  private static Throwable unwrapped(Throwable failure) {
    return failure instanceof VendorscopeException
        ? requireNonNullElse(failure.getCause(), failure)
        : failure;
  }

  /** Logs a failure, and returns the words for the user. */
  public static String report(Throwable failure) {
    record(failure);
    return words(failure);
  }

  /** Logs a failure, unless it is expected. */
  public static synchronized void record(Throwable failure) {
    if (expected(failure)) {
      return;
    }
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    String details = Words.withoutCredentials(trace.toString());
    Path log = file;
    if (log == null) {
      System.getLogger(ErrorLog.class.getName()).log(System.Logger.Level.ERROR, details);
      return;
    }
    try {
      FileTrees.createParents(log);
      Files.writeString(
          log,
          Instant.now() + " " + details + "\n",
          StandardOpenOption.CREATE,
          StandardOpenOption.WRITE,
          Files.exists(log) && Files.size(log) > LONGEST
              ? StandardOpenOption.TRUNCATE_EXISTING
              : StandardOpenOption.APPEND);
      whereabouts = " The details are in " + log + ".";
    } catch (IOException e) {
      whereabouts = " The log cannot be written: " + Failures.describe(e) + ".";
    }
  }
}
