package vendorscope.internal.view.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.paint.Faults;
import vendorscope.internal.view.paint.Marks;
import vendorscope.internal.view.paint.Measure;

/** One way to draw a map: its lanes in one style, with some owners folded. */
final class Shape {
  /** An owner's dependencies in one box, which can give way to one name. */
  record OwnerFold(String key, Group group, String owner, List<Card> cards) {}

  final MapStyle style;
  final Chip own;
  final List<Block> lanes;
  final Optional<Block> shared;
  final Optional<Block> aside;

  private final MapContent content;
  private final Lanes sorted;
  private final Chips chips;
  private final Measure measure;

  /** By their group's key. Each way of folding shares those that it leaves alone. */
  private final Map<String, Block> unfolded;

  private final List<OwnerFold> folds;
  private final Set<String> opened;

  Shape(MapContent content, Lanes sorted, MapStyle style, Marks marks, Measure measure) {
    this(
        content,
        sorted,
        style,
        new Chips(content, sorted, style, marks, measure),
        measure,
        new HashMap<>(),
        List.of(),
        Set.of());
  }

  private Shape(
      MapContent content,
      Lanes sorted,
      MapStyle style,
      Chips chips,
      Measure measure,
      Map<String, Block> unfolded,
      List<OwnerFold> folds,
      Set<String> opened) {
    this.content = content;
    this.sorted = sorted;
    this.style = style;
    this.chips = chips;
    this.measure = measure;
    this.unfolded = unfolded;
    this.folds = folds;
    this.opened = opened;
    own = chips.own();
    lanes = sorted.lanes.stream().map(this::block).toList();
    shared = sorted.shared.map(this::block);
    aside = sorted.aside.map(this::block);
  }

  Faults faults() {
    return chips.faults;
  }

  int owners() {
    return sorted.mostOwners;
  }

  /** The same with some owners folded, except those whose keys are in {@code open}. */
  Shape folding(List<OwnerFold> some, Set<String> open) {
    return new Shape(content, sorted, style, chips, measure, unfolded, some, open);
  }

  /**
   * What could be folded: what does not ship first, then what the project does not import itself,
   * and the largest first.
   */
  List<OwnerFold> foldable() {
    List<OwnerFold> all = new ArrayList<>();
    for (Group group : sorted.groups().filter(each -> !each.card()).toList()) {
      Map<String, List<Card>> byOwner =
          group.members().stream()
              .filter(chips::foldable)
              .collect(Collectors.groupingBy(content::owner, TreeMap::new, Collectors.toList()));
      byOwner.forEach(
          (owner, cards) ->
              all.add(new OwnerFold(owner + " in " + group.key(), group, owner, cards)));
    }
    return all.stream()
        .filter(fold -> fold.cards().size() > 1)
        .sorted(
            Comparator.comparing((OwnerFold fold) -> !content.aside.contains(fold.cards().get(0)))
                .thenComparing(fold -> content.direct(fold.cards().get(0)))
                .thenComparing(fold -> -fold.cards().size()))
        .toList();
  }

  /** For each card of an owner that has been opened, the key that folds it again. */
  Map<Card, String> openedFolds() {
    Map<Card, String> keys = new HashMap<>();
    folds.stream()
        .filter(fold -> opened.contains(fold.key()))
        .forEach(fold -> fold.cards().forEach(card -> keys.put(card, fold.key())));
    return keys;
  }

  private Block block(Group group) {
    List<OwnerFold> here = new ArrayList<>(folds);
    here.removeIf(fold -> !fold.group().key().equals(group.key()));
    return here.isEmpty() && group.behind().isEmpty()
        ? unfolded.computeIfAbsent(group.key(), key -> block(group, here))
        : block(group, here);
  }

  private Block block(Group group, List<OwnerFold> here) {
    Set<Card> inFolds = new HashSet<>();
    here.forEach(fold -> inFolds.addAll(fold.cards()));
    List<Chip> names = new ArrayList<>();
    double widest = 0;
    for (Card card : group.members()) {
      Chip chip = chips.of(card, group);
      widest = Math.max(widest, chip.width());
      if (!inFolds.contains(card)) {
        names.add(chip);
      }
    }
    for (OwnerFold fold : here) {
      Chip whole = chips.folded(fold.key(), fold.owner(), fold.cards());
      widest = Math.max(widest, whole.width());
      names.addAll(
          opened.contains(fold.key())
              ? fold.cards().stream().map(card -> chips.of(card, group)).toList()
              : List.of(whole));
    }
    double heading =
        group.heading().isEmpty()
            ? 0
            : measure.width(group.heading(), MapStyle.HEADING)
                + measure.width(group.note(), MapStyle.NOTE)
                + 3 * MapStyle.SPACE;
    return new Block(
        group,
        names,
        group.behind().stream().map(this::block).toList(),
        group.card() ? widest : Math.ceil(Math.max(widest, heading)) + 2 * Block.PADDING,
        style);
  }
}
