package vendorscope.internal.view.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jgrapht.graph.DirectedAcyclicGraph;
import org.jgrapht.graph.GraphCycleProhibitedException;
import vendorscope.internal.graph.Tone;

/**
 * Chooses the links that an overview draws: none that a longer path implies, and none that would
 * close a cycle, which folding makes common. Slight ones between folded cards go too, and the card
 * of everything else gets as few as will do. Whatever was reachable from the project's code still
 * is.
 */
final class OverviewLinks {
  /** With no more links than this beyond one for each card, the implied ones are drawn too. */
  private static final int FEW = 1;

  /** A link is slight if another into the same card is this many times as strong. */
  private static final int SLIGHT = 3;

  private final GraphView view;
  private final List<Link> strongestFirst;
  private final DirectedAcyclicGraph<Card, Link> kept =
      new DirectedAcyclicGraph<>(null, null, false);

  private OverviewLinks(GraphView view) {
    this.view = view;
    strongestFirst =
        view.links().stream()
            .sorted(
                Comparator.comparing(OverviewLinks::leavesGroup)
                    .thenComparing(link -> -link.count()))
            .toList();
    view.cards().forEach(kept::addVertex);
  }

  static List<Link> of(GraphView view) {
    return new OverviewLinks(view).choose();
  }

  private List<Link> choose() {
    spanning().forEach(this::keep);
    strongestFirst.stream().filter(link -> !rest(link.from())).forEach(this::keep);
    view.cards().stream().filter(Card::folded).forEach(this::dropSlightLinksInto);
    List<Link> intoRest =
        strongestFirst.stream().filter(link -> rest(link.to()) && kept.containsEdge(link)).toList();
    if (view.links().size() > view.cards().size() + FEW) {
      dropImplied();
    }
    // Nearly every card imports something from the rest, so only its strongest link says anything.
    intoRest.forEach(kept::removeEdge);
    intoRest.stream().findFirst().ifPresent(this::keep);
    return view.links().stream().filter(kept::containsEdge).toList();
  }

  /**
   * Picks one link into each card, the strongest first, growing outwards from the project's own
   * cards. A link out of a group is taken only if no other leads on.
   */
  private List<Link> spanning() {
    Set<Card> reached =
        view.cards().stream()
            .filter(card -> card.subject().own())
            .collect(Collectors.toCollection(HashSet::new));
    Predicate<Link> leadsOn = link -> reached.contains(link.from()) && !reached.contains(link.to());
    List<Link> tree = new ArrayList<>();
    // Links that leave a group sort last, so one is first only when no other leads on.
    Supplier<Optional<Link>> next = () -> strongestFirst.stream().filter(leadsOn).findFirst();
    for (Optional<Link> first = next.get(); first.isPresent(); first = next.get()) {
      for (Link link : strongestFirst) {
        if ((link.equals(first.get()) || !leavesGroup(link)) && leadsOn.test(link)) {
          reached.add(link.to());
          tree.add(link);
        }
      }
    }
    return tree;
  }

  /**
   * Folded cards nearly all import each other a little, which would string them out in one line.
   */
  private void dropSlightLinksInto(Card card) {
    List<Link> incoming = List.copyOf(kept.incomingEdgesOf(card));
    int most = incoming.stream().mapToInt(Link::count).max().orElse(0);
    incoming.stream()
        .filter(link -> link.count() * SLIGHT < most && link.from().folded())
        .forEach(kept::removeEdge);
  }

  /**
   * A transitive reduction. For 3,106 packages with 31,904 imports JGraphT's takes 1.5 s, and
   * closing the same graph with bit sets 0.06 s.
   */
  private void dropImplied() {
    List<Card> order = new ArrayList<>();
    kept.iterator().forEachRemaining(order::add);
    Collections.reverse(order);
    Map<Card, Integer> numbers = new HashMap<>();
    List<BitSet> reached = new ArrayList<>();
    for (Card card : order) {
      List<Link> links = List.copyOf(kept.outgoingEdgesOf(card));
      BitSet below = new BitSet();
      links.forEach(link -> below.or(reached.get(requireNonNull(numbers.get(link.to())))));
      for (Link link : links) {
        int number = requireNonNull(numbers.get(link.to()));
        if (below.get(number)) {
          kept.removeEdge(link);
        }
        below.set(number);
      }
      numbers.put(card, reached.size());
      reached.add(below);
    }
  }

  private void keep(Link link) {
    try {
      kept.addEdge(link.from(), link.to(), link);
    } catch (GraphCycleProhibitedException e) {
      // It is drawn when one of its ends is selected.
    }
  }

  private static boolean leavesGroup(Link link) {
    return link.from().tone() == Tone.GROUP;
  }

  private static boolean rest(Card card) {
    return card.key().equals(FoldTree.ROOT);
  }
}
