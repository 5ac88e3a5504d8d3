package vendorscope.internal.comparison;

import java.util.List;
import java.util.Optional;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.build.StagedProject;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.finding.rules.NewBreaches;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.history.Revision;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.save.Note;
import vendorscope.internal.tool.modules.Workspace;

/** A git revision, and the project as it lies on disk. */
final class RevisedSides implements Sides {
  private final Revision revision;
  private final StagedProject then;
  private final Environment environment;

  RevisedSides(Revision revision, Environment environment) {
    this.revision = revision;
    this.environment = environment;
    then = revision.staged();
  }

  @Override
  public Environment environment() {
    return environment.forProject(then.real().root());
  }

  @Override
  public Delta delta() {
    return revision.delta();
  }

  @Override
  public Project before(Progress progress) {
    return then.project();
  }

  @Override
  public Project after(Progress progress) {
    return then.real();
  }

  @Override
  public List<Workspace> buildsBefore() {
    return builds(then.project(), then.environment());
  }

  @Override
  public List<Workspace> buildsAfter() {
    return builds(then.real(), environment());
  }

  @Override
  public Checker.Report findingsBefore(Progress progress) {
    Checker.Report report =
        Checker.check(new ImportGraph(then.project()), then.environment(), progress, soFar -> {});
    return report.placed(then, delta().before());
  }

  @Override
  public Checker.Report findingsAfter(Progress progress) {
    return Checker.check(new ImportGraph(then.real()), environment, progress, soFar -> {});
  }

  @Override
  public NewBreaches breaches() {
    return NewBreaches.possibleIn(then.real())
        ? NewBreaches.between(() -> then, then.real(), environment, Progress.NONE)
        : NewBreaches.NONE;
  }

  @Override
  public Optional<Revision> revision() {
    return Optional.of(revision);
  }

  @Override
  public List<Change> changes() {
    return List.of();
  }

  @Override
  public List<Note> notes() {
    return List.of();
  }

  @Override
  public void close() {
    revision.close();
  }

  private static List<Workspace> builds(Project project, Environment settings) {
    return project.tool().resolvedByGo()
        ? Workspace.allOf(project, new GoSettings(settings))
        : List.of();
  }
}
