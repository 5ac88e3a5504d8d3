package vendorscope.internal.published;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Words;

/**
 * What changes in the files of a dependency that a build compiles or embeds.
 *
 * @param paths all those files, before or after, changed or not
 * @param files those that differ, the ones most worth reading first
 * @param entering those that both versions have, but only the later build takes. They count as far
 *     as they differ.
 */
public record BuiltChange(Set<String> paths, List<FileChange> files, Set<String> entering) {
  public long lines() {
    return FileChange.linesIn(files);
  }

  /** Such as "877 changed lines are in your build", without a full stop. */
  public String headline() {
    if (lines() > 0) {
      return Words.count(lines(), "changed line")
          + (lines() == 1 ? " is" : " are")
          + " in your build";
    }
    return files.isEmpty()
        ? "No file in your build changes"
        : Words.count(files.size(), "changed file")
            + (files.size() == 1 ? " is" : " are")
            + " in your build";
  }

  /**
   * A sentence on the code that is new to the build though not to the dependency, if there is any.
   */
  public Optional<String> remark() {
    if (entering.isEmpty()) {
      return Optional.empty();
    }
    List<String> folders =
        entering.stream()
            .map(ImportPaths::parent)
            .map(folder -> folder.isEmpty() ? "its top folder" : Invisible.shown(folder))
            .distinct()
            .sorted()
            .toList();
    return Optional.of(
        "Your build newly takes "
            + Words.count(entering.size(), "file")
            + " that both versions have, in "
            + Words.some(folders)
            + ".");
  }
}
