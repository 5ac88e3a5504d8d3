package vendorscope.internal.format.gb;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import vendorscope.internal.format.LegacyFormat;
import vendorscope.internal.machine.KnownTags;
import vendorscope.internal.project.FileSet;

/** A gb project: its own code under src/, its dependencies under vendor/src/. */
public final class GbFormat implements LegacyFormat {
  @Override
  public String tool() {
    return "gb";
  }

  @Override
  public boolean detects(Path dir) {
    return Files.isDirectory(dir.resolve("src"))
        && (Files.isDirectory(dir.resolve("vendor/src"))
            || Files.isRegularFile(dir.resolve("depfile")));
  }

  @Override
  public Declared read(Path root, FileSet files, KnownTags tags) {
    return Declared.NOTHING;
  }

  @Override
  public List<Path> ownGopath(Path root) {
    return List.of(root, root.resolve("vendor"));
  }
}
