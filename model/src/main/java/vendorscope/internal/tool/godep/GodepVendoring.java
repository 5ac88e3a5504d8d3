package vendorscope.internal.tool.godep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.legacy.FileKinds;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Vendoring;

/** What godep vendors. */
final class GodepVendoring extends Vendoring {

  private static final String WORKSPACE = "Godeps/_workspace/src";

  private final GodepFiles files;

  GodepVendoring(GodepFiles files) {
    super(files);
    this.files = files;
  }

  @Override
  public boolean byPackage() {
    return true;
  }

  @Override
  public boolean keepsNested(String name) {
    return false;
  }

  /** With the workspace deleted, the project's rewritten imports still tell where it belongs. */
  @Override
  public Path folder() {
    boolean workspace =
        Files.isDirectory(files.root().resolve("Godeps/_workspace"))
            || (!Files.isDirectory(files.root().resolve("vendor"))
                && GoFiles.anyImport(files.root(), path -> path.contains("/" + WORKSPACE + "/")));
    return files.root().resolve(workspace ? WORKSPACE : "vendor");
  }

  @Override
  public boolean usesFolder() {
    return !GodepAdapter.oldest(files.root());
  }

  @Override
  public boolean cleansImports() {
    return true;
  }

  /** Older releases also copied tests and subfolders; what is there already stays. */
  @Override
  public Predicate<String> copiedFiles(Locked locked, Path code) {
    Path folder = folder().resolve(locked.name());
    return file ->
        (locked.packages().contains(ImportPaths.parent(file)) && !FileKinds.test(file))
            || FileKinds.legalFor(file, locked.packages())
            || (files.list().top("GodepVersion").isEmpty()
                && Files.exists(folder.resolve(file))
                && locked.packages().stream().anyMatch(each -> ImportPaths.within(file, each)))
            || (locked.packages().contains(ImportPaths.parent(file))
                && Files.exists(folder.resolve(file)));
  }
}
