package vendorscope.app.window;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import vendorscope.app.common.OpenRequest;
import vendorscope.app.common.Threads;
import vendorscope.app.project.Reading;
import vendorscope.internal.load.Location;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.open.Opener;
import vendorscope.internal.project.Progress;

/**
 * The end of opening a folder.
 *
 * @param environment the one in which it was read
 * @param reading null if the user has to choose among the locations
 */
public record OpenResult(
    Environment environment, List<Location> locations, @Nullable Reading reading) {
  static OpenResult of(OpenRequest request, Progress progress) {
    Opener opener = new Opener(request.environment());
    Path folder = requireNonNull(request.folder());
    List<Location> found =
        request.allModules()
            ? List.of(opener.locateAllModules(folder))
            : opener.locate(folder, request.tool());
    if (Opener.isChoice(folder, found)) {
      return new OpenResult(request.environment(), opener.choices(folder, found), null);
    }
    Supplier<OpenProject> read =
        () -> opener.openWhatCanBeRead(found.get(0), usual -> usual, progress);
    return new OpenResult(request.environment(), found, Reading.of(request.environment(), read));
  }

  /**
   * Starts at once, so that the project is read while the toolkit starts. The result waits for it.
   */
  public static Function<Progress, OpenResult> early(OpenRequest request) {
    AtomicReference<Progress> listener = new AtomicReference<>(Progress.NONE);
    CompletableFuture<OpenResult> reading =
        CompletableFuture.supplyAsync(
            () -> of(request, message -> requireNonNull(listener.get()).report(message)),
            Threads::start);
    return progress -> {
      listener.set(progress);
      try {
        return reading.join();
      } catch (CompletionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : e;
      }
    };
  }
}
