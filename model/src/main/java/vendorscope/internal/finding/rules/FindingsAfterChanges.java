package vendorscope.internal.finding.rules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.build.StagedProject;
import vendorscope.internal.change.plan.ProjectEditor;
import vendorscope.internal.change.plan.Trial;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.save.SavePlan;

/** The findings that a project would have after some changes. */
public final class FindingsAfterChanges {
  private FindingsAfterChanges() {}

  /**
   * Blocks, and may fetch. The result names files as if they lay in the real project.
   *
   * @param first told what moves, which is known long before the findings are
   */
  public static Checker.Report of(
      Project project,
      Environment environment,
      List<Change> changes,
      Progress progress,
      Consumer<Trial> first) {
    try (SavePlan plan = new ProjectEditor(project, environment).plan(changes, true, progress)) {
      Trial trial = Trial.of(plan, environment, Trial.Depth.READ, progress);
      first.accept(trial);
      StagedProject staged = StagedProject.copied(plan, environment, progress);
      // What git ignores and tracks is the same for the copy.
      Path records = staged.project().root().resolve(".git");
      if (Files.isDirectory(project.root().resolve(".git"))
          && !Files.exists(records)
          && !Environment.windows()) {
        Files.createSymbolicLink(records, project.root().resolve(".git"));
      }
      Checker.Report report =
          Checker.check(
              new ImportGraph(staged.project()), staged.environment(), progress, soFar -> {});
      Map<String, GoPackage> packages = trial.delta().after().packages();
      return new Checker.Report(
          report.findings().stream()
              .map(
                  each ->
                      each.placed(
                          each.sites().stream()
                              .map(
                                  site ->
                                      new Site(staged.home(site.file()), site.line(), site.role()))
                              .toList(),
                          each.packages().stream()
                              .map(found -> packages.getOrDefault(found.id(), found))
                              .toList()))
              .toList(),
          report.gaps());
    } catch (IOException e) {
      progress.checkCancelled();
      throw new ChangeException(
          "The project could not be copied to a temporary folder: " + Failures.describe(e), e);
    }
  }
}
