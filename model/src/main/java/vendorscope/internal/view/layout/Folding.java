package vendorscope.internal.view.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.view.layout.Fold.Kind;

/**
 * Folds a scope's packages into cards. A view is a set of keys, those of the folds that are shown:
 * each package goes on the card of the nearest shown fold above it.
 */
public final class Folding {
  /** How many cards opening one adds at most; the rest stay in it for the next time. */
  private static final int PAGE = 12;

  private final ImportGraph graph;
  private final Scope scope;
  private final FoldTree tree;
  private final Set<GoPackage> seeds;
  private final Importance importance;
  private final Set<String> unfolded;

  public Folding(ImportGraph graph, Scope scope) {
    this.graph = graph;
    this.scope = scope;
    tree = new FoldTree(graph, scope.visible(graph));
    seeds = scope.focus() == null ? Set.of() : scope.focus().seeds(graph.project());
    importance = new Importance(graph, seeds);
    unfolded =
        Set.copyOf(
            keys(
                tree.all().stream()
                    .filter(fold -> fold.kind == (scope.packages() ? Kind.PACKAGE : Kind.COPY))));
  }

  /** Every copy, or every package, on a card of its own. */
  public Set<String> unfolded() {
    return unfolded;
  }

  /** The view of at most {@code budget} cards that says the most. */
  public Set<String> overview(int budget) {
    Set<String> everything = unfolded();
    if (everything.size() <= budget) {
      return everything;
    }
    Set<String> shown =
        keys(
            tree.root.children.stream()
                .filter(fold -> fold.kind == Kind.OWN || fold.kind == Kind.COPY));
    List<Fold> seeded =
        tree.all().stream()
            .filter(
                fold ->
                    fold.kind == (scope.packages() ? Kind.PACKAGE : Kind.COPY)
                        && fold.packages.stream().anyMatch(seeds::contains))
            .toList();
    fill(shown, seeded.stream(), budget / 2);
    if (scope.packages()) {
      fill(
          shown,
          tree.all().stream()
              .filter(fold -> fold.kind == Kind.PACKAGE && importance.of(fold) >= 300),
          budget * 2 / 3);
    }
    // A workspace's modules, or the top folders of the project's code, get a share of the room.
    fill(
        shown,
        tree.all().stream().filter(this::ownPart),
        scope.packages() ? budget * 2 / 3 : budget / 3);
    fill(
        shown,
        tree.all().stream().filter(fold -> fold.kind == Kind.DEPENDENCY || fold.kind == Kind.OWNER),
        budget);
    return shown;
  }

  private boolean ownPart(Fold fold) {
    Kind above = fold.parent == null ? Kind.REST : fold.parent.kind;
    return fold.packages.get(0).origin() == Origin.LOCAL
        && (above == Kind.OWN || (scope.packages() && above == Kind.COPY));
  }

  private void fill(Set<String> shown, Stream<Fold> candidates, int budget) {
    for (Fold fold : candidates.sorted(importance.highestFirst()).limit(4L * budget).toList()) {
      if (shown.add(fold.key) && cards(shown) > budget) {
        shown.remove(fold.key);
        return;
      }
    }
  }

  /** The view with a card opened: a group into its members, a dependency into its packages. */
  public Set<String> open(Set<String> shown, Card card) {
    Set<String> next = new HashSet<>(shown);
    Set<GoPackage> held = new HashSet<>(card.packages());
    List<Fold> parts = parts(foldOf(card.packages()), held);
    next.addAll(
        keys(
            parts.stream()
                .sorted(importance.highestFirst())
                .limit(parts.size() <= PAGE + 2 ? parts.size() : PAGE)));
    return next;
  }

  private static List<Fold> parts(Fold fold, Set<GoPackage> held) {
    return fold.children.stream()
        .filter(child -> child.packages.stream().anyMatch(held::contains))
        .flatMap(
            child -> child.kind == Kind.BEHIND ? parts(child, held).stream() : Stream.of(child))
        .toList();
  }

  /** The view with a card and its siblings folded back into what holds them. */
  public Set<String> close(Set<String> shown, Card card) {
    Fold own = foldOf(card.packages());
    Fold holder =
        own.upwards()
            .filter(
                fold -> fold.packages.size() > card.packages().size() && fold.kind != Kind.BEHIND)
            .findFirst()
            .orElse(own);
    Set<String> next = new HashSet<>(shown);
    if (holder.kind == Kind.REST) {
      // Folding everything at the top would leave one card; this one alone joins the rest.
      own.upwards().filter(fold -> fold.kind != Kind.OWN).forEach(fold -> next.remove(fold.key));
      return next;
    }
    next.removeIf(
        key -> tree.get(key).filter(fold -> fold.common(holder).equals(holder)).isPresent());
    next.add(holder.key);
    return next;
  }

  /** The view with a subject on cards of its own. */
  public Set<String> reveal(Set<String> shown, Subject subject) {
    Set<String> next = new HashSet<>(shown);
    List<GoPackage> drawn = subject.packages().stream().filter(tree.leaves()::containsKey).toList();
    if (subject.kind() != Subject.Kind.GROUP) {
      boolean whole = !subject.kind().insideCopy();
      for (List<GoPackage> part :
          drawn.stream().collect(Collectors.groupingBy(GoPackage::copy)).values()) {
        Fold fold = foldOf(part);
        next.add((whole ? copyAbove(fold) : fold).key);
      }
    }
    return next;
  }

  public GraphView view(Set<String> shown) {
    Map<Fold, List<GoPackage>> contents = new LinkedHashMap<>();
    assign(shown).forEach((fold, packages) -> contents.put(narrowest(fold, packages), packages));
    return GraphView.of(graph, new CardMaker(graph, scope.packages()).cards(contents));
  }

  /** A group with one member left is drawn as that member. */
  private Fold narrowest(Fold shown, List<GoPackage> packages) {
    Fold common = foldOf(packages);
    if (!common.kind.insideCopy() || scope.packages() || shown.kind.insideCopy()) {
      return common;
    }
    return copyAbove(common);
  }

  private static Fold copyAbove(Fold fold) {
    return fold.upwards().filter(above -> above.kind == Kind.COPY).findFirst().orElse(fold);
  }

  private Fold foldOf(List<GoPackage> packages) {
    return packages.stream()
        .map(tree.leaves()::get)
        .filter(Objects::nonNull)
        .reduce(Fold::common)
        .orElse(tree.root);
  }

  /** How many cards a view has: a fold gets none if those below it take all its packages. */
  private long cards(Set<String> shown) {
    Map<Fold, Integer> held = new HashMap<>(Map.of(tree.root, tree.root.packages.size()));
    for (String key : shown) {
      Fold fold = tree.get(key).orElseThrow();
      held.merge(fold, fold.packages.size(), Integer::sum);
      held.merge(holder(requireNonNull(fold.parent), shown), -fold.packages.size(), Integer::sum);
    }
    return held.values().stream().filter(size -> size > 0).count();
  }

  /** The nearest shown fold at or above one. */
  private static Fold holder(Fold start, Set<String> shown) {
    Fold fold = start;
    while (fold.parent != null && !shown.contains(fold.key)) {
      fold = fold.parent;
    }
    return fold;
  }

  private Map<Fold, List<GoPackage>> assign(Set<String> shown) {
    Map<Fold, List<GoPackage>> cards = new LinkedHashMap<>();
    tree.leaves()
        .forEach(
            (single, leaf) ->
                cards.computeIfAbsent(holder(leaf, shown), key -> new ArrayList<>()).add(single));
    return cards;
  }

  private static Set<String> keys(Stream<Fold> folds) {
    return folds.map(fold -> fold.key).collect(Collectors.toCollection(HashSet::new));
  }
}
