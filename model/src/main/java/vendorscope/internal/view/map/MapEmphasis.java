package vendorscope.internal.view.map;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.GraphView;
import vendorscope.internal.view.paint.Lens;
import vendorscope.internal.view.paint.Palette;
import vendorscope.internal.view.paint.Surface;

/**
 * What stands out on a chart.
 *
 * @param chosen the cards of what is selected, pointed at or lit, with the twins of a duplicate
 * @param way what leads to those; for a program, what it links
 * @param inside the cards in a chosen frame
 * @param affected what a change in the chosen ones can reach
 */
public record MapEmphasis(
    Set<Card> chosen,
    Set<Card> importers,
    Set<Card> imports,
    Set<Card> way,
    Set<Card> inside,
    Set<Card> affected) {
  public static final MapEmphasis NONE =
      new MapEmphasis(Set.of(), Set.of(), Set.of(), Set.of(), Set.of(), Set.of());

  /** Just some cards. */
  public static MapEmphasis of(GraphView view, Set<Card> chosen) {
    return new MapEmphasis(
        chosen,
        Set.of(),
        Set.of(),
        Set.of(),
        view.cardsOf(chosen.stream().flatMap(card -> card.packages().stream()).toList()),
        Set.of());
  }

  /** The same, with what imports a subject and what that imports. */
  public MapEmphasis withNeighbours(ImportGraph graph, GraphView view, Subject subject) {
    Set<Card> itself = view.cardsOf(subject);
    return new MapEmphasis(
        chosen,
        neighbours(view, subject, itself, graph::importersOf),
        neighbours(view, subject, itself, graph::importsOf),
        way,
        inside,
        affected);
  }

  public MapEmphasis withImporters(Set<Card> cards) {
    return new MapEmphasis(chosen, cards, imports, way, inside, affected);
  }

  public MapEmphasis withWay(Set<Card> cards) {
    return new MapEmphasis(chosen, importers, imports, cards, inside, affected);
  }

  public MapEmphasis withAffected(Set<Card> cards) {
    return new MapEmphasis(chosen, importers, imports, way, inside, cards);
  }

  /** The colours of a card that a change reaches. */
  public static Lens.Key tint(String words, Palette palette) {
    return new Lens.Key(
        words,
        palette.faded(palette.importer(), 0.84),
        new Surface.Pen(palette.faded(palette.importer(), 0.5), 1, false));
  }

  /** The outline of a card that stands out. */
  public Optional<Surface.Pen> outline(Card card, Palette palette) {
    if (chosen.contains(card)) {
      return Optional.of(new Surface.Pen(palette.accent(), 2.6, false));
    }
    if (importers.contains(card) || imports.contains(card)) {
      return Optional.of(
          new Surface.Pen(
              importers.contains(card) ? palette.importer() : palette.imported(), 1.6, false));
    }
    return way.contains(card)
        ? Optional.of(new Surface.Pen(palette.accent(), 1.3, false))
        : Optional.empty();
  }

  /** On the map, the way to a dependency is its bringers and the shortest chain to each copy. */
  static MapEmphasis of(DependencyMap map, Subject subject) {
    ImportGraph graph = map.graph();
    GraphView view = map.view();
    if (view.cardsOf(subject).isEmpty()) {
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
                way.addAll(view.cardsOf(graph.shortestChainTo(packages)));
                Set<Copy> bringers = Set.copyOf(map.bringers().of(copy));
                for (Card card : view.cards()) {
                  if (holdsAny(card, bringers)) {
                    way.add(card);
                  }
                }
              });
    }
    return of(view, view.cardsOf(targets)).withNeighbours(graph, view, subject).withWay(way);
  }

  /** Whether a card has nothing to do with what stands out. */
  public boolean fades(Card card) {
    return !(chosen.isEmpty() && importers.isEmpty() && affected.isEmpty())
        && !affected.contains(card)
        && !chosen.contains(card)
        && !inside.contains(card)
        && !importers.contains(card)
        && !imports.contains(card)
        && !way.contains(card);
  }

  private static boolean holdsAny(Card card, Set<Copy> copies) {
    Copy only = card.subject().copy();
    return only != null
        ? copies.contains(only)
        : card.packages().stream().anyMatch(each -> copies.contains(each.copy()));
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
