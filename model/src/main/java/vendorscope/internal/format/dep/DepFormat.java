package vendorscope.internal.format.dep;

import java.nio.file.Files;
import java.nio.file.Path;
import vendorscope.internal.format.LegacyFormat;
import vendorscope.internal.format.legacy.Ledger;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.KnownRoots;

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
  public Ledger open(Path root, FileSet files, KnownRoots roots) {
    return new DepLedger(root, files);
  }
}
