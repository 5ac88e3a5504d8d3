package vendorscope.internal.load;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import vendorscope.internal.project.Target;
import vendorscope.internal.source.BuildContext;
import vendorscope.internal.source.SourceFiles;
import vendorscope.internal.source.SourceFolder;

/**
 * What one load has read from disk. The modules of a repository share it, since they import much
 * the same packages.
 */
final class SeenFolders {
  private final SourceFiles sources;
  private final Folders folders;
  private final Map<BuildContext, Map<Path, SourceFolder>> scanned = new ConcurrentHashMap<>();

  SeenFolders(Target target) {
    sources = new SourceFiles(target.everyPlatform() || target.tools());
    folders = new Folders(sources);
  }

  Folders folders() {
    return folders;
  }

  /** Takes what a reload has read in place of what was there. */
  void keep(Scans scans) {
    scanned.put(scans.context(), scans.folders());
  }

  Scans scansFor(BuildContext context) {
    return new Scans(
        sources, context, scanned.computeIfAbsent(context, key -> new ConcurrentHashMap<>()));
  }
}
