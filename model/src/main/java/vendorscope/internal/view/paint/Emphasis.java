package vendorscope.internal.view.paint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Drawing;
import vendorscope.internal.view.layout.GraphView;
import vendorscope.internal.view.layout.Link;

/**
 * What stands out in a picture.
 *
 * @param cards the selected cards
 * @param chains the links by which the project reaches them, or a link that is itself selected
 * @param near their other links, including those that an overview leaves out
 */
public record Emphasis(Set<Card> cards, Set<Link> chains, Set<Link> near) {
  /** The links of more cards than this would be most of the picture. */
  private static final int FEW = 3;

  public static final Emphasis NONE = new Emphasis(Set.of(), Set.of(), Set.of());

  public static Emphasis of(Link link) {
    return new Emphasis(Set.of(), Set.of(link), Set.of());
  }

  /**
   * A subject, with the shortest chain to each of its copies; for a duplicate, to its twins too.
   */
  public static Emphasis of(ImportGraph graph, GraphView view, Subject subject) {
    Set<Card> cards = view.cardsOf(subject);
    List<Duplicate> duplicates =
        subject.kind() == Subject.Kind.GROUP || subject.own()
            ? List.of()
            : graph.duplicates().among(subject.packages());
    Set<GoPackage> targets =
        new LinkedHashSet<>(subject.kind() == Subject.Kind.GROUP ? List.of() : subject.packages());
    duplicates.forEach(duplicate -> targets.addAll(duplicate.packages()));
    Map<Card, Set<Card>> steps = new HashMap<>();
    for (List<GoPackage> ofCopy :
        targets.stream().collect(Collectors.groupingBy(GoPackage::copy)).values()) {
      List<Card> through =
          graph.shortestChainTo(ofCopy).stream()
              .map(view.cardOf()::get)
              .filter(Objects::nonNull)
              .toList();
      for (int i = 1; i < through.size(); i++) {
        steps.computeIfAbsent(through.get(i - 1), key -> new HashSet<>()).add(through.get(i));
      }
    }
    Set<Link> chains = new HashSet<>();
    Set<Link> near = new HashSet<>();
    for (Link link : view.links()) {
      Set<Card> next = steps.get(link.from());
      if (next != null && next.contains(link.to())) {
        chains.add(link);
      }
      if (cards.size() <= FEW && link.touches(cards)) {
        near.add(link);
      }
    }
    return new Emphasis(cards, chains, near);
  }

  /** The links on show: a drawing's own, and then those that only this emphasis brings out. */
  public List<Link> links(Drawing drawing) {
    List<Link> links = new ArrayList<>(drawing.routes().keySet());
    Stream.concat(near.stream(), chains.stream())
        .distinct()
        .filter(link -> !drawing.routes().containsKey(link))
        .forEach(links::add);
    return links;
  }
}
