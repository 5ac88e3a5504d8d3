package vendorscope.internal.format.gom;

import java.nio.file.Files;
import java.nio.file.Path;
import vendorscope.internal.format.LegacyFormat;
import vendorscope.internal.format.legacy.Ledger;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.KnownRoots;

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
  public Ledger open(Path root, FileSet files, KnownRoots roots) {
    return new GomLedger(root, files, roots);
  }
}
