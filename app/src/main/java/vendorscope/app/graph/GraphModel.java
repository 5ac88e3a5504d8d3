package vendorscope.app.graph;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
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
import vendorscope.internal.fact.FactSheet;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.Origin;
import vendorscope.internal.view.export.ExportFormat;
import vendorscope.internal.view.layout.Arranger;
import vendorscope.internal.view.layout.Arranger.Arrangement;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Drawing;
import vendorscope.internal.view.layout.Folding;
import vendorscope.internal.view.layout.GraphView;
import vendorscope.internal.view.layout.Link;
import vendorscope.internal.view.paint.CardLens;
import vendorscope.internal.view.paint.Colouring;
import vendorscope.internal.view.paint.Lens;
import vendorscope.internal.view.paint.Palette;

/** What the graph shows, and the way back and forward through what it has shown. */
public final class GraphModel {
  /**
   * A finished layout.
   *
   * @param anchor the card of the last picture whose contents should stay where they are
   * @param fit whether it is a new view, to be fitted to the window
   */
  public record Picture(
      ImportGraph graph,
      Folding folding,
      Arrangement arrangement,
      @Nullable Card anchor,
      boolean fit) {
    public Drawing drawing() {
      return arrangement.drawing();
    }
  }

  /** A stop in the history. Without {@code shown}, the overview that suits the window. */
  private record Place(Scope scope, @Nullable Set<String> shown, @Nullable Subject selection) {}

  /** A card that was opened, and the views on either side of that. */
  private record Opening(Card card, Set<String> before, Set<String> after) {}

  private final Deque<Opening> openings = new ArrayDeque<>();
  private final ProjectModel opened;
  private final Selection selection;
  private final PreviewModel preview;
  private final FactsModel facts;
  private final Messages messages;
  private final Jobs jobs;

  private final JobSlot layout;
  private final ReadOnlyObjectWrapper<Scope> scope = new ReadOnlyObjectWrapper<>(Scope.WHOLE);
  private final ReadOnlyObjectWrapper<Optional<Picture>> picture =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ObjectProperty<Lens> lens = new SimpleObjectProperty<>(CardLens.STATUS);
  private final ObservableList<Place> past = FXCollections.observableArrayList();
  private final ObservableList<Place> future = FXCollections.observableArrayList();
  private Place asked = new Place(Scope.WHOLE, null, null);
  private Place drawn = asked;
  private double width;
  private double height;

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
    this.jobs = jobs;
    layout = jobs.slot();

    preview.view().addListener((property, old, now) -> draw(asked, null, false));
    lens.addListener(
        (property, old, now) -> {
          now.facts().forEach(facts::request);
        });
    opened
        .graph()
        .addListener(
            (property, old, now) ->
                draw(
                    asked,
                    null,
                    asked.shown() == null
                        && !old.project().target().equals(now.project().target())));
  }

  public JobSlot layout() {
    return layout;
  }

  public ReadOnlyObjectProperty<Scope> scope() {
    return scope.getReadOnlyProperty();
  }

  public ReadOnlyObjectProperty<Optional<Picture>> picture() {
    return picture.getReadOnlyProperty();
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

  /** Tells the model how much room there is. An overview is made again to suit it. */
  public void resize(double newWidth, double newHeight) {
    boolean different =
        Math.abs(newWidth - width) > width / 8
            || Math.abs(newHeight - height) > height / 8
            || picture
                .get()
                .filter(shown -> shown.drawing().zoomToFit(newWidth, newHeight) < Drawing.LEGIBLE)
                .isPresent();
    if (different && newWidth > 0 && newHeight > 0) {
      width = newWidth;
      height = newHeight;
      if (asked.shown() == null || picture.get().isEmpty()) {
        draw(asked, null, true);
      }
    }
  }

  /** Shows the overview of another scope. */
  public void change(Scope next) {
    if (!next.equals(scope.get())) {
      go(new Place(next, null, lasting()), null, true);
    }
  }

  public void focus(Focus focus) {
    Scope next = scopeShowing(focus.subject()).withFocus(focus);
    boolean finer =
        focus.subject().kind().insideCopy()
            || (focus.other() != null && focus.other().kind().insideCopy());
    go(new Place(finer ? next.withPackages(true) : next, null, focus.subject()), null, true);
  }

  /** Selects something named in a list, and gives it cards of its own if it has none. */
  public void goTo(Subject subject) {
    Optional<Picture> now = picture.get();
    if (now.isEmpty() || subject.packages().isEmpty()) {
      selection.select(subject);
      return;
    }
    GraphView view = now.get().drawing().view();
    Set<Card> cards = view.cardsOf(subject);
    if (cards.isEmpty()) {
      focus(Focus.pathsTo(subject));
    } else if (view.ownCardsOf(subject).equals(cards)) {
      selection.select(subject);
    } else {
      go(
          new Place(
              drawn.scope(),
              now.get().folding().reveal(now.get().arrangement().shown(), subject),
              subject),
          cards.iterator().next(),
          false);
    }
  }

  public void select(Link link) {
    selection.selectLink(link);
  }

  public void open(Card card) {
    if (card.opens()) {
      refold(
          card,
          (folding, shown) -> {
            Set<String> after = folding.open(shown, card);
            openings.push(new Opening(card, shown, after));
            return after;
          });
    }
  }

  /** Folds a card into what holds it. Straight after an opening that gave the card, undoes that. */
  public void close(Card card) {
    refold(
        card,
        (folding, shown) -> {
          Opening last = openings.peek();
          boolean undoes =
              last != null
                  && last.after().equals(shown)
                  && new HashSet<>(last.card().packages()).containsAll(card.packages());
          return undoes ? openings.pop().before() : folding.close(shown, card);
        });
  }

  public void unfoldAll() {
    refold(null, (folding, shown) -> folding.unfolded());
  }

  /** Back to the overview of the same scope. */
  public void foldAll() {
    go(new Place(scope.get(), null, lasting()), null, true);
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

  /** Writes the picture on screen to a file. */
  public void export(ExportFormat format, Palette palette, Path file) {
    Colouring colouring = colouring();
    picture
        .get()
        .ifPresent(
            now ->
                jobs.slot()
                    .start(
                        "Exporting",
                        progress -> {
                          try {
                            return Files.write(
                                file,
                                format.write(
                                    now.graph().project(),
                                    now.drawing().view(),
                                    now::drawing,
                                    palette,
                                    colouring));
                          } catch (IOException e) {
                            throw new UncheckedIOException(e);
                          }
                        },
                        written -> messages.news().set("Exported " + written + "."),
                        messages.error()::set));
  }

  /** Gives up the layout in progress, and stays with the picture on screen. */
  public void cancel() {
    layout.cancel();
    if (!past.isEmpty() && !asked.equals(drawn)) {
      past.remove(past.size() - 1);
    }
    asked = drawn;
    scope.set(drawn.scope());
  }

  /** The present scope, less whatever in it would keep a subject out of sight. */
  private Scope scopeShowing(Subject subject) {
    Scope next = scope.get().withFocus(null);
    if (subject.packages().stream().anyMatch(each -> each.origin() == Origin.STANDARD)) {
      next = next.withStandard(true);
    }
    return Collections.disjoint(
            new HashSet<>(next.visible(opened.graph().get())), subject.packages())
        ? next.withProgram(null).withHidden(List.of())
        : next;
  }

  private void withHidden(List<Subject> hidden) {
    go(
        new Place(
            scope.get().withHidden(hidden),
            picture.get().map(now -> now.arrangement().shown()).orElse(null),
            null),
        null,
        false);
  }

  private void refold(@Nullable Card card, BiFunction<Folding, Set<String>, Set<String>> how) {
    picture
        .get()
        .ifPresent(
            now ->
                go(
                    new Place(
                        drawn.scope(),
                        how.apply(now.folding(), now.arrangement().shown()),
                        selected()),
                    card,
                    card == null));
  }

  private void go(Place next, @Nullable Card anchor, boolean fit) {
    past.add(here());
    future.clear();
    selection.select(next.selection());
    draw(next, anchor, fit);
  }

  private void travel(List<Place> from, List<Place> to) {
    if (!from.isEmpty()) {
      to.add(here());
      Place next = from.remove(from.size() - 1);
      selection.select(
          Optional.ofNullable(next.selection())
              .flatMap(subject -> subject.in(opened.project(), opened.graph().get().duplicates()))
              .orElse(null));
      draw(next, null, true);
    }
  }

  private Place here() {
    return new Place(asked.scope(), asked.shown(), selected());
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

  private void draw(Place place, @Nullable Card anchor, boolean fit) {
    asked = place;
    scope.set(place.scope());
    if (width == 0) {
      return;
    }
    ImportGraph graph = preview.graph();
    Drawing earlier = fit ? null : picture.get().map(Picture::drawing).orElse(null);
    double roomWidth = width;
    double roomHeight = height;
    layout.start(
        "Laying out the graph",
        progress -> {
          Folding folding = new Folding(graph, place.scope());
          Arranger arranger = new Arranger(folding, roomWidth, roomHeight, progress);
          return new Picture(
              graph,
              folding,
              place.shown() == null
                  ? arranger.overview(earlier)
                  : arranger.arrange(place.shown(), earlier),
              anchor,
              fit);
        },
        done -> {
          drawn = place;
          picture.set(Optional.of(done));
        },
        messages.error()::set);
  }
}
