package vendorscope.internal.project;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Reads a module project with other text in its module files, and none of its code twice. */
public interface Rereading {
  /** For a project that has to be copied, changed and read from the start. */
  Rereading NONE = (texts, progress) -> Optional.empty();

  /** {@code texts} has the new text of files such as go.mod, go.sum, go.work and modules.txt. */
  Optional<Project> with(Map<Path, String> texts, Progress progress);
}
