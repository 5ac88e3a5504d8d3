package vendorscope.internal.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Progress;
import vendorscope.testing.Cancelled;

class ParallelTest {
  private final Error crash = new OutOfMemoryError();
  private final ChangeException refusal = new ChangeException("no");

  @Test
  void runningOutOfMemoryOnAnotherThreadReachesTheCallerAsItIs() {
    OutOfMemoryError error = new OutOfMemoryError();
    Supplier<String> result =
        Parallel.start(
            () -> {
              throw error;
            });
    assertSame(error, assertThrows(OutOfMemoryError.class, result::get));
  }

  @Test
  void runFailsAsItsTaskDid() {
    for (Throwable failure : List.of(crash, refusal, new IllegalStateException())) {
      assertSame(
          failure,
          assertThrows(
              Throwable.class, () -> Parallel.run(List.of(failure), Progress.NONE, this::fail)));
    }
    IOException unreadable = new IOException();
    assertSame(
        unreadable,
        assertThrows(
                UncheckedIOException.class,
                () -> Parallel.run(List.of(unreadable), Progress.NONE, this::fail))
            .getCause());
  }

  @Test
  void aRefusalHidesNoCrashAndIsKeptWithIt() {
    assertSame(
        crash,
        assertThrows(
            Throwable.class,
            () -> Parallel.map(List.of(refusal, crash), Progress.NONE, this::fail)));
    assertEquals(List.of(refusal), List.of(crash.getSuppressed()));
  }

  @Test
  void prefetchingLeavesOnlyRefusalsForLater() {
    Parallel.prefetch(List.of(refusal, new IOException()), Progress.NONE, this::fail);
    assertSame(
        crash,
        assertThrows(
            Throwable.class,
            () -> Parallel.prefetch(List.of(refusal, crash), Progress.NONE, this::fail)));
  }

  @Test
  void aCrashInATaskThatNobodyReadsIsThrown() {
    FutureTask<String> refused = new FutureTask<>(() -> fail(refusal));
    FutureTask<String> crashed = new FutureTask<>(() -> fail(crash));
    assertSame(
        crash,
        assertThrows(
            Throwable.class, () -> Parallel.complete(List.of(refused, crashed), 1, Progress.NONE)));
    assertSame(refusal, assertThrows(Throwable.class, () -> Parallel.resultOf(refused)));
  }

  @Test
  void cancellingHidesNoCrashAndWaitsForTheOtherTasks() {
    CountDownLatch started = new CountDownLatch(1);
    AtomicBoolean ended = new AtomicBoolean();
    Parallel.Task<String> waits =
        item -> {
          started.countDown();
          while (!Thread.interrupted()) {
            LockSupport.park();
          }
          ended.set(true);
        };
    Progress cancelling = Cancelled.when(() -> started.getCount() == 0);
    List<Parallel.Task<String>> tasks = List.of(item -> fail(crash), waits);
    assertSame(
        crash,
        assertThrows(
            Throwable.class, () -> Parallel.run(tasks, 1, cancelling, task -> task.run(""))));
    assertTrue(ended.get());
  }

  @Test
  void aCrashInWorkDoneAheadIsReported() {
    CompletableFuture<Throwable> reported = new CompletableFuture<>();
    Parallel.ahead(
        () -> {
          Thread.currentThread().setUncaughtExceptionHandler((thread, e) -> reported.complete(e));
          throw crash;
        });
    assertSame(crash, reported.join());
  }

  private String fail(Throwable failure) throws IOException {
    if (failure instanceof IOException checked) {
      throw checked;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    throw (RuntimeException) failure;
  }
}
