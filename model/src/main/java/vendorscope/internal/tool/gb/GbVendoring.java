package vendorscope.internal.tool.gb;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.tool.legacy.FileKinds;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Vendoring;

/** What gb or gvt vendors. */
final class GbVendoring extends Vendoring {
  private final GbFiles files;

  GbVendoring(GbFiles files) {
    super(files);
    this.files = files;
  }

  @Override
  public boolean byPackage() {
    return true;
  }

  @Override
  public boolean oftenStripped() {
    return !files.gvt;
  }

  @Override
  public boolean takesSubmodules() {
    return false;
  }

  @Override
  public Links links() {
    return files.gvt ? Links.KEPT : Links.DROPPED;
  }

  @Override
  public boolean keepsExecutableBit() {
    return false;
  }

  @Override
  public Path folder() {
    return files.root().resolve(files.gvt ? "vendor" : "vendor/src");
  }

  @Override
  public Predicate<String> copiedFiles(Locked locked, Path code) {
    List<Integer> entries = files.entries(locked);
    return file ->
        entries.stream()
            .anyMatch(
                entry -> copies(entry, ImportPaths.below(files.path(entry), locked.name()), file));
  }

  /**
   * The gvt release that added the {@code vcs} key was also the first to copy only source files.
   */
  private boolean copies(int entry, String folder, String file) {
    if (!ImportPaths.within(file, folder)) {
      return files.gvt && FileKinds.legalFor(file, Set.of(folder));
    }
    String rest = ImportPaths.below(file, folder);
    if (files.list().get(entry, "allfiles").equals("true")) {
      return true;
    }
    boolean data = FileKinds.below(rest, "_?testdata");
    if (FileKinds.hidden(rest) && !(data && files.list().has(entry, "vcs"))) {
      return false;
    }
    if (files.list().get(entry, "notests").equals("true") && (data || FileKinds.test(file))) {
      return false;
    }
    return !files.gvt
        || !files.list().has(entry, "vcs")
        || data
        || ((FileKinds.source(file) || FileKinds.legal(file)) && !rest.matches("(.*/)?_.*"));
  }
}
