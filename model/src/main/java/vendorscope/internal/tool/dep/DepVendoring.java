package vendorscope.internal.tool.dep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.tool.legacy.FileKinds;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Vendoring;

/** What dep vendors. */
final class DepVendoring extends Vendoring {
  private final DepFiles files;

  DepVendoring(DepFiles files) {
    super(files);
    this.files = files;
  }

  @Override
  public boolean byPackage() {
    return true;
  }

  @Override
  public boolean keepsNested() {
    return false;
  }

  @Override
  public boolean pruningChanged(String name) {
    return files.lock.hasDigests()
        && files
            .lock
            .entry(name)
            .filter(entry -> !entry.pruning().equals(files.manifest.pruning(name)))
            .isPresent();
  }

  @Override
  public boolean leavesAlone(String path) {
    return files.manifest.unverified().stream().anyMatch(item -> ImportPaths.within(path, item));
  }

  @Override
  public boolean prunesManifest(String name) {
    return pruning(name).contains("N");
  }

  @Override
  public Predicate<String> copiedFiles(Locked locked, Path code) {
    String pruning = pruning(locked.name());
    return file ->
        !(pruning.contains("T") && FileKinds.test(file))
            && (FileKinds.legal(file)
                || ((!pruning.contains("U") || locked.packages().contains(ImportPaths.parent(file)))
                    && (!pruning.contains("N") || FileKinds.source(file))));
  }

  @Override
  public boolean recordChecksums(String name, Path folder) throws IOException {
    Optional<DepLock.Entry> entry = files.lock.entry(name);
    if (entry.isEmpty() || !files.lock.hasDigests()) {
      return true;
    }
    String digest = DepDigest.of(folder);
    files.lock.put(new DepLock.Entry(entry.get().locked(), digest, entry.get().pruning()));
    return List.of("", digest).contains(entry.get().digest());
  }

  private String pruning(String name) {
    Optional<DepLock.Entry> entry = files.lock.entry(name);
    return entry.isPresent() && files.lock.hasDigests()
        ? entry.get().pruning()
        : files.manifest.pruning(name);
  }
}
