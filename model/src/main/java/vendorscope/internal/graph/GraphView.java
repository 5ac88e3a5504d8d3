package vendorscope.internal.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.alg.TransitiveReduction;
import org.jgrapht.graph.DirectedAcyclicGraph;
import org.jgrapht.graph.GraphCycleProhibitedException;
import vendorscope.internal.project.GoPackage;

/** Cards and the links between them, before layout. */
public record GraphView(List<Card> cards, List<Link> links, Map<GoPackage, Card> cardOf) {
  /** With no more links than this beyond one for each card, the implied ones are drawn too. */
  private static final int FEW = 1;

  /** A link is slight if another into the same card is this many times as strong. */
  private static final int SLIGHT = 3;

  static GraphView of(ImportGraph graph, List<Card> cards) {
    Map<GoPackage, Card> cardOf = new HashMap<>();
    cards.forEach(card -> card.packages().forEach(each -> cardOf.put(each, card)));
    Map<List<Card>, Integer> counts = new LinkedHashMap<>();
    for (Card from : cards) {
      from.packages().stream()
          .flatMap(each -> graph.importsOf(each).stream())
          .map(cardOf::get)
          .filter(to -> to != null && !to.equals(from))
          .forEach(to -> counts.merge(List.of(from, to), 1, Integer::sum));
    }
    List<Link> links = new ArrayList<>();
    counts.forEach(
        (ends, count) ->
            links.add(
                new Link(
                    ends.get(0),
                    ends.get(1),
                    count,
                    counts.getOrDefault(List.of(ends.get(1), ends.get(0)), 0))));
    return new GraphView(cards, links, cardOf);
  }

  /** The cards that hold any of a subject's packages. */
  public Set<Card> cardsOf(Subject subject) {
    return subject.packages().stream()
        .map(cardOf::get)
        .filter(Objects::nonNull)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /**
   * The links that an overview draws: none that a longer path implies, and none that would close a
   * cycle, which folding makes common. Slight ones between folded cards go too, and the card of
   * everything else gets as few as will do. Whatever was reachable from the project's code still
   * is.
   */
  List<Link> backbone() {
    DirectedAcyclicGraph<Card, Link> forward = new DirectedAcyclicGraph<>(null, null, false);
    cards.forEach(forward::addVertex);
    List<Link> strongestFirst =
        links.stream()
            .sorted(
                Comparator.comparing((Link link) -> link.from().tone() == Card.Tone.GROUP)
                    .thenComparing(link -> -link.count()))
            .toList();
    for (Link link :
        Stream.concat(
                spanning(strongestFirst).stream(),
                strongestFirst.stream().filter(link -> !link.from().key().equals(FoldTree.ROOT)))
            .toList()) {
      try {
        forward.addEdge(link.from(), link.to(), link);
      } catch (GraphCycleProhibitedException e) {
        // It is drawn when one of its ends is selected.
      }
    }
    // Folded cards nearly all import each other a little, which would string them out in one line.
    for (Card card : cards) {
      List<Link> incoming = List.copyOf(forward.incomingEdgesOf(card));
      int most = incoming.stream().mapToInt(Link::count).max().orElse(0);
      incoming.stream()
          .filter(link -> link.count() * SLIGHT < most && link.from().folded() && card.folded())
          .forEach(forward::removeEdge);
    }
    List<Link> intoRest =
        strongestFirst.stream()
            .filter(link -> link.to().key().equals(FoldTree.ROOT) && forward.containsEdge(link))
            .toList();
    if (links.size() > cards.size() + FEW) {
      TransitiveReduction.INSTANCE.reduce(forward);
    }
    // Nearly every card imports something from the rest, so only its strongest link says anything.

    intoRest.forEach(forward::removeEdge);
    intoRest.stream().findFirst().ifPresent(link -> forward.addEdge(link.from(), link.to(), link));
    return links.stream().filter(forward::containsEdge).toList();
  }

  /**
   * One link into each card, growing outwards from the project's own, through a group only if it
   * must.
   */
  private List<Link> spanning(List<Link> preferred) {
    Set<Card> reached =
        cards.stream()
            .filter(card -> card.subject().own())
            .collect(Collectors.toCollection(HashSet::new));
    List<Link> tree = new ArrayList<>();
    for (boolean throughGroups = false; ; ) {
      boolean groupsToo = throughGroups;
      int before = tree.size();
      for (Link link : preferred) {
        boolean group = link.from().tone() == Card.Tone.GROUP;
        if ((!group || (groupsToo && tree.size() == before))
            && reached.contains(link.from())
            && reached.add(link.to())) {
          tree.add(link);
        }
      }
      if (tree.size() == before && throughGroups) {
        return tree;
      }
      throughGroups = tree.size() == before;
    }
  }
}
