package vendorscope.internal.finding.rules;

import java.nio.file.Path;
import java.util.Optional;
import vendorscope.internal.graph.RuleBook;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.tool.modules.WorkTree;
import vendorscope.internal.tool.settings.ProjectSettings;

/** The rules at the root of a repository, which bind a module below only when all are opened. */
public final class OuterRules {
  private OuterRules() {}

  /** Says so, if a project was opened without them. */
  public static Optional<String> unchecked(Project project) {
    if (project.wholeRepository() || !project.tool().hasWorkspaces()) {
      return Optional.empty();
    }
    return WorkTree.rootAround(project.root())
        .filter(top -> RuleBook.foldersOf(project).noneMatch(top::equals))
        .map(top -> top.resolve(ProjectSettings.NAME))
        .filter(OuterRules::hasRules)
        .map(
            file ->
                "The rules in "
                    + ImportPaths.of(project.root().relativize(file))
                    + " were not checked. They hold only when all modules of the repository are"
                    + " opened.");
  }

  private static boolean hasRules(Path file) {
    try {
      return NewBreaches.possibleUnder(file, TextFile.read(file).text());
    } catch (InputException e) {
      return true;
    }
  }
}
