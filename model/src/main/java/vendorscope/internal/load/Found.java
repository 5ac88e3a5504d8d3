package vendorscope.internal.load;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoModule;

/**
 * Where an import leads. Without a folder, nowhere, or to the built-in list of standard packages.
 */
record Found(
    String id,
    String path,
    @Nullable Path dir,
    boolean standard,
    Copy copy,
    @Nullable GoModule module,
    @Nullable String error) {

  static Found missing(String path, Copy copy, String why) {
    return new Found(path, path, null, false, copy, null, why);
  }

  Found in(Copy other) {
    return new Found(id, path, dir, standard, other, module, error);
  }
}
