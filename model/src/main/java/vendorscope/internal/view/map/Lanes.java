package vendorscope.internal.view.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Words;
import vendorscope.internal.view.layout.Card;

/**
 * Sorts a project's dependencies into lanes. Direct ones form them, by owner. An indirect one
 * stands beside the lane that brings it, or is shared if several do. A nested copy stands behind
 * its holder. What does not ship has a lane of its own.
 */
final class Lanes {
  /** In place of a number of owners: every direct dependency has a lane of its own. */
  static final int ONE_EACH = -1;

  private static final String OTHERS = "others";

  /** An owner needs this many dependencies, with what only it brings, for a lane of its own. */
  private static final int WORTH_A_LANE = 3;

  /** An owner that had all of the project's imports would count for this many dependencies more. */
  private static final int WEIGHT_OF_IMPORTS = 30;

  final int mostOwners;
  final List<Group> lanes;
  final Optional<Group> shared;
  final Optional<Group> aside;

  /** What each dependency is called, by its path. */
  private final MapContent content;

  private final Map<Copy, String> laneOf = new HashMap<>();
  private final Map<Copy, List<Card>> nested = new HashMap<>();
  private final Map<Card, Set<String>> reaching = new HashMap<>();

  Lanes(MapContent content, int mostOwners) {
    this.content = content;
    this.mostOwners = mostOwners;
    chooseLanes();
    Map<String, List<Card>> members = new LinkedHashMap<>();
    Map<String, List<Card>> brought = new HashMap<>();
    List<Card> common = new ArrayList<>();
    for (Card card : content.cards) {
      if (content.aside.contains(card)) {
        continue;
      }
      Set<String> from = reaching(card);
      Optional<Copy> holder = content.holderOf(card);
      if (holder.isPresent()) {
        nested.computeIfAbsent(holder.get(), key -> new ArrayList<>()).add(card);
      } else if (from.size() != 1) {
        common.add(card);
      } else {
        (content.direct(card) ? members : brought)
            .computeIfAbsent(from.iterator().next(), key -> new ArrayList<>())
            .add(card);
      }
    }
    lanes =
        members.entrySet().stream()
            .map(
                entry ->
                    lane(
                        entry.getKey(),
                        entry.getValue(),
                        brought.getOrDefault(entry.getKey(), List.of()),
                        common))
            .sorted(
                Comparator.comparing((Group lane) -> lane.key().equals(OTHERS))
                    .thenComparing(lane -> -lane.imports())
                    .thenComparing(lane -> -lane.allMembers().count())
                    .thenComparing(Group::key))
            .toList();
    aside =
        content.aside.isEmpty() ? Optional.empty() : Optional.of(aside(List.copyOf(content.aside)));
    shared =
        common.isEmpty()
            ? Optional.empty()
            : Optional.of(
                new Group(
                    Group.SHARED,
                    false,
                    "",
                    "",
                    common,
                    0,
                    common.stream().flatMap(card -> held(card).stream()).toList(),
                    0));
  }

  /** The keys of the lanes from which a card is reached. */
  Set<String> reaching(Card card) {
    return reaching.computeIfAbsent(card, this::lanesOf);
  }

  private Set<String> lanesOf(Card card) {
    Set<String> keys = new HashSet<>();
    for (Copy bringer : content.inLanes.of(MapContent.copy(card))) {
      keys.add(laneOf.get(bringer));
    }
    return keys;
  }

  Stream<Group> groups() {
    return Stream.of(lanes.stream(), shared.stream(), aside.stream())
        .flatMap(some -> some)
        .flatMap(Group::all);
  }

  private Group aside(List<Card> cards) {
    return new Group(
        Group.ASIDE,
        false,
        "Not shipped",
        cards.size()
            + ", only for "
            + content
                .graph
                .shipping()
                .neededForWords(cards.stream().flatMap(card -> card.packages().stream()).toList()),
        cards,
        cards.stream().mapToInt(card -> content.bringers.imports(MapContent.copy(card))).sum(),
        List.of(),
        0);
  }

  private void chooseLanes() {
    Set<String> alone = new HashSet<>();
    for (Card card : content.cards) {
      if (content.direct(card)) {
        boolean single = mostOwners == ONE_EACH || content.holds(card);
        laneOf.put(MapContent.copy(card), single ? card.key() : "owner " + content.owner(card));
        if (single) {
          alone.add(card.key());
        }
      }
    }
    Map<String, Double> weights = new TreeMap<>();
    content.cards.stream()
        .map(this::lanesOf)
        .filter(from -> from.size() == 1)
        .forEach(from -> weights.merge(from.iterator().next(), 1.0, Double::sum));
    double imports = Math.max(1, laneOf.keySet().stream().mapToInt(content.inLanes::imports).sum());
    laneOf.forEach(
        (copy, key) ->
            weights.merge(
                key, WEIGHT_OF_IMPORTS * content.inLanes.imports(copy) / imports, Double::sum));
    List<String> ranked =
        weights.keySet().stream()
            .filter(key -> !alone.contains(key))
            .sorted(Comparator.comparing(key -> -weights.getOrDefault(key, 0.0)))
            .toList();
    int kept =
        (int)
            ranked.stream()
                .limit(Math.max(0, mostOwners))
                .filter(key -> weights.getOrDefault(key, 0.0) >= WORTH_A_LANE)
                .count();
    if (ranked.size() > kept + 1) {
      Set<String> small = Set.copyOf(ranked.subList(kept, ranked.size()));
      laneOf.replaceAll((copy, key) -> small.contains(key) ? OTHERS : key);
    }
  }

  private Group lane(String key, List<Card> members, List<Card> brought, List<Card> common) {
    boolean card = members.size() == 1;
    List<Group> behind = new ArrayList<>();
    members.forEach(member -> behind.addAll(held(member)));
    List<Card> plain = brought.stream().filter(each -> !content.holds(each)).toList();
    if (!plain.isEmpty()) {
      behind.add(
          new Group(
              "behind " + key,
              card && plain.size() == 1,
              "",
              "",
              plain,
              into(plain),
              List.of(),
              0));
    }
    brought.stream().filter(content::holds).forEach(holder -> behind.add(holder(holder)));
    int toShared = 0;
    if (common.stream().anyMatch(each -> reaching(each).contains(key))) {
      Set<Copy> inLane =
          Stream.concat(members.stream(), behind.stream().flatMap(Group::allMembers))
              .map(MapContent::copy)
              .collect(Collectors.toSet());
      toShared = Math.max(1, content.importsInto(common, inLane::contains));
    }

    int imports =
        members.stream().mapToInt(member -> content.inLanes.imports(MapContent.copy(member))).sum();
    boolean only = laneOf.values().stream().allMatch(key::equals);
    return new Group(
        key,
        card,
        key.equals(OTHERS)
            ? only ? "Various owners" : "Other owners"
            : content.owner(members.get(0)),
        // Which owners are the others depends on the room, and no count may.
        key.equals(OTHERS) ? "" : Words.count(imports, "import"),
        members,
        imports,
        behind,
        toShared);
  }

  /** A box for each vendor folder of a dependency, and a card for each copy there that has more. */
  private List<Group> held(Card holder) {
    List<Card> inside = nested.getOrDefault(MapContent.copy(holder), List.of());
    List<Group> groups = new ArrayList<>();
    inside.stream()
        .filter(card -> !content.holds(card))
        .collect(
            Collectors.groupingBy(
                card -> MapContent.copy(card).place(), TreeMap::new, Collectors.toList()))
        .forEach(
            (place, cards) ->
                groups.add(
                    new Group(
                        place + " in " + holder.key(),
                        false,
                        place,
                        "its own copies",
                        cards,
                        into(cards),
                        List.of(),
                        0)));
    inside.stream().filter(content::holds).forEach(card -> groups.add(holder(card)));
    return groups;
  }

  private Group holder(Card card) {
    return new Group(card.key(), true, "", "", List.of(card), into(List.of(card)), held(card), 0);
  }

  private int into(List<Card> cards) {
    Set<Copy> copies = cards.stream().map(MapContent::copy).collect(Collectors.toSet());
    return content.importsInto(cards, importer -> !copies.contains(importer));
  }
}
