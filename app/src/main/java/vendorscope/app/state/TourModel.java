package vendorscope.app.state;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.view.tour.Tour;
import vendorscope.internal.view.tour.TourStep;

/** The tour of the open project and the place in it, which is remembered. */
public final class TourModel {
  private final Session session;
  private final GraphModel graph;
  private final Settings settings;
  private final JobSlot job;
  private final String key;
  private final ReadOnlyObjectWrapper<List<TourStep>> steps =
      new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyObjectWrapper<Optional<TourStep>> step =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private String place;
  private boolean touring;

  public TourModel(Session session, GraphModel graph) {
    this.session = session;
    this.graph = graph;
    settings = new Settings(session.environment());
    job = session.slot();
    key = "tour." + session.project().root();
    place = settings.get(key).orElse("");
    session.findings().groups().addListener((property, old, now) -> write());
    session.graph().addListener((property, old, now) -> write());
  }

  public ReadOnlyObjectProperty<List<TourStep>> steps() {
    return steps.getReadOnlyProperty();
  }

  /** Empty until the tour has been written. */
  public ReadOnlyObjectProperty<Optional<TourStep>> step() {
    return step.getReadOnlyProperty();
  }

  /** Starts, or goes on from where the user left. */
  public void resume() {
    touring = true;
    step.set(Optional.empty());
    write();
  }

  /** Keeps the place, and leaves the graph as it is. */
  public void pause() {
    touring = false;
    job.cancel();
  }

  /** Shows the whole project again. After the last step, the next tour starts at the first. */
  public void leave() {
    if (index() == steps.get().size() - 1) {
      remember("");
    }
    pause();
    graph.change(Scope.WHOLE);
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
    graph.change(scope);
    Optional.ofNullable(scope.focus())
        .map(Focus::subject)
        .filter(subject -> subject.kind() != Subject.Kind.GROUP)
        .ifPresent(session::select);
  }

  private List<String> ids() {
    return steps.get().stream().map(TourStep::id).toList();
  }

  private void remember(String id) {
    place = id;
    settings.put(Map.of(key, id));
  }

  private void write() {
    if (touring) {
      ImportGraph now = session.graph().get();
      List<Finding> findings = session.findings().all();
      job.start(
          "Writing the tour",
          progress -> Tour.of(now, findings, session.environment(), progress),
          written -> {
            steps.set(written);
            arrive();
          },
          session.error()::set);
    }
  }

  private void arrive() {
    TourStep next = steps.get().get(Math.max(0, ids().indexOf(place)));
    boolean moved = !step.get().map(TourStep::id).equals(Optional.of(next.id()));
    step.set(Optional.of(next));
    if (moved) {
      session.select(null);
      graph.change(next.scope());
    }
  }
}
