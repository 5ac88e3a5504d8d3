package vendorscope.internal.view.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Progress;

/**
 * Makes a focus fit its room: the cards on the shortest paths stay, and the rest become a count.
 */
record Trimming(
    Folding folding, Focus focus, Set<String> shown, @Nullable Drawing earlier, Progress progress) {
  private static final String REST = "REST";

  /** More cards than this are a tangle in any room. */
  private static final int MOST = 30;

  Framing framing(Room room) {
    GraphView view = folding.view(shown);
    Supplier<Drawing> complete = () -> folding.draw(view, earlier, Progress.NONE);
    boolean opened = Framing.opened(shown, REST);
    if (opened || view.cards().size() <= MOST) {
      Drawing all = folding.draw(view, earlier, progress);
      if (opened || all.zoomToFit(room.width(), room.height()) >= Drawing.READABLE) {
        return Framing.whole(all);
      }
    }
    List<List<Card>> paths = paths(view);
    Set<Card> kept = expanded(view);
    kept.addAll(paths.get(0));
    Drawing best = draw(view, kept);
    // One path is drawn whole, even if that takes more than the room.
    Box allowed =
        best.bounds()
            .union(new Box(0, 0, room.width() / Drawing.LEGIBLE, room.height() / Drawing.LEGIBLE));
    for (List<Card> path : paths.subList(1, Math.min(MOST, paths.size()))) {
      Set<Card> more = new HashSet<>(kept);
      if (more.addAll(path)) {
        Drawing next = draw(view, more);
        if (allowed.contains(next.bounds())) {
          kept = more;
          best = next;
        }
      }
    }
    Set<Card> counts =
        best.view().cards().stream()
            .filter(card -> card.key().equals(REST))
            .collect(Collectors.toSet());
    return counts.isEmpty()
        ? Framing.whole(best)
        : new Framing(
            best,
            counts,
            Set.of(),
            false,
            ("The count holds what does not fit. " + best.rule()).strip(),
            complete);
  }

  /** The cards that the user has asked for. */
  private Set<Card> expanded(GraphView view) {
    Set<String> first = folding.first();
    return view.cards().stream()
        .filter(card -> shown.contains(card.key()) && !first.contains(card.key()))
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** What to draw, the most telling first: the shortest paths, then each card by its distance. */
  private List<List<Card>> paths(GraphView view) {
    ImportGraph graph = folding.graph();
    Set<GoPackage> seeds = focus.seeds(graph.project());
    List<GoPackage> inOrder =
        view.cards().stream()
            .flatMap(card -> card.packages().stream())
            .filter(seeds::contains)
            .toList();
    List<List<GoPackage>> chains = new ArrayList<>();
    Subject other = focus.other();
    if (other != null) {
      chains.add(
          Stream.concat(
                  shortest(focus.subject(), other).stream(),
                  shortest(other, focus.subject()).stream())
              .toList());
    } else if (focus.up() == ImportGraph.UNLIMITED && !inOrder.isEmpty()) {
      // Each copy has its own way into the build.
      chains.add(
          inOrder.stream().collect(Collectors.groupingBy(GoPackage::copy)).values().stream()
              .flatMap(ofCopy -> graph.shortestChainTo(ofCopy).stream())
              .toList());
      chains.addAll(graph.shipping().chainsFor(inOrder).to(inOrder, MOST / 2));
    } else {
      chains.add(inOrder.stream().limit(1).toList());
    }
    List<List<Card>> paths = new ArrayList<>();
    chains.forEach(chain -> paths.add(List.copyOf(view.cardsOf(chain))));
    Map<Card, List<Card>> linked = new HashMap<>();
    for (Link link : view.links()) {
      linked.computeIfAbsent(link.from(), key -> new ArrayList<>()).add(link.to());
      linked.computeIfAbsent(link.to(), key -> new ArrayList<>()).add(link.from());
    }
    BreadthFirst<Card> search =
        new BreadthFirst<>(view.cardsOf(inOrder), card -> linked.getOrDefault(card, List.of()));
    while (search.hasNext()) {
      paths.add(search.pathTo(search.next()));
    }
    return paths.stream().distinct().toList();
  }

  private List<GoPackage> shortest(Subject from, Subject to) {
    Set<GoPackage> ends = new HashSet<>(to.packages());
    BreadthFirst<GoPackage> search =
        new BreadthFirst<>(from.packages(), folding.graph()::importsOf);
    while (search.hasNext()) {
      GoPackage next = search.next();
      if (ends.contains(next)) {
        return search.pathTo(next);
      }
    }
    return List.of();
  }

  private Drawing draw(GraphView view, Set<Card> kept) {
    List<Card> cards = new ArrayList<>(view.cards().stream().filter(kept::contains).toList());
    List<Card> rest = view.cards().stream().filter(card -> !kept.contains(card)).toList();
    cards.addAll(
        rest.size() <= 1 ? rest : List.of(Framing.count(REST, rest.size() + " more", rest)));
    return folding.draw(GraphView.of(folding.graph(), cards), earlier, progress);
  }
}
