package vendorscope.app.state;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vendorscope.app.common.OpenRequest;
import vendorscope.app.common.Threads;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.load.Location;
import vendorscope.internal.load.ProjectLoader;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.Tool;

/**
 * The end of opening: a loaded project, or several to choose from.
 *
 * @param loader the one that read it, which can read it again quickly
 */
public record Opened(List<Location> locations, @Nullable ImportGraph graph, ProjectLoader loader) {
  static Opened of(OpenRequest request, Progress progress) {
    List<Location> found = request.locate();
    ProjectLoader loader = new ProjectLoader(request.environment(), found.get(0));
    return new Opened(
        found,
        OpenRequest.isChoice(requireNonNull(request.folder()), found)
            ? null
            : new ImportGraph(
                whatCanBeRead(loader, request.environment(), loader.defaultTarget(), progress)),
        loader);
  }

  /** If the manifest cannot be read, the code is read without it, and a notice says why. */
  static Project whatCanBeRead(
      ProjectLoader loader, Environment environment, Target target, Progress progress) {
    if (!Files.isDirectory(loader.location().root())) {
      throw new InputException(
          loader.location().root()
              + " is no longer there. If it was moved, open it at its new place.");
    }
    try {
      return loader.load(target, progress);
    } catch (InputException e) {
      Path root = loader.location().root();
      Project plain =
          new ProjectLoader(environment, new Location(root, Tool.GOPATH)).load(target, progress);
      return plain.withNotice(
          String.valueOf(e.getMessage())
                  .replace(root + File.separator, "")
                  .replaceFirst("\\.?$", ".")
              + " Until that is mended and the project reloaded, it is drawn without its"
              + " manifest.");
    }
  }

  /**
   * Starts at once, so that the project is read while the toolkit starts. The result waits for it.
   */
  public static Function<Progress, Opened> early(OpenRequest request) {
    CompletableFuture<Opened> reading =
        CompletableFuture.supplyAsync(() -> of(request, Progress.NONE), Threads::start);
    return progress -> {
      try {
        return reading.join();
      } catch (CompletionException e) {
        throw e.getCause() instanceof RuntimeException cause ? cause : e;
      }
    };
  }
}
