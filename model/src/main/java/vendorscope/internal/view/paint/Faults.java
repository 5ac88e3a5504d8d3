package vendorscope.internal.view.paint;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.rules.BrokenRules;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Link;

/**
 * The imports that break the team's rules, as pictures mark them: the project's own, and from each
 * the shortest chain on to what is denied.
 *
 * @param someAccepted whether others are left out because their findings have been accepted
 */
public record Faults(Set<List<GoPackage>> chains, boolean someAccepted) {
  public static final Faults NONE = new Faults(Set.of(), false);

  private static final String SIGN = "×";

  /** One import of a chain. */
  public record Step(GoPackage importer, GoPackage imported) {}

  /** Those that some findings report. */
  public static Faults of(List<Finding> findings) {
    List<Finding> broken =
        findings.stream().filter(each -> each.kind() == BrokenRules.KIND).toList();
    return new Faults(
        broken.stream()
            .filter(each -> each.accepted() == null)
            .map(BrokenRules::chain)
            .collect(Collectors.toCollection(LinkedHashSet::new)),
        broken.stream().anyMatch(each -> each.accepted() != null));
  }

  /** Those that start in some packages. */
  public Faults from(Collection<GoPackage> own) {
    Set<GoPackage> starts = new HashSet<>(chains.isEmpty() ? List.of() : own);
    return new Faults(
        chains.stream()
            .filter(chain -> starts.contains(chain.get(0)))
            .collect(Collectors.toCollection(LinkedHashSet::new)),
        someAccepted);
  }

  /** Each import once. */
  public List<Step> steps() {
    return chains.stream()
        .flatMap(
            chain ->
                IntStream.range(1, chain.size())
                    .mapToObj(i -> new Step(chain.get(i - 1), chain.get(i))))
        .distinct()
        .toList();
  }

  /**
   * For a card: how many of the imports are its own, and whether it holds a denied package of
   * others.
   */
  public List<Card.Badge> badges(Card card) {
    if (chains.isEmpty()) {
      return List.of();
    }
    Set<GoPackage> held = new HashSet<>(card.packages());
    List<Card.Badge> badges = new ArrayList<>();
    long count =
        steps().stream()
            .filter(
                step ->
                    held.contains(step.importer())
                        && (step.importer().origin() == Origin.LOCAL
                            || !held.contains(step.imported())))
            .count();
    if (count > 0) {
      badges.add(new Card.Badge(SIGN + count, Tone.MISSING));
    }
    if (chains.stream()
        .map(chain -> chain.get(chain.size() - 1))
        .anyMatch(denied -> denied.origin() != Origin.LOCAL && held.contains(denied))) {
      badges.add(new Card.Badge("forbidden", Tone.MISSING));
    }
    return badges;
  }

  /** Whether a line between two cards stands for any of the imports. */
  public boolean on(Link link) {
    return !chains.isEmpty()
        && steps().stream()
            .anyMatch(
                step ->
                    link.from().packages().contains(step.importer())
                        && link.to().packages().contains(step.imported()));
  }

  /** The colour of their edges. */
  public static String colour(Palette palette) {
    return palette.of(Tone.MISSING).outline();
  }

  /** A legend, and before it the key to the marks if there are any. */
  public List<Lens.Key> explainedIn(List<Lens.Key> legend, Palette palette) {
    Lens.Key key =
        new Lens.Key(
            SIGN + " imports that break a rule",
            colour(palette),
            new Surface.Pen(colour(palette), 1, false));
    return chains.isEmpty() ? legend : Stream.concat(Stream.of(key), legend.stream()).toList();
  }

  /** What to add to a picture's line on what it omits. */
  public String rule() {
    return someAccepted ? " Accepted breaches are not marked." : "";
  }
}
