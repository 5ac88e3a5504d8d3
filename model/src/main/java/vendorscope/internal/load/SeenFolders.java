package vendorscope.internal.load;

import vendorscope.internal.source.BuildContext;
import java.util.concurrent.ConcurrentHashMap;
import java.util.HashMap;
import java.util.Map;
import java.nio.file.Path;
import vendorscope.internal.source.SourceFiles;
import vendorscope.internal.source.SourceFolder;
import vendorscope.internal.project.Target;

/**
 * What one load has read from disk. The modules of a repository share it, since they import much
 * the same packages.
 */
final class SeenFolders {
  private final SourceFiles sources;
  private final Folders folders;
  private final Map<BuildContext, Map<Path, SourceFolder>> scanned = new HashMap<>();

  SeenFolders(Target target) {
    sources = new SourceFiles(target.everyPlatform() || target.tools());
    folders = new Folders(sources);
  }

  Folders folders() {
    return folders;
  }

  Scans scansFor(BuildContext context) {
    return new Scans(
        sources, context, scanned.computeIfAbsent(context, key -> new ConcurrentHashMap<>()));
  }
}
