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
  /** With no more cards than this, every link is drawn. */
  private static final int FEW = 12;

  static GraphView of(ImportGraph graph, List<Card> cards) {
    Map<GoPackage, Card> cardOf = new HashMap<>();
    cards.forEach(card -> card.packages().forEach(each -> cardOf.put(each, card)));
    List<Link> links = new ArrayList<>();
    for (Card from : cards) {
      Map<Card, Integer> counts = new LinkedHashMap<>();
      from.packages().stream()
          .flatMap(each -> graph.importsOf(each).stream())
          .map(cardOf::get)
          .filter(to -> to != null && !to.equals(from))
          .forEach(to -> counts.merge(to, 1, Integer::sum));
      counts.forEach((to, count) -> links.add(new Link(from, to, count)));
    }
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
   * cycle, which folding makes common. Whatever was reachable from the project's code still is.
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
        Stream.concat(spanning(strongestFirst).stream(), strongestFirst.stream()).toList()) {
      try {
        forward.addEdge(link.from(), link.to(), link);
      } catch (GraphCycleProhibitedException e) {
        // It is drawn when one of its ends is selected.
      }
    }
    if (cards.size() > FEW) {
      TransitiveReduction.INSTANCE.reduce(forward);
    }
    return links.stream().filter(forward::containsEdge).toList();
  }

  /** One link into each card, growing outwards from the project's own. */
  private List<Link> spanning(List<Link> preferred) {
    Set<Card> reached =
        cards.stream()
            .filter(card -> card.subject().own())
            .collect(Collectors.toCollection(HashSet::new));
    List<Link> tree = new ArrayList<>();
    int before = -1;
    while (tree.size() > before) {
      before = tree.size();
      preferred.stream()
          .filter(link -> reached.contains(link.from()) && reached.add(link.to()))
          .forEach(tree::add);
    }
    return tree;
  }
}
