package vendorscope.internal.tool;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Tool;

/** What Vendorscope knows of one dependency tool before it reads a project's files. */
public interface ToolAdapter {
  Tool tool();

  /** The names of its manifests and locks, without their folders. */
  List<String> fileNames();

  /** Whether the folder is the root of a project of this tool. */
  boolean detects(Path dir);

  /** How its own users add, update and pin a dependency in a project. */
  ToolGuide guide(Project project);

  /**
   * A sentence on what counts as a pin, where an exact version could be mistaken for one; or "".
   */
  default String pinRule() {
    return "";
  }

  /**
   * What is wrong with the encoding of one of its files, such as "is UTF-16", if the tool refuses
   * it.
   */
  default Optional<String> encodingFault(TextFile file) {
    if (file.charset().name().startsWith("UTF-16")) {
      return Optional.of("is UTF-16");
    }
    return file.marked() && !skipsByteOrderMark(file.path())
        ? Optional.of("starts with a byte-order mark")
        : Optional.empty();
  }

  /** Whether the tool gets past a UTF-8 byte-order mark in a file. */
  default boolean skipsByteOrderMark(Path file) {
    return false;
  }
}
