package vendorscope.internal.tool.gom;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import vendorscope.internal.project.Target;
import vendorscope.internal.tool.legacy.Vendoring;

/** What gom vendors. */
final class GomVendoring extends Vendoring {
  private final GomFiles files;

  GomVendoring(GomFiles files) {
    super(files);
    this.files = files;
  }

  @Override
  public Path folder() {
    return files
        .root()
        .resolve(Files.isDirectory(files.root().resolve("_vendor")) ? "_vendor/src" : "vendor");
  }

  @Override
  public boolean installs(String name, Target target) {
    List<Gomfile.Entry> lines = files.manifest.entries(name);
    return lines.isEmpty()
        || lines.stream()
            .map(line -> line.words("goos"))
            .anyMatch(systems -> systems.isEmpty() || systems.contains(target.goos()));
  }
}
