package vendorscope.internal.project;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.concurrent.TimeoutException;

/** Turns exceptions from libraries into words for the user, which name no Java class. */
public final class Failures {
  private Failures() {}

  public static String describe(Throwable failure) {
    Throwable cause = failure.getCause();
    if (failure instanceof UncheckedIOException && cause != null) {
      return describe(cause);
    }
    if (failure instanceof AccessDeniedException denied) {
      return "permission denied: " + denied.getFile();
    }
    if (failure instanceof NoSuchFileException absent) {
      return "no such file: " + absent.getFile();
    }
    if (failure instanceof FileAlreadyExistsException present) {
      return "file exists: " + present.getFile();
    }
    if (failure instanceof NotDirectoryException file) {
      return "not a folder: " + file.getFile();
    }
    if (failure instanceof DirectoryNotEmptyException folder) {
      return "folder not empty: " + folder.getFile();
    }
    if (failure instanceof InvalidPathException invalid) {
      return "no file can have this name here: " + Words.visible(invalid.getInput());
    }
    String message = failure.getMessage();
    if (message == null || speaksOfJava(failure)) {
      return withoutMessage(failure);
    }
    // An exception that only wraps another has the other's class in its message.
    return cause == null ? message : message.replace(cause.toString(), describe(cause));
  }

  private static boolean speaksOfJava(Throwable failure) {
    return failure instanceof NullPointerException
        || failure instanceof ClassCastException
        || failure instanceof ReflectiveOperationException
        || failure instanceof VirtualMachineError
        || (failure instanceof LinkageError && !(failure instanceof UnsatisfiedLinkError));
  }

  private static String withoutMessage(Throwable failure) {
    Throwable cause = failure.getCause();
    if (failure instanceof UnresolvedAddressException
        || cause instanceof UnresolvedAddressException) {
      return "no such host";
    }
    if (failure instanceof ConnectException) {
      return "cannot connect";
    }
    if (failure instanceof EOFException || failure instanceof ClosedChannelException) {
      return "the data ended too soon";
    }
    if (failure instanceof TimeoutException) {
      return "timed out";
    }
    if (failure instanceof InterruptedException) {
      return "interrupted";
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory";
    }
    if (failure instanceof StackOverflowError) {
      return "nested too deeply";
    }
    if (cause != null) {
      return describe(cause);
    }
    return failure instanceof IOException ? "reading or writing failed" : "an unexpected error";
  }
}
