package vendorscope.internal.view.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.view.layout.Fold.Kind;

/**
 * Folds a scope's packages into cards. Every copy has a card. A view is the set of keys of the
 * folders and packages that have one too: each package goes on the nearest card above it.
 */
public final class Folding {
  /** A project with more copies than this does not fit a window as a graph. */
  private static final int SMALL = 24;

  /** The most packages that get a card each without being asked for. */
  private static final int FEW_PACKAGES = 40;

  private final ImportGraph graph;
  private final Scope scope;
  private final FoldTree tree;
  private final Set<GoPackage> seeds;

  public Folding(ImportGraph graph, Scope scope) {
    this.graph = graph;
    this.scope = scope;
    tree = new FoldTree(scope.visible(graph));
    seeds = scope.focus() == null ? Set.of() : scope.focus().seeds(graph.project());
  }

  /** Whether the whole graph has few enough cards to be a first view. */
  public static boolean small(Project project) {
    return project.packages().values().stream()
            .filter(each -> each.origin() != Origin.STANDARD)
            .map(GoPackage::copy)
            .distinct()
            .count()
        <= SMALL;
  }

  /** Every copy, or every package, on a card of its own. */
  public Set<String> unfolded() {
    return scope.packages() ? keys(tree.all(Kind.PACKAGE)) : Set.of();
  }

  /**
   * The view to begin with. Of many packages only those in focus get a card, and the project's own
   * code is opened by one level.
   */
  public Set<String> first() {
    if (!scope.packages() || tree.leaves().size() <= FEW_PACKAGES) {
      return unfolded();
    }
    List<Fold> own =
        tree.all(Kind.COPY).filter(fold -> fold.packages.get(0).origin() == Origin.LOCAL).toList();
    Set<String> shown = keys(own.size() == 1 ? own.get(0).children.stream() : Stream.empty());
    if (seeds.size() <= FEW_PACKAGES) {
      shown.addAll(keys(seeds.stream().map(tree.leaves()::get).filter(Objects::nonNull)));
    }
    return shown;
  }

  /** The view with a card opened into its folders and packages. */
  public Set<String> open(Set<String> shown, Card card) {
    Set<String> next = keys(foldOf(card.packages()).children.stream());
    next.addAll(shown);
    return next;
  }

  /** The view with a card and its siblings folded back into what holds them. */
  public Set<String> close(Set<String> shown, Card card) {
    Fold own = foldOf(card.packages());
    Fold holder =
        own.upwards()
            .filter(fold -> fold.packages.size() > card.packages().size())
            .findFirst()
            .orElse(own);
    Set<String> next = new HashSet<>(shown);
    next.removeIf(
        key -> tree.get(key).filter(fold -> fold.upwards().anyMatch(holder::equals)).isPresent());
    next.add(holder.key);
    return next;
  }

  /** The view with a subject on cards of its own. */
  public Set<String> reveal(Set<String> shown, Subject subject) {
    Set<String> next = new HashSet<>(shown);
    if (subject.kind().insideCopy()) {
      subject.packages().stream()
          .filter(tree.leaves()::containsKey)
          .collect(Collectors.groupingBy(GoPackage::copy))
          .values()
          .forEach(part -> next.add(foldOf(part).key));
    }
    return next;
  }

  public GraphView view(Set<String> shown) {
    Map<Fold, List<GoPackage>> held = new LinkedHashMap<>();
    tree.leaves()
        .forEach(
            (single, leaf) ->
                held.computeIfAbsent(holder(leaf, shown), key -> new ArrayList<>()).add(single));
    Map<Fold, List<GoPackage>> contents = new LinkedHashMap<>();
    // A folder with one package left is drawn as that package.
    held.forEach(
        (fold, packages) ->
            contents.put(
                scope.packages() || fold.kind != Kind.COPY ? foldOf(packages) : fold, packages));
    return GraphView.of(graph, new CardMaker(graph, scope.packages()).cards(contents));
  }

  /** Lays out a view; after an earlier drawing, in its order. */
  public Drawing draw(Set<String> shown, @Nullable Drawing earlier, Progress progress) {
    return draw(view(shown), earlier, progress);
  }

  ImportGraph graph() {
    return graph;
  }

  Scope scope() {
    return scope;
  }

  Drawing draw(GraphView view, @Nullable Drawing earlier, Progress progress) {
    Focus focus = scope.focus();
    boolean neighbours =
        focus != null && focus.other() == null && focus.up() <= 1 && focus.down() <= 1;
    return LayeredLayout.of(
        view, DrawnLinks.of(view, view.cardsOf(seeds), neighbours), earlier, progress);
  }

  private Fold foldOf(List<GoPackage> packages) {
    return packages.stream()
        .map(tree.leaves()::get)
        .filter(Objects::nonNull)
        .reduce(Fold::common)
        .orElseThrow();
  }

  /** The nearest fold with a card at or above one. */
  private static Fold holder(Fold start, Set<String> shown) {
    Fold fold = start;
    while (fold.parent != null && !shown.contains(fold.key)) {
      fold = fold.parent;
    }
    return fold;
  }

  private static Set<String> keys(Stream<Fold> folds) {
    return folds.map(fold -> fold.key).collect(Collectors.toCollection(HashSet::new));
  }
}
