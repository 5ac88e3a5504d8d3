package vendorscope.internal.tool.glide;

import java.nio.file.Path;
import vendorscope.internal.project.Target;
import vendorscope.internal.tool.legacy.Vendoring;

/** What glide vendors. */
final class GlideVendoring extends Vendoring {
  private final GlideFiles files;

  GlideVendoring(GlideFiles files) {
    super(files);
    this.files = files;
  }

  @Override
  public String flatteningAdvice() {
    return "glide itself would bring them back, unless it is run as glide install -v.";
  }

  @Override
  public Path folder() {
    return files.vendorFolder;
  }

  @Override
  public boolean installs(String name, Target target) {
    return files
        .lock
        .entry(name)
        .or(() -> files.manifest.entries(name).stream().findFirst())
        .map(
            entry ->
                (entry.os().isEmpty() || entry.os().contains(target.goos()))
                    && (entry.arch().isEmpty() || entry.arch().contains(target.goarch())))
        .orElse(true);
  }
}
