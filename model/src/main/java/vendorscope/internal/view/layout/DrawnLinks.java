package vendorscope.internal.view.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jgrapht.graph.DirectedAcyclicGraph;
import org.jgrapht.graph.GraphCycleProhibitedException;
import vendorscope.internal.graph.Tone;

/**
 * The links that a graph draws at rest: every one from the project's own code, and those of the
 * cards in focus. Of the others, none that a longer path implies or that would close a cycle.
 *
 * @param layered those that decide the layout, which form no cycle
 * @param extra those that have to find their way through it afterwards
 */
record DrawnLinks(List<Link> layered, List<Link> extra) {
  /** With no more links than this beyond one for each card, the implied ones are drawn too. */
  private static final int FEW = 1;

  /** Layout needs seconds to make room for more long lines than this. */
  private static final int MOST_WITH_ROOM = 400;

  /** With {@code neighbours}, the cards around the focus get no lines among themselves. */
  static DrawnLinks of(GraphView view, Set<Card> focus, boolean neighbours) {
    Predicate<Link> wanted = link -> own(link.from()) || link.touches(focus);
    DirectedAcyclicGraph<Card, Link> kept = new DirectedAcyclicGraph<>(null, null, false);
    view.cards().forEach(kept::addVertex);
    view.links().stream()
        .filter(
            link ->
                !neighbours
                    || wanted.test(link)
                    || link.from().subject().owner().equals(link.to().subject().owner()))
        .sorted(
            Comparator.comparing((Link link) -> !own(link.from()) || own(link.to()))
                .thenComparing(link -> !link.touches(focus))
                .thenComparing(link -> -link.count()))
        .forEach(link -> keep(kept, link));
    if (view.links().size() > view.cards().size() + FEW) {
      boolean room = view.links().stream().filter(wanted).count() <= MOST_WITH_ROOM;
      implied(kept).stream().filter(link -> !room || !wanted.test(link)).forEach(kept::removeEdge);
    }
    List<Link> layered = view.links().stream().filter(kept::containsEdge).toList();
    List<Link> extra = new ArrayList<>();
    for (Link link : view.links()) {
      // One line stands for both ways between two cards.
      if (wanted.test(link)
          && !kept.containsEdge(link)
          && (link.back() == 0
              || (!kept.containsEdge(link.reversed()) && !extra.contains(link.reversed())))) {
        extra.add(link);
      }
    }
    return new DrawnLinks(layered, extra);
  }

  /**
   * What a transitive reduction removes. For 3,106 packages with 31,904 imports JGraphT's takes 1.5
   * s, and closing the same graph with bit sets 0.06 s.
   */
  private static List<Link> implied(DirectedAcyclicGraph<Card, Link> graph) {
    List<Card> order = new ArrayList<>();
    graph.iterator().forEachRemaining(order::add);
    Collections.reverse(order);
    Map<Card, Integer> numbers = new HashMap<>();
    List<BitSet> reached = new ArrayList<>();
    List<Link> implied = new ArrayList<>();
    for (Card card : order) {
      Set<Link> links = graph.outgoingEdgesOf(card);
      BitSet below = new BitSet();
      links.forEach(link -> below.or(reached.get(requireNonNull(numbers.get(link.to())))));
      for (Link link : links) {
        int number = requireNonNull(numbers.get(link.to()));
        if (below.get(number)) {
          implied.add(link);
        }
        below.set(number);
      }
      numbers.put(card, reached.size());
      reached.add(below);
    }
    return implied;
  }

  private static void keep(DirectedAcyclicGraph<Card, Link> kept, Link link) {
    try {
      kept.addEdge(link.from(), link.to(), link);
    } catch (GraphCycleProhibitedException e) {
      // Layers cannot hold it.
    }
  }

  private static boolean own(Card card) {
    return card.tone() == Tone.OWN;
  }
}
