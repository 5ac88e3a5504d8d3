package vendorscope.internal.machine;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ParallelTest {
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
}
