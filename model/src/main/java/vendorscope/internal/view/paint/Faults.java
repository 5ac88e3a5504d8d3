package vendorscope.internal.view.paint;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
 */
public final class Faults {
  public static final Faults NONE = new Faults(Set.of(), false);

  private static final String SIGN = "×";

  private final Set<List<GoPackage>> chains;
  private final boolean someAccepted;
  private final Map<GoPackage, Set<GoPackage>> imports = new HashMap<>();
  private final Set<GoPackage> denied = new HashSet<>();

  /**
   * {@code someAccepted} says whether others are left out because their findings have been
   * accepted.
   */
  private Faults(Set<List<GoPackage>> chains, boolean someAccepted) {
    this.chains = chains;
    this.someAccepted = someAccepted;
    for (List<GoPackage> chain : chains) {
      for (int i = 1; i < chain.size(); i++) {
        imports.computeIfAbsent(chain.get(i - 1), key -> new HashSet<>()).add(chain.get(i));
      }
      denied.add(chain.get(chain.size() - 1));
    }
  }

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
            .collect(Collectors.toSet()),
        broken.stream().anyMatch(each -> each.accepted() != null));
  }

  /** Those that start in some packages. */
  public Faults from(Collection<GoPackage> own) {
    Set<GoPackage> starts = new HashSet<>(chains.isEmpty() ? List.of() : own);
    return new Faults(
        chains.stream().filter(chain -> starts.contains(chain.get(0))).collect(Collectors.toSet()),
        someAccepted);
  }

  /** Each import once. */
  public List<Step> steps() {
    return imports.entrySet().stream()
        .flatMap(
            each -> each.getValue().stream().map(imported -> new Step(each.getKey(), imported)))
        .toList();
  }

  /** The imports of a package that are at fault. */
  public Set<GoPackage> importsOf(GoPackage importer) {
    return imports.getOrDefault(importer, Set.of());
  }

  /**
   * For a card: how many of the imports are its own, and whether it holds a denied package of
   * others.
   */
  public List<Card.Badge> badges(Card card) {
    if (chains.isEmpty()) {
      return List.of();
    }
    List<GoPackage> held = card.packages();
    List<Card.Badge> badges = new ArrayList<>();
    long count =
        held.stream()
            .flatMap(
                importer ->
                    importsOf(importer).stream()
                        .filter(
                            imported ->
                                importer.origin() == Origin.LOCAL || !held.contains(imported)))
            .count();
    if (count > 0) {
      badges.add(new Card.Badge(SIGN + count, Tone.MISSING));
    }
    if (held.stream().anyMatch(each -> each.origin() != Origin.LOCAL && denied.contains(each))) {
      badges.add(new Card.Badge("forbidden", Tone.MISSING));
    }
    return badges;
  }

  /** Whether a line between two cards stands for any of the imports. */
  public boolean on(Link link) {
    return !chains.isEmpty()
        && link.from().packages().stream()
            .flatMap(importer -> importsOf(importer).stream())
            .anyMatch(link.to().packages()::contains);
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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Faults that
        && chains.equals(that.chains)
        && someAccepted == that.someAccepted;
  }

  @Override
  public int hashCode() {
    return chains.hashCode();
  }
}
