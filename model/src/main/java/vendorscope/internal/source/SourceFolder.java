package vendorscope.internal.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.project.PackageError.Place;

/**
 * What the files of one folder amount to in one build. Imports are as written, and sorted.
 *
 * @param importComments each path that a {@code package x // import "path"} asks for, in the order
 *     of the files
 * @param empty whether no Go file, not even a broken one, belongs to the build
 * @param swig whether it has SWIG files that count
 */
public record SourceFolder(
    String name,
    Map<String, Place> importComments,
    List<String> goFiles,
    List<String> cgoFiles,
    List<String> imports,
    List<String> testImports,
    List<String> xTestImports,
    boolean empty,
    boolean swig,
    List<PackageError> errors) {

  /** Stands for a folder that cannot be looked at. */
  public static SourceFolder unread(String name) {
    return new SourceFolder(
        name, Map.of(), List.of(), List.of(), List.of(), List.of(), List.of(), true, false,
        List.of());
  }

  public static SourceFolder scan(Path dir, BuildContext context) {
    return new SourceFiles(false).scan(dir, context, true);
  }

  /** The first of the import comments. */
  public @Nullable String importComment() {
    return importComments.keySet().stream().findFirst().orElse(null);
  }
}
