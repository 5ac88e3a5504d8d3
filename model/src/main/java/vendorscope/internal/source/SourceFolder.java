package vendorscope.internal.source;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the files of one folder amount to in one build. Imports are as written, and sorted.
 *
 * @param empty whether no Go file, not even a broken one, belongs to the build
 * @param swig whether it has SWIG files that count
 */
public record SourceFolder(
    String name,
    @Nullable String importComment,
    List<String> goFiles,
    List<String> cgoFiles,
    List<String> imports,
    List<String> testImports,
    List<String> xTestImports,
    boolean empty,
    boolean swig,
    @Nullable String error) {

  /** Stands for a folder that cannot be looked at. */
  public static SourceFolder unread(String name) {
    return new SourceFolder(
        name, null, List.of(), List.of(), List.of(), List.of(), List.of(), true, false, null);
  }

  public static SourceFolder scan(Path dir, BuildContext context) {
    return new SourceFiles(false).scan(dir, context, true);
  }
}
