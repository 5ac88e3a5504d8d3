package vendorscope.app.jobs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.Test;
import vendorscope.app.common.ErrorLog;
import vendorscope.internal.project.ChangeException;

/** However a job fails, it ends, and the view gets what was thrown. */
class JobSlotTest {
  @Test
  void anErrorEndsTheJobAndIsWordedWithoutItsClass() {
    for (Error error :
        List.of(
            new NoClassDefFoundError("org/example/Parser"),
            new OutOfMemoryError("Java heap space"),
            new StackOverflowError(),
            new AssertionError())) {
      Loadable<String> result = loadable(Runnable::run);
      result.load(
          "Reading",
          progress -> {
            throw error;
          });
      assertFalse(result.job().running().get());
      assertSame(error, result.problem().get().orElseThrow());
      String words = ErrorLog.words(error);
      assertTrue(words.startsWith("Vendorscope "), words);
      assertFalse(
          words.contains(error.getClass().getSimpleName()) || words.contains("Parser"), words);
    }
  }

  @Test
  void aRefusalArrivesAsItWasThrownAndTheNextAttemptClearsIt() {
    ChangeException refusal = new ChangeException("There is no such version.");
    Loadable<String> result = loadable(Runnable::run);
    result.load(
        "Reading",
        progress -> {
          throw refusal;
        });
    assertSame(refusal, result.problem().get().orElseThrow());
    assertEquals("There is no such version.", ErrorLog.words(refusal));
    result.load("Reading", progress -> "found");
    assertEquals(Optional.empty(), result.problem().get());
  }

  @Test
  void aJobThatGetsNoThreadFails() {
    OutOfMemoryError noThread = new OutOfMemoryError("unable to create native thread");
    Loadable<String> result =
        loadable(
            work -> {
              throw noThread;
            });
    result.load("Reading", progress -> "found");
    assertFalse(result.job().running().get());
    assertSame(noThread, result.problem().get().orElseThrow());
  }

  private static Loadable<String> loadable(Executor background) {
    return new Jobs(background, background, Runnable::run).loadable();
  }
}
