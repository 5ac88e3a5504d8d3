package vendorscope.internal.load;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import vendorscope.internal.source.BuildContext;
import vendorscope.internal.source.SourceFiles;
import vendorscope.internal.source.SourceFolder;

/**
 * What the folders of one build held when they were read, so that a reload need not read them all.
 */
final class Scans {
  private final SourceFiles sources;
  private final BuildContext context;
  private final Map<Path, SourceFolder> folders;
  private final Map<String, PackageScanner.Scanned> resolved = new ConcurrentHashMap<>();

  Scans(SourceFiles sources, BuildContext context, Map<Path, SourceFolder> folders) {
    this.folders = folders;
    this.sources = sources;
    this.context = context;
  }

  BuildContext context() {
    return context;
  }

  Map<Path, SourceFolder> folders() {
    return folders;
  }

  SourceFolder of(Path dir, boolean tests) {
    SourceFolder folder = folders.get(dir);
    if (folder == null) {
      folder = sources.scan(dir, context, tests);
      folders.put(dir, folder);
    }
    return folder;
  }

  /** The packages whose imports have been resolved, by id. They hold for one layout. */
  Map<String, PackageScanner.Scanned> resolved() {
    return resolved;
  }

  /** Whether some folders were packages and still are, so that every import leads where it did. */
  boolean stillPackages(Set<Path> dirs) {
    return dirs.stream()
        .allMatch(
            dir ->
                Optional.ofNullable(folders.get(dir)).filter(folder -> !folder.empty()).isPresent()
                    && Folders.holdsGoFile(dir));
  }

  /** Whether some folders have the same files, names and imports as before. */
  boolean unchanged(Set<Path> dirs) {
    return dirs.stream()
        .allMatch(dir -> new SourceFiles(false).scan(dir, context, true).equals(folders.get(dir)));
  }

  /** The same without some folders, for a new reading with the same layout or with a new one. */
  Scans without(Set<Path> dirs, boolean sameLayout) {
    Scans rest = new Scans(new SourceFiles(false), context, new ConcurrentHashMap<>());
    if (sameLayout) {
      rest.resolved.putAll(resolved);
      rest.resolved
          .values()
          .removeIf(each -> each.found().dir() != null && dirs.contains(each.found().dir()));
    }
    rest.folders.putAll(folders);
    rest.folders.keySet().removeAll(dirs);
    return rest;
  }
}
