package vendorscope.app.graph;

import static java.util.Objects.requireNonNullElseGet;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.preview.PreviewModel;
import vendorscope.app.project.FactsModel;
import vendorscope.app.project.Messages;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.project.Selection;
import vendorscope.app.project.View;
import vendorscope.internal.fact.FactSheet;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Drawing;
import vendorscope.internal.view.layout.Folding;
import vendorscope.internal.view.layout.GraphView;
import vendorscope.internal.view.paint.CardLens;
import vendorscope.internal.view.paint.Colouring;
import vendorscope.internal.view.paint.Lens;

/** Which view is on show, what the graph draws, and the way back and forward through both. */
public final class GraphModel {
  /**
   * A finished layout.
   *
   * @param shown the keys of the folders and packages that have cards
   * @param anchor the card of the last picture whose contents should stay where they are
   * @param fit whether it is a new view, to be fitted to the window
   */
  public record Picture(
      ImportGraph graph,
      Folding folding,
      Set<String> shown,
      Drawing drawing,
      @Nullable Card anchor,
      boolean fit) {}

  /** A stop in the history. Without {@code shown}, the scope's first folding. */
  private record Place(
      View view, Scope scope, @Nullable Set<String> shown, @Nullable Subject selection) {
    boolean drawsLike(Place other) {
      return scope.equals(other.scope) && Objects.equals(shown, other.shown);
    }
  }

  private final ProjectModel opened;
  private final Selection selection;
  private final PreviewModel preview;
  private final FactsModel facts;
  private final Messages messages;
  private final JobSlot layout;
  private final ReadOnlyObjectWrapper<View> view;
  private final ReadOnlyObjectWrapper<Scope> scope = new ReadOnlyObjectWrapper<>(Scope.WHOLE);
  private final ReadOnlyObjectWrapper<Optional<Picture>> picture =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ObjectProperty<Lens> lens = new SimpleObjectProperty<>(CardLens.STATUS);
  private final ObservableList<Place> past = FXCollections.observableArrayList();
  private final ObservableList<Place> future = FXCollections.observableArrayList();

  /** The view of the whole project. */
  private View home;

  private Place asked;
  private Place drawn;
  private Predicate<Drawing> fitsAtFirst = drawing -> true;

  public GraphModel(
      ProjectModel opened,
      Selection selection,
      PreviewModel preview,
      FactsModel facts,
      Messages messages,
      Jobs jobs) {
    this.opened = opened;
    this.selection = selection;
    this.preview = preview;
    this.facts = facts;
    this.messages = messages;
    layout = jobs.slot();
    home = Folding.small(opened.project()) ? View.GRAPH : View.MAP;
    view = new ReadOnlyObjectWrapper<>(home);
    asked = new Place(home, Scope.WHOLE, null, null);
    drawn = asked;
    preview
        .view()
        .addListener(
            (property, old, now) -> {
              arrive(asked, null, false);
              keepSelection();
            });
    lens.addListener((property, old, now) -> now.facts().forEach(facts::request));
    opened
        .graph()
        .addListener(
            (property, old, now) ->
                arrive(asked, null, !old.project().target().equals(now.project().target())));
  }

  /** Shows the first view: the graph if all of it is legible in some room, else the map. */
  public void start(double width, double height) {
    if (home == View.GRAPH) {
      fitsAtFirst = drawing -> drawing.zoomToFit(width, height) >= Drawing.LEGIBLE;
    }
    arrive(asked, null, true);
  }

  public JobSlot layout() {
    return layout;
  }

  public ReadOnlyObjectProperty<View> view() {
    return view.getReadOnlyProperty();
  }

  public ReadOnlyObjectProperty<Scope> scope() {
    return scope.getReadOnlyProperty();
  }

  /** The graph is laid out only while it is on show. */
  public ReadOnlyObjectProperty<Optional<Picture>> picture() {
    return picture.getReadOnlyProperty();
  }

  /** What is drawn: the project, or what it would be after saving. */
  public ImportGraph graph() {
    return preview.graph();
  }

  public ObjectProperty<Lens> lens() {
    return lens;
  }

  /** The lens, with what has been looked up for it. */
  public Colouring colouring() {
    return new Colouring(lens.get(), facts.loaded().get());
  }

  /** Changes as the facts that a lens needs arrive. */
  public ReadOnlyObjectProperty<FactSheet> facts() {
    return facts.loaded();
  }

  public Selection selection() {
    return selection;
  }

  public ObservableValue<Boolean> canGoBack() {
    return Bindings.isNotEmpty(past);
  }

  public ObservableValue<Boolean> canGoForward() {
    return Bindings.isNotEmpty(future);
  }

  /** Turns to another view, as that was left. */
  public void show(View next) {
    if (next != asked.view()) {
      go(new Place(next, asked.scope(), asked.shown(), selected()), null, true);
    }
  }

  /** Shows another scope in the same view. */
  public void change(Scope next) {
    go(asked.view(), next);
  }

  /** Shows a scope in the picture that suits it. */
  public void draw(Scope next) {
    go(next.focus() == null && !next.packages() ? home : View.GRAPH, next);
  }

  public void go(View next, Scope part) {
    if (next != asked.view() || !part.equals(asked.scope())) {
      go(new Place(next, part, null, lasting()), null, true);
    }
  }

  public void focus(Focus focus) {
    Scope next = scopeShowing(focus.subject()).withFocus(focus);
    boolean finer =
        focus.subject().kind().insideCopy()
            || (focus.other() != null && focus.other().kind().insideCopy());
    go(
        new Place(
            View.GRAPH,
            next.withPackages(finer || (asked.view() == View.GRAPH && next.packages())),
            null,
            focus.subject()),
        null,
        true);
  }

  /** Selects something named in a list. In the graph it gets cards of its own if it has none. */
  public void goTo(Subject subject) {
    Optional<Picture> now = picture.get();
    if (asked.view() != View.GRAPH || now.isEmpty() || subject.packages().isEmpty()) {
      selection.select(subject);
      return;
    }
    GraphView cardsNow = now.get().drawing().view();
    Set<Card> cards = cardsNow.cardsOf(subject);
    if (cards.isEmpty()) {
      focus(Focus.pathsTo(subject));
    } else if (!subject.kind().insideCopy() || cardsNow.ownCardsOf(subject).equals(cards)) {
      selection.select(subject);
    } else {
      go(
          new Place(
              View.GRAPH,
              drawn.scope(),
              now.get().folding().reveal(now.get().shown(), subject),
              subject),
          cards.iterator().next(),
          false);
    }
  }

  public void open(Card card) {
    if (card.opens()) {
      refold(card, (folding, shown) -> folding.open(shown, card));
    }
  }

  /** Folds a card into what holds it. */
  public void close(Card card) {
    if (card.subject().kind().insideCopy()) {
      refold(card, (folding, shown) -> folding.close(shown, card));
    }
  }

  /** Gives every package a card. */
  public void unfoldAll() {
    refold(null, (folding, shown) -> folding.unfolded());
  }

  /** Back to the first folding of the same scope. */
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

  /** Gives up the layout in progress, and goes back to where the user was. */
  public void cancel() {
    layout.cancel();
    if (!past.isEmpty() && !asked.equals(drawn)) {
      asked = past.remove(past.size() - 1);
      view.set(asked.view());
      scope.set(asked.scope());
    }
  }

  /** The present scope, less whatever in it would keep a subject out of sight. */
  private Scope scopeShowing(Subject subject) {
    Scope next = scope.get().withFocus(null);
    if (subject.packages().stream().anyMatch(each -> each.origin() == Origin.STANDARD)) {
      next = next.withStandard(true);
    }
    return Collections.disjoint(new HashSet<>(next.visible(graph())), subject.packages())
        ? next.withProgram(null).withHidden(List.of())
        : next;
  }

  private void withHidden(List<Subject> hidden) {
    go(new Place(View.GRAPH, scope.get().withHidden(hidden), asked.shown(), null), null, false);
  }

  private void refold(@Nullable Card card, BiFunction<Folding, Set<String>, Set<String>> how) {
    picture
        .get()
        .ifPresent(
            now ->
                go(
                    new Place(
                        View.GRAPH,
                        drawn.scope(),
                        how.apply(now.folding(), now.shown()),
                        selected()),
                    card,
                    card == null));
  }

  private void go(Place next, @Nullable Card anchor, boolean fit) {
    fitsAtFirst = drawing -> true;
    past.add(here());
    future.clear();
    if (!Objects.equals(next.selection(), selected())) {
      selection.select(next.selection());
    }
    arrive(next, anchor, fit);
  }

  private void travel(List<Place> from, List<Place> to) {
    if (!from.isEmpty()) {
      to.add(here());
      Place next = from.remove(from.size() - 1);
      selection.select(
          Optional.ofNullable(next.selection())
              .flatMap(subject -> subject.in(opened.project(), opened.graph().get().duplicates()))
              .orElse(null));
      arrive(next, null, true);
    }
  }

  /** A copy that a change takes away leaves its dependency selected. */
  private void keepSelection() {
    Project project = graph().project();
    selection
        .subject()
        .get()
        .filter(
            subject ->
                !subject.packages().stream()
                    .map(GoPackage::id)
                    .allMatch(project.packages()::containsKey))
        .ifPresent(
            subject -> selection.select(subject.in(project, graph().duplicates()).orElse(null)));
  }

  private Place here() {
    return new Place(asked.view(), asked.scope(), asked.shown(), selected());
  }

  private @Nullable Subject selected() {
    return selection.subject().get().orElse(null);
  }

  /** The selection, unless it is a group, which another view may not have. */
  private @Nullable Subject lasting() {
    return selection
        .subject()
        .get()
        .filter(subject -> subject.kind() != Subject.Kind.GROUP)
        .orElse(null);
  }

  private void arrive(Place place, @Nullable Card anchor, boolean fit) {
    ImportGraph graph = graph();
    boolean current =
        place.drawsLike(drawn)
            && picture.get().filter(now -> now.graph().equals(graph)).isPresent();
    if (!current && asked.view() != View.GRAPH) {
      picture.set(Optional.empty());
    }
    asked = place;
    layout.cancel();
    scope.set(place.scope());
    view.set(place.view());
    if (place.view() == View.GRAPH && !current) {
      Drawing earlier = fit ? null : picture.get().map(Picture::drawing).orElse(null);
      layout.start(
          "Laying out the graph",
          progress -> {
            Folding folding = new Folding(graph, place.scope());
            Set<String> shown = requireNonNullElseGet(place.shown(), folding::first);
            return new Picture(
                graph, folding, shown, folding.draw(shown, earlier, progress), anchor, fit);
          },
          done -> laidOut(place, done),
          messages::fail);
    }
  }

  private void laidOut(Place place, Picture done) {
    drawn = place;
    picture.set(Optional.of(done));
    if (!fitsAtFirst.test(done.drawing())) {
      home = View.MAP;
      arrive(new Place(home, place.scope(), null, null), null, true);
    }
    fitsAtFirst = drawing -> true;
  }
}
