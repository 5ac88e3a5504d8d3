package vendorscope.app.navigation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import vendorscope.app.preview.PreviewModel;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.project.Selection;
import vendorscope.app.project.View;
import vendorscope.app.source.SourceModel;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Folding;

/** Which view is on show, what part of the project it shows, and the way back and forward. */
public final class NavigationModel {
  /**
   * A move to a place.
   *
   * @param anchor the card of the last picture whose contents should stay where they are
   * @param fit whether it is a new view, to be fitted to the window
   */
  public record Arrival(Place place, @Nullable Card anchor, boolean fit) {}

  private final ProjectModel opened;
  private final Selection selection;
  private final PreviewModel preview;
  private final SourceModel source;
  private final ReadOnlyObjectWrapper<View> view;
  private final ReadOnlyObjectWrapper<Scope> scope = new ReadOnlyObjectWrapper<>(Scope.WHOLE);
  private final ObservableList<Place> past = FXCollections.observableArrayList();
  private final ObservableList<Place> future = FXCollections.observableArrayList();
  private final List<Consumer<Arrival>> listeners = new ArrayList<>();

  /** The view of the whole project. */
  private View home;

  private Place place;

  /** What was selected when the graph was last on show. */
  private @Nullable Subject leftInGraph;

  public NavigationModel(
      ProjectModel opened, Selection selection, PreviewModel preview, SourceModel source) {
    this.opened = opened;
    this.source = source;
    this.selection = selection;
    this.preview = preview;
    home = Folding.small(opened.project()) ? View.GRAPH : View.MAP;
    view = new ReadOnlyObjectWrapper<>(home);
    place = new Place(home, Scope.WHOLE, null, null);
    preview.view().addListener((property, old, now) -> keepSelection());
  }

  public ReadOnlyObjectProperty<View> view() {
    return view.getReadOnlyProperty();
  }

  public ReadOnlyObjectProperty<Scope> scope() {
    return scope.getReadOnlyProperty();
  }

  /** Where the user last asked to be. */
  public Place place() {
    return place;
  }

  /** What is drawn: the project, or what it would be after saving. */
  public ImportGraph graph() {
    return preview.graph();
  }

  public Selection selection() {
    return selection;
  }

  /** The source pane below the view. */
  public SourceModel source() {
    return source;
  }

  /** Is told of each move, before {@link #view} and {@link #scope} change. */
  public void onArrival(Consumer<Arrival> listener) {
    listeners.add(listener);
  }

  public ObservableValue<Boolean> canGoBack() {
    return Bindings.isNotEmpty(past);
  }

  public ObservableValue<Boolean> canGoForward() {
    return Bindings.isNotEmpty(future);
  }

  /** Turns to another view, as that was left. A large project's graph follows the selection. */
  public void show(View next) {
    if (next == View.GRAPH
        && next != place.view()
        && large()
        && (place.scope().focus() == null || !Objects.equals(selected(), leftInGraph))) {
      Subject subject = selected();
      Scope part = place.scope().withFocus(null).withPackages(true);
      if (subject != null && !subject.packages().isEmpty()) {
        part = scopeShowing(subject);
        part = part.withPackages(part.ownOnly() || subject.kind().insideCopy());
      }
      go(new Place(next, part, null, subject), null, true);
    } else if (next != place.view()) {
      go(new Place(next, place.scope(), place.shown(), selected()), null, true);
    }
  }

  /** Shows another scope in the same view. */
  public void change(Scope next) {
    go(place.view(), next);
  }

  /** Shows a scope in the picture that suits it. */
  public void draw(Scope next) {
    go(next.focus() == null && !next.packages() ? home : View.GRAPH, next);
  }

  public void go(View next, Scope part) {
    if (next != place.view() || !part.equals(place.scope())) {
      go(new Place(next, part, null, lasting()), null, true);
    }
  }

  /** Makes a new stop in the history. */
  public void go(Place next, @Nullable Card anchor, boolean fit) {
    past.add(here());
    future.clear();
    leave();
    if (!Objects.equals(next.selection(), selected())) {
      selection.select(next.selection());
    }
    arrive(new Arrival(centred(next), anchor, fit));
  }

  /** Takes a step from one subject's neighbours to another's, on the same level. */
  public void moveOn(Subject subject) {
    Scope next = scopeShowing(subject).withFocus(Focus.around(subject, 1, 1));
    if (next.equals(place.scope())) {
      selection.select(subject);
    } else {
      go(new Place(View.GRAPH, next, null, subject), null, true);
    }
  }

  public void focus(Focus focus) {
    Scope next = scopeShowing(focus.subject()).withFocus(focus);
    boolean finer =
        focus.subject().kind().insideCopy()
            || (focus.other() != null && focus.other().kind().insideCopy())
            || next.ownOnly()
            || (place.view() == View.GRAPH && next.packages());
    go(new Place(View.GRAPH, next.withPackages(finer), null, focus.subject()), null, true);
  }

  /** Back to the graph's first folding of the same scope. */
  public void foldAll() {
    go(new Place(View.GRAPH, scope.get(), null, lasting()), null, true);
  }

  public void hide(Subject subject) {
    withHidden(Stream.concat(scope.get().hidden().stream(), Stream.of(subject)).toList());
  }

  public void unhide(Collection<Subject> subjects) {
    withHidden(scope.get().hidden().stream().filter(each -> !subjects.contains(each)).toList());
  }

  public void back() {
    travel(past, future);
  }

  public void forward() {
    travel(future, past);
  }

  /** Takes back the last move, whose picture never came. It leaves no stop to go forward to. */
  public void withdraw() {
    if (!past.isEmpty()) {
      place = past.remove(past.size() - 1);
      view.set(place.view());
      scope.set(place.scope());
    }
  }

  /** Makes the map the view of the whole project, and shows it with no stop in the history. */
  public void preferMap() {
    home = View.MAP;
    arrive(new Arrival(new Place(home, place.scope(), null, null), null, true));
  }

  /** The present scope, less whatever in it would keep a subject out of sight. */
  private Scope scopeShowing(Subject subject) {
    Scope next = scope.get().withFocus(null);
    if (subject.packages().stream().anyMatch(each -> each.origin() == Origin.STANDARD)) {
      next = next.withStandard(true);
    }
    return Collections.disjoint(new HashSet<>(next.visible(graph())), subject.packages())
        ? next.withProgram(null).withHidden(List.of()).withOwnOnly(false)
        : next;
  }

  private boolean large() {
    return !Folding.small(graph().project());
  }

  /**
   * A large project's whole graph is a tangle, so it is drawn around the selection or the start.
   */
  private Place centred(Place next) {
    Scope part = next.scope();
    if (next.view() != View.GRAPH || part.focus() != null || !large()) {
      return next;
    }
    return Optional.ofNullable(next.selection())
        .filter(
            subject ->
                !Collections.disjoint(new HashSet<>(part.visible(graph())), subject.packages()))
        .or(() -> part.start(graph()).map(Subject::of))
        .map(
            subject ->
                new Place(
                    View.GRAPH,
                    part.withFocus(Focus.around(subject, 1, 1)),
                    null,
                    next.selection()))
        .orElse(next);
  }

  private void leave() {
    if (place.view() == View.GRAPH) {
      leftInGraph = selected();
    }
  }

  private void withHidden(List<Subject> hidden) {
    go(new Place(View.GRAPH, scope.get().withHidden(hidden), place.shown(), null), null, false);
  }

  private void travel(List<Place> from, List<Place> to) {
    if (!from.isEmpty()) {
      to.add(here());
      leave();
      Place next = from.remove(from.size() - 1);
      selection.select(
          Optional.ofNullable(next.selection())
              .flatMap(subject -> subject.in(opened.project(), opened.graph().get().duplicates()))
              .orElse(null));
      arrive(new Arrival(next, null, true));
    }
  }

  private void arrive(Arrival arrival) {
    place = arrival.place();
    listeners.forEach(listener -> listener.accept(arrival));
    scope.set(place.scope());
    view.set(place.view());
  }

  /** A copy that a change takes away leaves its dependency selected. */
  private void keepSelection() {
    Project project = graph().project();
    Subject subject = selected();
    if (subject != null
        && !subject.packages().stream()
            .map(GoPackage::id)
            .allMatch(project.packages()::containsKey)) {
      selection.select(subject.in(project, graph().duplicates()).orElse(null));
    }
  }

  private Place here() {
    return new Place(place.view(), place.scope(), place.shown(), selected());
  }

  private @Nullable Subject selected() {
    return selection.subject().get().orElse(null);
  }

  /** The selection, unless it is a group, which another view may not have. */
  private @Nullable Subject lasting() {
    Subject subject = selected();
    return subject == null || subject.kind() == Subject.Kind.GROUP ? null : subject;
  }
}
