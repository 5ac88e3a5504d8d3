package vendorscope.app.tour;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import vendorscope.app.findings.FindingsModel;
import vendorscope.app.graph.GraphModel;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.project.Messages;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.project.Selection;
import vendorscope.app.project.Settings;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.view.tour.Tour;
import vendorscope.internal.view.tour.TourStep;

/** The tour of the open project and the place in it, which is remembered. */
public final class TourModel {
  private final ProjectModel opened;
  private final Selection selection;
  private final FindingsModel findings;
  private final Messages messages;

  private final GraphModel graph;
  private final Settings settings;
  private final JobSlot job;
  private final String key;
  private final ReadOnlyObjectWrapper<List<TourStep>> steps =
      new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyObjectWrapper<Optional<TourStep>> step =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private String place;
  private final ReadOnlyBooleanWrapper touring = new ReadOnlyBooleanWrapper();

  public TourModel(
      ProjectModel opened,
      Selection selection,
      GraphModel graph,
      FindingsModel findings,
      Settings settings,
      Messages messages,
      Jobs jobs) {
    this.opened = opened;
    this.selection = selection;
    this.findings = findings;
    this.messages = messages;
    this.graph = graph;
    this.settings = settings;
    job = jobs.slot();
    key = "tour." + opened.project().root();
    place = settings.get(key).orElse("");
    findings.all().addListener((property, old, now) -> write());
    opened.graph().addListener((property, old, now) -> write());
  }

  public ReadOnlyObjectProperty<List<TourStep>> steps() {
    return steps.getReadOnlyProperty();
  }

  /** Empty until the tour has been written. */
  public ReadOnlyObjectProperty<Optional<TourStep>> step() {
    return step.getReadOnlyProperty();
  }

  public ReadOnlyBooleanProperty touring() {
    return touring.getReadOnlyProperty();
  }

  /** Starts, or goes on from where the user left. */
  public void resume() {
    touring.set(true);
    step.set(Optional.empty());
    write();
  }

  /** Keeps the place, and leaves the graph as it is. */
  public void pause() {
    touring.set(false);
    job.cancel();
  }

  /** Shows the whole project again. After the last step, the next tour starts at the first. */
  public void leave() {
    if (index() == steps.get().size() - 1) {
      remember("");
    }
    pause();
    graph.draw(Scope.WHOLE);
  }

  public int index() {
    return step.get().map(now -> ids().indexOf(now.id())).orElse(0);
  }

  public void move(int by) {
    int next = index() + by;
    if (next >= 0 && next < steps.get().size()) {
      remember(ids().get(next));
      arrive();
    }
  }

  /** Draws what one point of a step is about. */
  public void show(Scope scope) {
    graph.draw(scope);
    Optional.ofNullable(scope.focus())
        .map(Focus::subject)
        .filter(subject -> subject.kind() != Subject.Kind.GROUP)
        .ifPresent(selection::select);
  }

  private List<String> ids() {
    return steps.get().stream().map(TourStep::id).toList();
  }

  private void remember(String id) {
    place = id;
    settings.put(Map.of(key, id));
  }

  private void write() {
    if (touring.get()) {
      ImportGraph now = opened.graph().get();
      List<Finding> found = findings.all().get();
      job.start(
          "Writing the tour",
          progress -> Tour.of(now, found, opened.environment(), progress),
          written -> {
            steps.set(written);
            arrive();
          },
          messages.error()::set);
    }
  }

  private void arrive() {
    TourStep next = steps.get().get(Math.max(0, ids().indexOf(place)));
    boolean moved = !step.get().map(TourStep::id).equals(Optional.of(next.id()));
    step.set(Optional.of(next));
    if (moved) {
      selection.select(null);
      graph.draw(next.scope());
    }
  }
}
