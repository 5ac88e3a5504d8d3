package vendorscope.app.preview;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import vendorscope.app.common.ErrorLog;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.jobs.Loadable;
import vendorscope.app.jobs.Problem;
import vendorscope.app.project.Messages;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.project.Proposals;
import vendorscope.internal.change.Reach;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.history.Revision;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.proposal.IdleUpdates;
import vendorscope.internal.proposal.Proposal;

/** What the pending changes would come to, worked out in the background whenever they change. */
public final class PreviewModel {
  /** A difference from the open project, and the graph that shows it. */
  public record View(Delta delta, ImportGraph graph, @Nullable Revision comparison) {
    static View of(Delta delta) {
      return new View(delta, new ImportGraph(delta.drawn()), null);
    }

    /** What has changed since a revision, rather than what is about to. */
    public static View of(Revision comparison) {
      return new View(comparison.delta(), new ImportGraph(comparison.delta().drawn()), comparison);
    }
  }

  /** A revision that has been read. */
  record Since(Compared compared, View view) implements AutoCloseable {
    @Override
    public void close() {
      compared.close();
    }
  }

  private final ProjectModel opened;
  private final PendingChanges pending;

  private final Proposals proposals;
  private final Messages messages;
  private final Jobs jobs;
  private final JobSlot job;
  private final ReadOnlyObjectWrapper<Optional<View>> view =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final Problem problem = new Problem();

  private final ComparisonModel changes;
  private final ReadOnlyObjectWrapper<Optional<Checker.Report>> findingsAfter =
      new ReadOnlyObjectWrapper<>(Optional.empty());

  private final ReadOnlyBooleanWrapper known = new ReadOnlyBooleanWrapper(true);

  public PreviewModel(
      ProjectModel opened,
      PendingChanges pending,
      Proposals proposals,
      Messages messages,
      Jobs jobs) {
    this.messages = messages;
    this.opened = opened;
    this.pending = pending;
    this.jobs = jobs;
    job = jobs.slot();
    changes = new ComparisonModel(jobs);
    this.proposals = proposals;
    proposals
        .current()
        .addListener(
            (property, old, now) -> {
              if (!now.isOf(old.project())) {
                view.set(Optional.empty());
              }
              refresh();
            });
  }

  /** The proposal that is on show, or is being worked out. */
  public Proposal proposal() {
    return proposals.current().get();
  }

  /**
   * What the unsaved changes move; empty while that is nothing or unknown, or a revision is on
   * show.
   */
  public Optional<Delta> delta() {
    return view.get().filter(now -> now.comparison() == null).map(View::delta);
  }

  public JobSlot job() {
    return job;
  }

  /** Empty while nothing would move. */
  public ReadOnlyObjectProperty<Optional<View>> view() {
    return view.getReadOnlyProperty();
  }

  /** Why the changes cannot be planned, if so. */
  public ReadOnlyObjectProperty<Optional<Throwable>> problem() {
    return problem.failure();
  }

  /**
   * Whether it is known what moves. It is not while that is worked out, or if the user stopped
   * that.
   */
  public ReadOnlyBooleanProperty known() {
    return known.getReadOnlyProperty();
  }

  /** The same difference, row by row. */
  public ComparisonModel changes() {
    return changes;
  }

  /** The findings after saving, once they are known; empty if the changes cannot alter them. */
  public ReadOnlyObjectProperty<Optional<Checker.Report>> findingsAfter() {
    return findingsAfter.getReadOnlyProperty();
  }

  /** The graph to draw. */
  public ImportGraph graph() {
    return view.get().map(View::graph).orElse(opened.graph().get());
  }

  /** A few words for each dependency that changes, whether it was named or follows. */
  public Map<String, String> marks() {
    Map<String, String> marks = new HashMap<>();
    view.get()
        .ifPresent(now -> now.delta().moves().forEach(move -> marks.put(move.name(), move.mark())));
    if (comparison().isPresent()) {
      return marks;
    }
    marks.putAll(pending.marks());

    return marks;
  }

  /** Shows a comparison with a revision, until it is stopped or something is changed. */
  private void compare(Since since) {
    forget();
    view.set(Optional.of(since.view()));
    changes.turnTo(since.compared());
  }

  /** A place for reading a revision, whose result {@link #compare} is given as it arrives. */
  Loadable<Since> newComparison() {
    Loadable<Since> comparison = jobs.loadable();
    comparison.onResult(this::compare);
    return comparison;
  }

  void read(String revision, Loadable<Since> comparison) {
    Project project = opened.project();
    comparison.load(
        "Reading " + revision,
        progress -> {
          Compared read = Compared.since(revision, project, opened.environment(), progress);
          return new Since(read, View.of(read.revision().orElseThrow()));
        });
  }

  public Optional<Revision> comparison() {
    return view.get().map(View::comparison);
  }

  /** Goes back to the pending changes, if there are any. */
  public void refresh() {
    if (comparison().isPresent()) {
      view.set(Optional.empty());
    }
    Proposal proposal = proposals.current().get();
    forget();
    changes.turnTo(proposal);
    boolean movesCode = !proposal.converts() && proposal.reach().compareTo(Reach.CODE) >= 0;
    known.set(!movesCode);
    if (movesCode) {
      job.start(
          "Checking what else changes",
          progress -> tryOut(proposal, progress),
          report -> findingsAfter.set(Optional.of(report)),
          this::fail);
      return;
    }
    view.set(Optional.empty());
    // A change of tool is slow to plan, and waits until it is looked at.
    if (!proposal.converts()) {
      changes.prepare();
    }
  }

  /** Shows what moves as soon as that is known, which is long before the findings are. */
  private Checker.Report tryOut(Proposal proposal, Progress progress) {

    Delta delta = proposal.delta(progress);
    boolean same =
        delta.empty()
            && delta.after().packages().keySet().equals(delta.before().packages().keySet());
    Optional<View> next = same ? Optional.empty() : Optional.of(View.of(delta));
    IdleUpdates idle = IdleUpdates.of(proposal, progress);
    job.deliver(
        progress,
        () -> {
          view.set(next);
          known.set(true);
          changes.prepare();
          pending.dropIdle(idle);
        });
    return proposal.findings(progress);
  }

  private void fail(Throwable failure) {
    if (known.get()) {
      messages
          .news()
          .set("The findings are those of the saved project. " + ErrorLog.words(failure));
    } else {
      view.set(Optional.empty());
      problem.set(failure);
    }
  }

  private void forget() {
    job.cancel();
    problem.clear();

    findingsAfter.set(Optional.empty());
  }
}
