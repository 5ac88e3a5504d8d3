package vendorscope.internal.tool.gom;

import java.nio.file.Files;
import java.nio.file.Path;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.tool.legacy.LegacyFormat;
import vendorscope.internal.tool.legacy.ToolFiles;

/** Recognises a gom project. */
public final class GomFormat implements LegacyFormat {
  @Override
  public String tool() {
    return "gom";
  }

  @Override
  public boolean detects(Path dir) {
    return Files.isRegularFile(dir.resolve(GomLedger.MANIFEST));
  }

  @Override
  public ToolFiles open(Path root, FileSet files, KnownRoots roots) {
    return new GomLedger(root, files, roots);
  }
}
