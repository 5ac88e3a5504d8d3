package vendorscope.internal.view.map;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.GraphView;

/**
 * What stands out on a map, for a name that is selected or pointed at.
 *
 * @param chosen its cards, and those of its twins if it is a duplicate
 * @param way the dependencies that bring those, and the cards on the shortest chain to each
 * @param lines the lines that lead to them
 */
public record MapEmphasis(
    Set<Card> chosen,
    Set<Card> importers,
    Set<Card> imports,
    Set<Card> way,
    Set<DependencyMap.Line> lines) {
  public static final MapEmphasis NONE =
      new MapEmphasis(Set.of(), Set.of(), Set.of(), Set.of(), Set.of());

  public static MapEmphasis of(DependencyMap map, Subject subject) {
    ImportGraph graph = map.graph();
    GraphView view = map.view();
    Set<Card> itself = view.cardsOf(subject);
    if (itself.isEmpty()) {
      return NONE;
    }
    Set<GoPackage> targets = new LinkedHashSet<>(subject.packages());
    Set<Card> way = new HashSet<>();
    if (subject.kind() != Subject.Kind.GROUP && !subject.own()) {
      graph
          .duplicates()
          .among(subject.packages())
          .forEach(duplicate -> targets.addAll(duplicate.packages()));
      targets.stream()
          .collect(Collectors.groupingBy(GoPackage::copy))
          .forEach(
              (copy, packages) -> {
                graph.chainsTo(packages, 1).forEach(chain -> way.addAll(view.cardsOf(chain)));
                Set<Copy> bringers = Set.copyOf(map.bringers().of(copy));
                view.cardOf()
                    .forEach(
                        (each, card) -> {
                          if (bringers.contains(each.copy())) {
                            way.add(card);
                          }
                        });
              });
    }
    Set<Card> chosen = view.cardsOf(targets);
    return new MapEmphasis(
        chosen,
        neighbours(view, subject, itself, graph::importersOf),
        neighbours(view, subject, itself, graph::importsOf),
        way,
        chosen.stream().flatMap(card -> map.wayTo(card).stream()).collect(Collectors.toSet()));
  }

  /** Whether a card has nothing to do with what stands out. */
  boolean fades(Card card) {
    return !chosen.isEmpty()
        && !chosen.contains(card)
        && !importers.contains(card)
        && !imports.contains(card)
        && !way.contains(card);
  }

  private static Set<Card> neighbours(
      GraphView view,
      Subject subject,
      Set<Card> itself,
      Function<GoPackage, List<GoPackage>> next) {
    Set<Card> cards =
        view.cardsOf(
            subject.packages().stream()
                .filter(view.cardOf()::containsKey)
                .flatMap(each -> next.apply(each).stream())
                .toList());
    cards.removeAll(itself);
    return cards;
  }
}
