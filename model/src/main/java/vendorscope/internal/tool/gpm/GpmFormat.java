package vendorscope.internal.tool.gpm;

import java.nio.file.Files;
import java.nio.file.Path;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.tool.godep.GodepFormat;
import vendorscope.internal.tool.legacy.LegacyFormat;
import vendorscope.internal.tool.legacy.ToolFiles;

/** Recognises a GPM project. */
public final class GpmFormat implements LegacyFormat {
  @Override
  public String tool() {
    return "gpm";
  }

  @Override
  public boolean detects(Path dir) {
    return Files.isRegularFile(dir.resolve(GpmLedger.NAME)) && !GodepFormat.oldest(dir);
  }

  @Override
  public ToolFiles open(Path root, FileSet files, KnownRoots roots) {
    return new GpmLedger(root, files, roots);
  }
}
