package vendorscope.internal.format.gpm;

import java.nio.file.Files;
import java.nio.file.Path;
import vendorscope.internal.format.LegacyFormat;
import vendorscope.internal.format.godep.GodepFormat;
import vendorscope.internal.format.legacy.Ledger;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.KnownRoots;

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
  public Ledger open(Path root, FileSet files, KnownRoots roots) {
    return new GpmLedger(root, files, roots);
  }
}
