package vendorscope.internal.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.Test;

/** The words for an exception never name a Java class. */
class FailuresTest {
  @Test
  void aWrapperIsDescribedByWhatItWraps() {
    says("no such file: a", new UncheckedIOException(new NoSuchFileException("a")));
    says(
        "not a folder: a", new ExecutionException(new IOException(new NotDirectoryException("a"))));
    IOException full = new IOException("disk full");
    says("cannot copy: disk full", new IOException("cannot copy: " + full, full));
  }

  @Test
  void anExceptionWithoutAMessageGetsWords() {
    says("cannot connect", new ConnectException());
    says("no such host", new ConnectException().initCause(new UnresolvedAddressException()));
    says("the data ended too soon", new EOFException());
    says("reading or writing failed", new IOException());
    says("nested too deeply", new StackOverflowError());
    says("an unexpected error", new IllegalStateException());
  }

  @Test
  void aMessageAboutJavaIsLeftOut() {
    says("an unexpected error", new NoClassDefFoundError("org/example/Parser"));
    says("an unexpected error", new ClassCastException("java.lang.String cannot be cast"));
    says("out of memory", new OutOfMemoryError("Java heap space"));
    says("libx.so: not found", new UnsatisfiedLinkError("libx.so: not found"));
  }

  private static void says(String words, Throwable failure) {
    assertEquals(words, Failures.describe(failure));
  }
}
