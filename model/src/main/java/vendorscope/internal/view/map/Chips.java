package vendorscope.internal.view.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Words;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Card.Badge;
import vendorscope.internal.view.layout.GraphView;
import vendorscope.internal.view.paint.Faults;
import vendorscope.internal.view.paint.Marks;
import vendorscope.internal.view.paint.Measure;

/** Words and measures the names of a map in one style. */
final class Chips {
  private static final double LEAST_CARD_WIDTH = 150;

  private final MapContent content;
  private final Lanes lanes;
  private final MapStyle style;
  private final Marks marks;
  final Faults faults;
  private final Measure measure;
  private final GraphView view;
  private final Map<String, String> names;
  private final Map<GoPackage, Marks.Flag> flags = new HashMap<>();
  private final Map<Card, Chip> made = new HashMap<>();
  private final Map<String, Chip> folds = new HashMap<>();

  Chips(MapContent content, Lanes lanes, MapStyle style, Marks marks, Measure measure) {
    this.content = content;
    this.lanes = lanes;
    this.style = style;
    this.marks = marks;
    faults = marks.faults().from(content.own.packages());
    this.measure = measure;
    view = new GraphView(content.cards, List.of(), Map.of());
    names = content.names;
    marks.flags().forEach(flag -> flag.packages().forEach(each -> flags.putIfAbsent(each, flag)));
  }

  Chip own() {
    Card card = content.own;
    return Chip.large(
        card,
        card.title(),
        card.detail(),
        Stream.concat(card.badges().stream(), faults.badges(card).stream()).toList(),
        Set.of(),
        0,
        measure);
  }

  Chip of(Card card, Group group) {
    return made.computeIfAbsent(card, key -> group.card() ? large(card) : small(card));
  }

  /** Whether a card may be folded into its owner: nothing about it asks for attention. */
  boolean foldable(Card card) {
    String name = card.subject().name();
    return !card.notable()
        && !content.holds(card)
        && !marks.concerned().contains(name)
        && !marks.changes().containsKey(name);
  }

  /** One name for several dependencies of an owner. */
  Chip folded(String key, String owner, List<Card> cards) {
    return folds.computeIfAbsent(key, absent -> fold(key, owner, cards));
  }

  private Chip fold(String key, String owner, List<Card> cards) {
    String name = owner + "/*";
    Subject subject =
        new Subject(
            Subject.Kind.GROUP,
            name,
            null,
            cards.stream().flatMap(card -> card.packages().stream()).toList());
    Card card =
        new Card(
            key,
            subject,
            name,
            Words.count(cards.size(), "dependency"),
            Tone.GROUP,
            List.of(),
            true,
            false);
    return chip(
        card,
        name,
        String.valueOf(cards.size()),
        List.of(),
        cards.stream().flatMap(each -> lanes.reaching(each).stream()).collect(Collectors.toSet()));
  }

  private Chip small(Card card) {
    Copy copy = MapContent.copy(card);
    String note = "";
    if (card.duplicate() && content.holderOf(card).isEmpty()) {
      note = copy.managed() ? via(copy) : "in " + copy.place();
    }
    if (note.isEmpty() && style == MapStyle.WITH_VERSIONS && copy.version() != null) {
      note = content.graph.project().modules().versionLabel(copy.name(), copy.version());
    }
    return chip(
        card, names.getOrDefault(copy.name(), ""), note, badges(card), lanes.reaching(card));
  }

  /** A lane does not say which of its members brings a duplicate, so the duplicate does. */
  private String via(Copy copy) {
    List<Copy> from = content.inLanes.of(copy);
    return content.inLanes.isDirect(copy) || from.size() != 1
        ? ""
        : "via " + names.getOrDefault(from.get(0).name(), "");
  }

  private Chip chip(Card card, String name, String note, List<Badge> badges, Set<String> from) {
    return Chip.small(card, name, note, badges, from, style, measure);
  }

  private Chip large(Card card) {
    String path = card.subject().name();
    String shortest = names.getOrDefault(path, "");
    String brief = Labels.brief(path);
    String name = brief.length() > shortest.length() ? brief : shortest;
    List<Badge> badges = badges(card);
    int imports = content.inLanes.imports(MapContent.copy(card));
    String note = card.detail() + (imports == 0 ? "" : " · " + Words.count(imports, "import"));
    return Chip.large(card, name, note, badges, lanes.reaching(card), LEAST_CARD_WIDTH, measure);
  }

  private List<Badge> badges(Card card) {
    List<Badge> badges = new ArrayList<>();
    if (card.duplicate()) {
      content
          .graph
          .duplicates()
          .firstAmong(card.packages())
          .ifPresent(
              found ->
                  badges.add(new Badge(String.valueOf(found.copies().size()), Tone.of(found))));
    }
    Optional<Badge> change = marks.changeOf(card, view);
    if (card.has(Tone.PINNED) && !(change.isPresent() && marks.unsaved())) {
      badges.add(new Badge("pin", Tone.PINNED));
    }
    if (card.replaced() && !(change.isPresent() && marks.unsaved())) {
      badges.add(Card.REPLACED);
    }
    card.badge(Tone.MISSING).ifPresent(badges::add);
    badges.addAll(faults.badges(card));
    if (!flags.isEmpty()) {
      card.packages().stream()
          .map(flags::get)
          .filter(Objects::nonNull)
          .min(Comparator.comparing(flag -> flag.tone() != Tone.MISSING))
          .ifPresent(flag -> badges.add(new Badge(flag.text(), flag.tone())));
    }
    change.ifPresent(badges::add);
    return badges;
  }
}
