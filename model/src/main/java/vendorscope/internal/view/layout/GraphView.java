package vendorscope.internal.view.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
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
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.GoPackage;

/** Cards and the links between them, before layout. */
public record GraphView(List<Card> cards, List<Link> links, Map<GoPackage, Card> cardOf) {
  public static GraphView of(ImportGraph graph, List<Card> cards) {
    Map<GoPackage, Card> cardOf = new HashMap<>();
    cards.forEach(card -> card.packages().forEach(each -> cardOf.put(each, card)));
    Map<Card, Map<Card, Integer>> counts = new LinkedHashMap<>();
    for (Card from : cards) {
      Map<Card, Integer> imported = new LinkedHashMap<>();
      for (GoPackage importer : from.packages()) {
        for (GoPackage each : graph.importsOf(importer)) {
          Card to = cardOf.get(each);
          if (to != null && !to.equals(from)) {
            imported.merge(to, 1, Integer::sum);
          }
        }
      }
      counts.put(from, imported);
    }
    List<Link> links = new ArrayList<>();
    counts.forEach(
        (from, imported) ->
            imported.forEach(
                (to, count) ->
                    links.add(
                        new Link(
                            from,
                            to,
                            count,
                            requireNonNull(counts.get(to)).getOrDefault(from, 0)))));
    return new GraphView(cards, links, cardOf);
  }

  /** The cards that hold any of some packages. */
  public Set<Card> cardsOf(Collection<GoPackage> packages) {
    return packages.stream()
        .map(cardOf::get)
        .filter(Objects::nonNull)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  public Set<Card> cardsOf(Subject subject) {
    return cardsOf(subject.packages());
  }

  /** The cards that stand for a subject or a part of it, rather than for a fold that holds it. */
  public Set<Card> ownCardsOf(Subject subject) {
    Set<GoPackage> held = new HashSet<>(subject.packages());
    return cardsOf(subject).stream()
        .filter(card -> held.containsAll(card.subject().packages()))
        .collect(Collectors.toSet());
  }

  /** The project's own cards, then those with a warning or a pin, then the most connected. */
  List<Card> byImportance() {
    Map<Card, Integer> imports = new HashMap<>();
    for (Link link : links) {
      imports.merge(link.from(), link.count(), Integer::sum);
      imports.merge(link.to(), link.count(), Integer::sum);
    }
    return cards.stream()
        .sorted(
            Comparator.comparing((Card card) -> card.tone() != Tone.OWN)
                .thenComparing(card -> !card.notable())
                .thenComparing(card -> -imports.getOrDefault(card, 0)))
        .toList();
  }
}
