package vendorscope.internal.tool.dep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.machine.FileTrees;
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
  public boolean keepsNested(String name) {
    return false;
  }

  @Override
  public boolean takesSubmodules() {
    return false;
  }

  @Override
  public boolean countsEmptyFolders(String name) {
    return files.lock.hasDigests();
  }

  /** dep check came with the digests, so an older lock has none to fail. */
  @Override
  public List<String> strays() {
    Set<String> locked = files.locked().stream().map(Locked::name).collect(Collectors.toSet());
    locked.removeIf(name -> !Files.isDirectory(folder().resolve(name)));
    return files.hasLock() && files.lock.hasDigests() ? straysIn("", locked) : List.of();
  }

  private List<String> straysIn(String parent, Set<String> locked) {
    List<String> strays = new ArrayList<>();
    for (Path child : FileTrees.children(folder().resolve(parent), "*")) {
      String last = String.valueOf(child.getFileName());
      String path = ImportPaths.join(parent, last);
      if (locked.contains(path)
          || last.equals("vendor")
          || FileTrees.VCS_RECORDS.contains(last)
          || leavesAlone(path)) {
        continue;
      }
      boolean leadsOn =
          Stream.concat(locked.stream(), files.manifest.unverified().stream())
              .anyMatch(name -> ImportPaths.within(name, path));
      strays.addAll(leadsOn ? straysIn(path, locked) : List.of(path));
    }
    return strays;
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
    // Pruning passes over links, except one that stands for a vendor folder.
    return file ->
        Files.isSymbolicLink(code.resolve(file))
            ? !ImportPaths.last(file).equals("vendor")
            : !(pruning.contains("T") && FileKinds.test(file))
                && (FileKinds.legal(file)
                    || ((!pruning.contains("U")
                            || locked.packages().contains(ImportPaths.parent(file)))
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
