package vendorscope.internal.view.map;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import vendorscope.internal.graph.Bringers;
import vendorscope.internal.graph.Holders;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Owners;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.graph.Shipping;
import vendorscope.internal.graph.ShortNames;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Folding;
import vendorscope.internal.view.layout.GraphView;
import vendorscope.internal.view.layout.Link;

/** What a map is made from, whatever its shape: a card for each copy, and who brings each. */
final class MapContent {
  final ImportGraph graph;
  final Bringers bringers;
  final Map<String, String> names;
  final Card own;

  /** The notable first, then the most imported. */
  final List<Card> cards;

  /** Those of the cards that do not ship, in the same order. */
  final Set<Card> aside = new LinkedHashSet<>();

  /** Who brings what within the lanes, which leave out what does not ship. */
  final Bringers inLanes;

  private final Map<Card, List<Link>> linksInto = new HashMap<>();
  private final Owners owners;
  private final Holders holders;
  private final Set<Copy> holding = new HashSet<>();

  MapContent(ImportGraph graph, Scope scope) {
    this.graph = graph;
    GraphView view = new Folding(graph, Scope.WHOLE.withProgram(scope.program())).view(Set.of());
    Set<GoPackage> visible = view.cardOf().keySet();
    bringers = scope.program() == null ? graph.bringers() : new Bringers(graph, visible);
    Shipping shipping = graph.shipping();
    GoPackage program =
        scope.program() == null ? null : graph.project().packages().get(scope.program());
    List<GoPackage> laned =
        visible.stream()
            .filter(each -> shipping.ships(each) || (program != null && !shipping.ships(program)))
            .toList();
    inLanes = laned.size() == visible.size() ? bringers : new Bringers(graph, laned);
    holders = new Holders(laned);
    Map<Card, Integer> imported = new HashMap<>();
    for (Link link : view.links()) {
      imported.merge(link.to(), link.count(), Integer::sum);
      linksInto.computeIfAbsent(link.to(), key -> new ArrayList<>()).add(link);
    }
    cards =
        view.cards().stream()
            .filter(card -> !card.subject().own())
            .sorted(
                Comparator.comparing((Card card) -> !card.has(Tone.MISSING))
                    .thenComparing(card -> !card.duplicate())
                    .thenComparing(card -> !card.has(Tone.PINNED))
                    .thenComparing(card -> -bringers.imports(copy(card)))
                    .thenComparing(card -> -imported.getOrDefault(card, 0)))
            .toList();
    Set<Copy> lanedCopies = laned.stream().map(GoPackage::copy).collect(Collectors.toSet());
    cards.stream().filter(card -> !lanedCopies.contains(copy(card))).forEach(aside::add);
    List<String> paths = cards.stream().map(card -> card.subject().name()).toList();
    owners = new Owners(paths);
    names = ShortNames.of(paths);
    cards.forEach(card -> holderOf(card).ifPresent(holding::add));
    own = own(graph.project(), view.cards().stream().filter(card -> card.subject().own()).toList());
  }

  static Copy copy(Card card) {
    return requireNonNull(card.subject().copy());
  }

  boolean direct(Card card) {
    return inLanes.isDirect(copy(card));
  }

  /** The dependency in whose vendor folder a copy stands on the map. */
  Optional<Copy> holderOf(Card card) {
    return direct(card) || aside.contains(card) ? Optional.empty() : holders.of(copy(card));
  }

  boolean holds(Card card) {
    return holding.contains(copy(card));
  }

  String owner(Card card) {
    return owners.of(card.subject().name());
  }

  /** How many imports lead into some cards from the other copies that pass a test. */
  int importsInto(Collection<Card> targets, Predicate<Copy> from) {
    int count = 0;
    for (Card target : targets) {
      for (Link link : linksInto.getOrDefault(target, List.of())) {
        count += from.test(copy(link.from())) ? link.count() : 0;
      }
    }
    return count;
  }

  private static Card own(Project project, List<Card> modules) {
    List<GoPackage> packages = modules.stream().flatMap(card -> card.packages().stream()).toList();
    Subject subject =
        modules.size() == 1
            ? modules.get(0).subject()
            : new Subject(Subject.Kind.GROUP, project.name(), null, packages);
    return new Card(
        Group.OWN,
        subject,
        ImportPaths.last(ImportPaths.withoutMajor(project.name())),
        Words.count(packages.size(), "package"),
        Tone.OWN,
        modules.stream()
            .flatMap(card -> card.badges().stream())
            .filter(badge -> badge.tone() == Tone.MISSING)
            .limit(1)
            .toList(),
        false,
        false);
  }
}
