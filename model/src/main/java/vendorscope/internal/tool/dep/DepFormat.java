package vendorscope.internal.tool.dep;

import java.nio.file.Files;
import java.nio.file.Path;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.tool.legacy.LegacyFormat;
import vendorscope.internal.tool.legacy.ToolFiles;

/** Recognises a dep project. */
public final class DepFormat implements LegacyFormat {
  @Override
  public String tool() {
    return "dep";
  }

  @Override
  public boolean detects(Path dir) {
    return Files.isRegularFile(dir.resolve(DepManifest.NAME));
  }

  @Override
  public ToolFiles open(Path root, FileSet files, KnownRoots roots) {
    return new DepLedger(root, files);
  }
}
