package vendorscope.internal.load;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoModule;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PackageError;

/**
 * Where an import leads. Without a folder, nowhere, or to the built-in list of standard packages.
 */
record ResolvedImport(
    String id,
    String path,
    @Nullable Path dir,
    boolean standard,
    Copy copy,
    @Nullable GoModule module,
    @Nullable PackageError error) {

  static ResolvedImport missing(String path, Copy copy, PackageError why) {
    return new ResolvedImport(path, path, null, false, copy, null, why);
  }

  /** Whether it lies in the standard library or the module cache, where nobody edits it. */
  boolean released() {
    return copy.origin() == Origin.STANDARD
        || (copy.origin() == Origin.EXTERNAL && module != null && copy.version() != null);
  }

  ResolvedImport in(Copy other) {
    return new ResolvedImport(id, path, dir, standard, other, module, error);
  }
}
