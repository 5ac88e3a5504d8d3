package vendorscope.internal.view.map;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.GraphView;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.paint.Colouring;
import vendorscope.internal.view.paint.Lens;
import vendorscope.internal.view.paint.Palette;
import vendorscope.internal.view.paint.Surface;

/** Names in boxes that can be pointed at: the map, the code map or the treemap. */
public interface Chart {
  Box bounds();

  /** Its names as cards, with every link between them. */
  GraphView view();

  /** The boxes that hold cards, and can be selected as a whole. */
  default List<Card> frames() {
    return List.of();
  }

  /** The cards that the arrow keys move between. */
  default List<Card> stops() {
    return view().cards();
  }

  /** The place of a card or a frame. */
  Box box(Card card);

  Optional<Card> cardAt(Point point);

  /** What it omits, in a line. */
  String rule();

  /** What stands out for something that is selected or pointed at. */
  MapEmphasis emphasis(Subject subject);

  /** Paints the part that lies in {@code visible}. */
  void paint(Surface surface, Palette palette, Colouring lens, MapEmphasis emphasis, Box visible);

  default List<Lens.Key> legend(Palette palette, Lens lens) {
    return lens.legend(palette, view().cards(), Set.of());
  }

  /** The frames that a subject fills, and the cards for the rest of it. */
  default Set<Card> cardsOf(Subject subject) {
    Set<GoPackage> rest = new LinkedHashSet<>(subject.packages());
    Set<Card> cards = new LinkedHashSet<>();
    if (subject.kind() != Subject.Kind.PACKAGE) {
      for (Card frame : frames()) {
        if (rest.containsAll(frame.packages())) {
          cards.add(frame);
          frame.packages().forEach(rest::remove);
        }
      }
    }
    cards.addAll(view().cardsOf(rest));
    return cards;
  }

  /** Some things lit, and nothing said of their imports. */
  default MapEmphasis lighting(List<Subject> subjects) {
    Set<Card> lit = new LinkedHashSet<>();
    subjects.forEach(subject -> lit.addAll(cardsOf(subject)));
    return MapEmphasis.of(view(), lit);
  }
}
