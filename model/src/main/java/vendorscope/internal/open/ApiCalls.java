package vendorscope.internal.open;

import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import vendorscope.api.VendorscopeException;
import vendorscope.internal.change.CommandWords;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.InputException;

/** Keeps the model's exceptions from reaching callers of the API. */
final class ApiCalls {
  private ApiCalls() {}

  static <T> T call(Supplier<T> work) {
    try {
      return work.get();
    } catch (ChangeException | InputException | UncheckedIOException | InvalidPathException e) {
      throw new VendorscopeException(CommandWords.describe(e), !(e instanceof ChangeException), e);
    } catch (CancellationException e) {
      throw new VendorscopeException("It was stopped, and nothing was changed.", false, e);
    }
  }
}
