package vendorscope.internal.proposal;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.build.StagedProject;
import vendorscope.internal.change.plan.ProjectEditor;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.finding.rules.NewBreaches;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.ScratchCopy;
import vendorscope.internal.tool.settings.ProjectSettings;

/**
 * Holds plans against the team's rules. Both states are judged by the settings that the plan
 * leaves, so writing a rule breaks none. It deletes its temporary files when it is closed.
 */
final class RuleGate implements AutoCloseable {
  private final Project project;
  private final Environment environment;
  private final Progress progress;
  private @Nullable SavePlan unchanged;
  private @Nullable StagedProject before;

  /** The plans that one gate is given must all leave the same rules. */
  RuleGate(Project project, Environment environment, Progress progress) {
    this.project = project;
    this.environment = environment;
    this.progress = progress;
  }

  /** Whether there would be any rule once a plan is saved. */
  static boolean concerns(SavePlan plan) {
    Path file = plan.project().root().resolve(ProjectSettings.NAME);
    return !plan.empty()
        && (NewBreaches.possibleIn(plan.project())
            || NewBreaches.possibleUnder(file, plan.textOf(file)));
  }

  /** Whether a plan shows the code of its versions only if it keeps vendor/ in step. */
  static boolean needsVendor(Project project) {
    return !project.tool().resolvedByGo()
        || project.parts().stream().anyMatch(part -> Files.isDirectory(part.vendorFolder()));
  }

  /**
   * What goes wrong is a doubt, and no failure. The findings name the files of the real project.
   */
  NewBreaches judge(SavePlan plan) {
    if (!concerns(plan)) {
      return NewBreaches.NONE;
    }
    progress.report("Checking the rules");
    try (SavePlan copy = plan.copy()) {
      // A fault in the file is told of the real one, not of its copy.
      Path file = project.root().resolve(ProjectSettings.NAME);
      new ProjectSettings(file, plan.textOf(file)).rules();
      StagedProject after = StagedProject.copied(copy, environment, progress.quiet());

      requireCode(after.project());
      NewBreaches breaches =
          NewBreaches.between(() -> before(plan), after.project(), after.environment(), progress);
      return new NewBreaches(
          new Checker.Report(breaches.found(), List.of()).placed(after, after.atHome()).findings(),
          breaches.doubts());
    } catch (IOException | UncheckedIOException e) {
      return NewBreaches.unknown(ScratchCopy.failure(e, progress));
    } catch (InputException | ChangeException e) {
      return NewBreaches.unknown(e);
    }
  }

  @Override
  public void close() {
    if (unchanged != null) {
      unchanged.close();
    }
  }

  /**
   * Code that was absent all along, as in a module that the change leaves alone, is none of its
   * business.
   */
  private void requireCode(Project after) {
    Set<String> absent = absent(after);
    absent.removeAll(absent(project));
    if (!absent.isEmpty()) {
      throw new ChangeException("The code of " + Words.some(absent) + " would not be there.");
    }
  }

  private static Set<String> absent(Project state) {
    return state.packages().values().stream()
        .filter(each -> each.origin() == Origin.MISSING)
        .map(each -> (each.path() + " " + requireNonNullElse(each.copy().version(), "")).strip())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private StagedProject before(SavePlan changed) {
    try {
      if (before == null) {
        close();
        SavePlan plan = withItsCode();
        unchanged = plan;
        Path file = project.root().resolve(ProjectSettings.NAME);
        plan.write(file, changed.textOf(file));
        before = StagedProject.copied(plan, environment, progress.quiet());
      }
      return before;
    } catch (IOException e) {
      throw ScratchCopy.failure(e, progress);
    }
  }

  /** A fault in code that has merely not been fetched yet is an old one. */
  private SavePlan withItsCode() throws IOException {
    Set<String> recorded =
        project.dependencies().stream()
            .filter(each -> each.shortVersion() != null)
            .map(Dependency::name)
            .collect(Collectors.toSet());
    if (project.needsDownload()
        || project.packages().values().stream()
            .anyMatch(
                each ->
                    each.origin() == Origin.MISSING
                        && ImportPaths.longestPrefix(each.path(), recorded).isPresent())) {
      try {
        return new ProjectEditor(project, environment)
            .plan(List.of(new Change.Install(false)), needsVendor(project), progress.quiet());
      } catch (ChangeException | InputException e) {
        // What cannot be shown to be old counts as new.
        return new SavePlan(project);
      }
    }
    return new SavePlan(project);
  }
}
