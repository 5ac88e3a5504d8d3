package vendorscope.internal.finding.rules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Setting;
import vendorscope.internal.change.plan.ProjectEditor;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.ScratchCopy;

/**
 * What unsaved changes to the team's rules do to a project's findings. Only those rules are checked
 * again.
 */
public final class PendingRules {
  public static final PendingRules NONE = new PendingRules(null);

  private final @Nullable List<Finding> found;

  private PendingRules(@Nullable List<Finding> found) {
    this.found = found;
  }

  /** Those of some changes that it is about. */
  public static List<Change> among(List<Change> changes) {
    return changes.stream()
        .filter(change -> change instanceof Setting setting && setting.altersFindings())
        .toList();
  }

  /** Writes nothing. Fails with a {@link ChangeException} if the changes cannot be made. */
  public static PendingRules of(
      Project project, List<Change> changes, Environment environment, Progress progress) {
    if (among(changes).isEmpty()) {
      return NONE;
    }
    Map<Path, String> texts = new HashMap<>();
    try (SavePlan plan = new SavePlan(project)) {
      new ProjectEditor(project, environment).addSettings(plan, among(changes));
      plan.texts().forEach(edit -> texts.put(edit.before().path(), edit.after()));
    } catch (IOException e) {
      throw ScratchCopy.failure(e, progress);
    }
    List<Rule> rules = Rules.ALL.stream().filter(rule -> follows(rule.kind())).toList();
    return new PendingRules(
        Checker.check(
                rules,
                new ImportGraph(project.withTexts(texts)),
                environment,
                progress,
                soFar -> {})
            .findings()
            .stream()
            .map(each -> withoutLinesOf(texts.keySet(), each))
            .toList());
  }

  /** Those lines are not on the disk yet, so they stay only where a finding has no others. */
  private static Finding withoutLinesOf(Set<Path> edited, Finding finding) {
    List<Site> rest =
        finding.sites().stream().filter(site -> !edited.contains(site.file())).toList();
    return rest.isEmpty() ? finding : finding.placed(rest, finding.packages());
  }

  /** The findings under the saved rules, as they would be. */
  public List<Finding> over(List<Finding> saved) {
    return found == null
        ? saved
        : Stream.concat(saved.stream().filter(each -> !follows(each.kind())), found.stream())
            .toList();
  }

  private static boolean follows(FindingKind kind) {
    return kind.is(FindingKind.Trait.FOLLOWS_RULES);
  }
}
