package vendorscope.internal.view.paint;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.comparison.Comparison;
import vendorscope.internal.comparison.Concern;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingGroup;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.rules.BrokenRules;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.GraphView;

/**
 * What is written on a picture besides the cards' own badges.
 *
 * @param changes a badge for each dependency that changes
 * @param unsaved whether those changes are pending, rather than made since a revision
 * @param concerned the dependencies that any finding is about
 */
public record Marks(
    Map<String, Card.Badge> changes,
    boolean unsaved,
    List<Flag> flags,
    Set<String> concerned,
    Faults faults) {
  public static final Marks NONE = new Marks(Map.of(), false, List.of(), Set.of(), Faults.NONE);

  /**
   * A finding, the worst first.
   *
   * @param between whether it is about two copies meeting, and so belongs between their cards
   */
  public record Flag(String text, Tone tone, List<GoPackage> packages, boolean between) {}

  /**
   * Marks findings that are in order. Duplicates, missing packages and broken rules have badges of
   * their own.
   */
  public static Marks of(Map<String, Card.Badge> changes, boolean unsaved, List<Finding> findings) {
    List<Finding> open = findings.stream().filter(each -> each.accepted() == null).toList();
    return new Marks(
        changes,
        unsaved,
        FindingGroup.of(open.stream().filter(each -> each.kind() != BrokenRules.KIND).toList())
            .stream()
            .map(FindingGroup::worst)
            .filter(
                each ->
                    each.severity() != Severity.NOTE
                        && !each.kind().is(FindingKind.Trait.HAS_BADGE))
            .map(
                each ->
                    new Flag(
                        each.title().toLowerCase(Locale.ROOT),
                        toneOf(each),
                        each.packages(),
                        each.packages().stream().map(GoPackage::copy).distinct().count() == 2))
            .toList(),
        open.stream()
            .flatMap(
                each ->
                    Stream.concat(
                        Stream.of(each.library()),
                        each.packages().stream().map(found -> found.copy().name())))
            .collect(Collectors.toSet()),
        Faults.of(findings));
  }

  /**
   * Gives the words for each changed dependency the colour of its row. Where that has none, an
   * unsaved change is blue.
   */
  public static Map<String, Card.Badge> coloured(
      Map<String, String> words, boolean unsaved, Optional<Comparison> comparison) {
    Tone plain = unsaved ? Tone.PENDING : Tone.CHANGED;
    Map<String, Card.Badge> badges = new HashMap<>();
    words.forEach(
        (name, text) ->
            badges.put(
                name,
                new Card.Badge(
                    text,
                    comparison
                        .flatMap(known -> known.row(name).map(known::concern))
                        .map(concern -> toneOf(concern, plain))
                        .orElse(plain))));
    return badges;
  }

  /** The legend's lines for those of some badges' colours that no lens explains. */
  static List<Lens.Key> keys(Collection<Tone> shown, Palette palette) {
    List<Lens.Key> keys = new ArrayList<>();
    for (Map.Entry<Tone, String> each :
        List.of(
            Map.entry(Tone.PENDING, "unsaved"),
            Map.entry(Tone.CHANGED, "changed"),
            Map.entry(Tone.WARNING, "worth a look"),
            Map.entry(Tone.PASSED, "fixes a fault"))) {
      if (shown.contains(each.getKey())) {
        String colour = palette.of(each.getKey()).badge();
        keys.add(new Lens.Key(each.getValue(), colour, new Surface.Pen(colour, 1, false)));
      }
    }
    return keys;
  }

  /** The legend of a graph that has these marks. */
  public List<Lens.Key> legend(Lens lens, Palette palette, GraphView view) {
    Set<Tone> shown = flags.stream().map(Flag::tone).collect(Collectors.toCollection(HashSet::new));
    changes.values().forEach(badge -> shown.add(badge.tone()));
    return faults
        .from(view.cardOf().keySet())
        .explainedIn(lens.legend(palette, view.cards(), shown), palette);
  }

  /** The same, with a dot in place of each change's words. */
  public Marks brief() {
    Map<String, Card.Badge> dots = new HashMap<>();
    changes.forEach((name, badge) -> dots.put(name, new Card.Badge("", badge.tone())));
    return new Marks(dots, unsaved, flags, concerned, faults);
  }

  /** The same, with some more that must not be folded away. */
  public Marks keeping(List<Subject> subjects) {
    Set<String> names = new HashSet<>(concerned);
    subjects.forEach(subject -> subject.copies().forEach(copy -> names.add(copy.name())));
    return new Marks(changes, unsaved, flags, names, faults);
  }

  /** A change is marked on the copy that it moves; if that is not drawn, on the others. */
  public Optional<Card.Badge> changeOf(Card card, GraphView view) {
    Copy copy = card.subject().copy();
    if (copy == null) {
      return Optional.empty();
    }
    return Optional.ofNullable(changes.get(copy.name()))
        .filter(badge -> copy.managed() || !showsManagedCopy(view, card.subject().owner()));
  }

  private static boolean showsManagedCopy(GraphView view, String name) {
    return view.cards().stream()
        .map(card -> card.subject().copy())
        .anyMatch(copy -> copy != null && copy.managed() && copy.name().equals(name));
  }

  private static Tone toneOf(Finding finding) {
    if (finding.severity() == Severity.ERROR) {
      return Tone.MISSING;
    }
    return finding.kind().is(FindingKind.Trait.OF_COPIES) ? Tone.DUPLICATE : Tone.WARNING;
  }

  private static Tone toneOf(Concern concern, Tone plain) {
    return switch (concern) {
      case BROKEN -> Tone.MISSING;
      case WORTH_A_LOOK -> Tone.WARNING;
      case PINNED -> Tone.PINNED;
      case PASSED -> Tone.PASSED;
      case NONE -> plain;
    };
  }
}
