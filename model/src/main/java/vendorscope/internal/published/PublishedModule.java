package vendorscope.internal.published;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.project.Progress;
import vendorscope.internal.tool.modules.ModuleCache;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.upstream.GoFinder;
import vendorscope.internal.upstream.ModuleVersions;

/**
 * A version of a module, which the module cache holds. {@code root} is the project whose Go fetches
 * it.
 */
record PublishedModule(ModuleVersion module, Path root, GoSettings settings)
    implements Publication {
  @Override
  public Optional<Path> find() {
    return new ModuleCache(settings.moduleCache()).code(module);
  }

  @Override
  public void download(Progress progress) throws IOException {
    progress.announce("Downloading " + module);
    try (Scratch scratch = new Scratch()) {
      new ModuleVersions(new GoFinder(settings, root, progress).command(), scratch)
          .download(module);
    }
  }
}
