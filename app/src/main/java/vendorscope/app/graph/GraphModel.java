package vendorscope.app.graph;

import static java.util.Objects.requireNonNullElseGet;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.navigation.NavigationModel;
import vendorscope.app.navigation.NavigationModel.Arrival;
import vendorscope.app.navigation.Place;
import vendorscope.app.preview.PreviewModel;
import vendorscope.app.project.FactsModel;
import vendorscope.app.project.Messages;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.project.Selection;
import vendorscope.app.project.View;
import vendorscope.internal.fact.FactSheet;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Drawing;
import vendorscope.internal.view.layout.Folding;
import vendorscope.internal.view.layout.Framing;
import vendorscope.internal.view.layout.GraphView;
import vendorscope.internal.view.layout.Room;
import vendorscope.internal.view.paint.CardLens;
import vendorscope.internal.view.paint.Colouring;
import vendorscope.internal.view.paint.Lens;

/** What the graph draws of the place that the user is at, and the colours of every picture. */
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
      Framing framing,
      Room room,
      @Nullable Card anchor,
      boolean fit) {
    public Drawing drawing() {
      return framing.drawing();
    }

    /** A graph with no counts is the same in any room. */
    boolean serves(Room other) {
      return room.equals(other) || (!framing.walk() && framing.counts().isEmpty());
    }
  }

  private final NavigationModel navigation;
  private final FactsModel facts;
  private final Messages messages;
  private final JobSlot layout;
  private final ReadOnlyObjectWrapper<Optional<Picture>> picture =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ObjectProperty<Lens> lens = new SimpleObjectProperty<>(CardLens.STATUS);
  private Place drawn;
  private Arrival latest;
  private Room room = new Room(0, 0);
  private Predicate<Drawing> fitsAtFirst = drawing -> true;

  public GraphModel(
      ProjectModel opened,
      NavigationModel navigation,
      PreviewModel preview,
      FactsModel facts,
      Messages messages,
      Jobs jobs) {
    this.navigation = navigation;
    this.facts = facts;
    this.messages = messages;
    layout = jobs.slot();
    drawn = navigation.place();
    latest = new Arrival(drawn, null, true);
    navigation.onArrival(
        arrival -> {
          fitsAtFirst = drawing -> true;
          layOut(arrival);
        });
    preview.view().addListener((property, old, now) -> redraw(false));
    lens.addListener((property, old, now) -> now.facts().forEach(facts::request));
    opened
        .graph()
        .addListener(
            (property, old, now) -> redraw(!old.project().target().equals(now.project().target())));
  }

  /** Shows the first view: the graph if all of it is legible in some room, else the map. */
  public void start(double width, double height) {
    room = Room.about(width, height);
    if (navigation.view().get() == View.GRAPH) {
      fitsAtFirst = drawing -> drawing.zoomToFit(width, height) >= Drawing.LEGIBLE;
    }
    redraw(true);
  }

  /** What a focus draws depends on its room. */
  void resize(double width, double height) {
    Room next = Room.about(width, height);
    if (!next.equals(room)) {
      room = next;
      if (navigation.place().scope().focus() != null) {
        layOut(layout.running().get() ? latest : new Arrival(navigation.place(), null, false));
      }
    }
  }

  public JobSlot layout() {
    return layout;
  }

  public NavigationModel navigation() {
    return navigation;
  }

  /** The graph is laid out only while it is on show. */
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
    return navigation.selection();
  }

  /** Selects something named in a list. In the graph it gets cards of its own if it has none. */
  public void goTo(Subject subject) {
    Picture now = picture.get().orElse(null);
    if (navigation.view().get() != View.GRAPH || now == null || subject.packages().isEmpty()) {
      selection().select(subject);
      return;
    }
    if (now.framing().walk()) {
      navigation.moveOn(subject);
      return;
    }
    GraphView cardsNow = now.drawing().view();
    Set<Card> cards = cardsNow.cardsOf(subject);
    if (cards.isEmpty()) {
      navigation.focus(Focus.pathsTo(subject));
    } else if (!subject.kind().insideCopy() || cardsNow.ownCardsOf(subject).equals(cards)) {
      selection().select(subject);
    } else {
      Set<String> shown = now.folding().reveal(now.shown(), subject);
      navigation.go(
          new Place(View.GRAPH, drawn.scope(), shown, subject), cards.iterator().next(), false);
    }
  }

  /** Whether a single click on a card changes the picture. */
  boolean leadsOn(Card card) {
    return isStep(card) || framing().filter(now -> now.counts().contains(card)).isPresent();
  }

  Optional<Framing> framing() {
    return picture.get().map(Picture::framing);
  }

  boolean isStep(Card card) {
    return framing().filter(now -> now.steps().contains(card)).isPresent();
  }

  boolean walking() {
    return framing().filter(Framing::walk).isPresent();
  }

  /** Moves on to a neighbour, and opens any other card that holds several. */
  public void open(Card card) {
    if (isStep(card)) {
      navigation.moveOn(card.subject());
    } else if (leadsOn(card) || (walking() && card.opens())) {
      refold(card, (folding, shown) -> with(shown, card.key()));
    } else if (card.opens()) {
      refold(card, (folding, shown) -> folding.open(shown, card));
    }
  }

  /** Folds a card into what holds it. */
  public void close(Card card) {
    if (!walking() && card.subject().kind().insideCopy()) {
      refold(card, (folding, shown) -> folding.close(shown, card));
    }
  }

  /** Gives every package a card. */
  public void unfoldAll() {
    refold(
        null, (folding, shown) -> with(walking() ? shown : folding.unfolded(), Framing.EVERYTHING));
  }

  /** Gives up the layout in progress, and goes back to where the user was. */
  public void cancel() {
    layout.cancel();
    if (!navigation.place().equals(drawn)) {
      navigation.withdraw();
    }
  }

  private void refold(@Nullable Card card, BiFunction<Folding, Set<String>, Set<String>> how) {
    Picture now = picture.get().orElse(null);
    if (now != null) {
      Set<String> shown = how.apply(now.folding(), now.shown());
      Subject selected = selection().subject().get().orElse(null);
      navigation.go(new Place(View.GRAPH, drawn.scope(), shown, selected), card, card == null);
    }
  }

  private static Set<String> with(Set<String> keys, String key) {
    Set<String> all = new HashSet<>(keys);
    all.add(key);
    return all;
  }

  private void redraw(boolean fit) {
    layOut(new Arrival(navigation.place(), null, fit));
  }

  private void layOut(Arrival arrival) {
    latest = arrival;
    Place place = arrival.place();
    Room given = room;
    ImportGraph graph = navigation.graph();
    boolean current =
        place.drawsLike(drawn)
            && picture
                .get()
                .filter(now -> now.graph().equals(graph) && now.serves(given))
                .isPresent();
    if (!current && navigation.view().get() != View.GRAPH) {
      picture.set(Optional.empty());
    }
    layout.cancel();
    if (place.view() == View.GRAPH && !current) {
      Drawing earlier = arrival.fit() ? null : picture.get().map(Picture::drawing).orElse(null);
      layout.start(
          "Laying out the graph",
          progress -> {
            Folding folding = new Folding(graph, place.scope());
            Set<String> shown = requireNonNullElseGet(place.shown(), () -> Framing.first(folding));
            Framing framing = Framing.of(folding, shown, given, earlier, progress);
            return new Picture(
                graph, folding, shown, framing, given, arrival.anchor(), arrival.fit());
          },
          done -> laidOut(place, done),
          messages::fail);
    }
  }

  private void laidOut(Place place, Picture done) {
    drawn = place;
    picture.set(Optional.of(done));
    if (!fitsAtFirst.test(done.drawing())) {
      navigation.preferMap();
    }
    fitsAtFirst = drawing -> true;
  }
}
