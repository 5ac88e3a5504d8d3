package vendorscope.app.tour;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import vendorscope.app.findings.FindingsModel;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.navigation.NavigationModel;
import vendorscope.app.project.Messages;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.project.Selection;
import vendorscope.app.project.Settings;
import vendorscope.app.project.View;
import vendorscope.app.size.SizeModel;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.size.Sizes;
import vendorscope.internal.view.tour.Tour;
import vendorscope.internal.view.tour.TourStep;

/** The tour of the open project and the place in it, which is remembered. */
public final class TourModel {
  private record Written(Sizes lines, List<TourStep> steps) {}

  private final ProjectModel opened;
  private final Selection selection;
  private final FindingsModel findings;
  private final Messages messages;

  private final NavigationModel navigation;
  private final SizeModel size;
  private final Settings settings;
  private final JobSlot job;
  private final String key;
  private final ReadOnlyObjectWrapper<List<TourStep>> steps =
      new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyObjectWrapper<Optional<TourStep>> step =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private String place;
  private Optional<Sizes> lines = Optional.empty();
  private final ReadOnlyBooleanWrapper touring = new ReadOnlyBooleanWrapper();

  public TourModel(
      ProjectModel opened,
      Selection selection,
      NavigationModel navigation,
      SizeModel size,
      FindingsModel findings,
      Settings settings,
      Messages messages,
      Jobs jobs) {
    this.opened = opened;
    this.selection = selection;
    this.findings = findings;
    this.messages = messages;
    this.navigation = navigation;
    this.size = size;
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

  /** Whether the checks are still running, so that the tour may yet have more to warn of. */
  ObservableValue<Boolean> checking() {
    return findings.stage().map(stage -> stage == FindingsModel.Stage.CHECKING);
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

  /** Keeps the place, and leaves the picture as it is. */
  public void pause() {
    touring.set(false);
    selection.lit().set(List.of());
    job.cancel();
  }

  /** Shows the whole project again. After the last step, the next tour starts at the first. */
  public void leave() {
    if (index() == steps.get().size() - 1) {
      remember("");
    }
    pause();
    navigation.draw(Scope.WHOLE);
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

  /** Selects something that the step names, in the step's picture. */
  public void show(Subject subject) {
    step.get().ifPresent(this::draw);
    selection.select(subject);
  }

  private void draw(TourStep now) {
    Scope scope = Scope.WHOLE.withProgram(now.program());
    switch (now.picture()) {
      case MAP -> navigation.go(View.MAP, scope);
      case CODE -> navigation.go(View.CODE, scope);
      case SIZE -> {
        navigation.go(View.SIZE, scope);
        size.unit().set(Sizes.Unit.LINES);
      }
      case GRAPH -> {
        List<GoPackage> packages =
            now.lit().stream().flatMap(each -> each.packages().stream()).toList();
        navigation.go(
            View.GRAPH,
            scope
                .withPackages(true)
                .withStandard(packages.stream().anyMatch(GoPackage::standard))
                .withFocus(
                    Focus.around(
                        new Subject(Subject.Kind.GROUP, now.title(), null, packages), 0, 0)));
      }
    }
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
      Optional<Sizes> known = lines.filter(counted -> counted.graph().equals(now));
      job.start(
          "Writing the tour",
          progress -> {
            Sizes counted = known.orElseGet(() -> Sizes.lines(now, progress));
            return new Written(counted, Tour.of(counted, found, opened.environment()));
          },
          written -> {
            lines = Optional.of(written.lines());
            steps.set(written.steps());
            arrive();
          },
          messages::fail);
    }
  }

  private void arrive() {
    TourStep next = steps.get().get(Math.max(0, ids().indexOf(place)));
    boolean moved = !step.get().map(TourStep::id).equals(Optional.of(next.id()));
    step.set(Optional.of(next));
    selection.lit().set(next.lit());
    if (moved) {
      selection.select(null);
      draw(next);
    }
  }
}
