package vendorscope.internal.tool.legacy;

import java.nio.file.Path;
import java.util.List;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.tool.ToolAdapter;

/** An adapter for one of the tools that came before modules. */
public interface LegacyAdapter extends ToolAdapter {

  /** Reads manifest and lock; absent files count as empty. Also used on dependencies. */
  ToolFiles open(Path root, FileSet files, KnownRoots roots);

  /** The same, knowing only the roots of well-known hosts. */
  default ToolFiles open(Path root, FileSet files) {
    return open(root, files, KnownRoots.BY_CUSTOM);
  }

  /** The GOPATH that a project forms by itself, if it does not live in the user's. */
  default List<Path> ownGopath(Path root) {
    return List.of();
  }
}
