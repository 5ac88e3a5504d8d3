package vendorscope.internal.view.paint;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingGroup;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.GraphView;

/**
 * What is written on a picture besides the cards' own badges.
 *
 * @param changes a few words for each dependency that changes
 * @param unsaved whether those changes are pending, rather than made since a revision
 * @param concerned the dependencies that any finding is about
 */
public record Marks(
    Map<String, String> changes, boolean unsaved, List<Flag> flags, Set<String> concerned) {
  public static final Marks NONE = new Marks(Map.of(), false, List.of(), Set.of());

  /**
   * A finding, the worst first.
   *
   * @param between whether it is about two copies meeting, and so belongs between their cards
   */
  public record Flag(String text, Tone tone, List<GoPackage> packages, boolean between) {}

  /** Marks findings that are in order. Duplicates and missing packages have badges of their own. */
  public static Marks of(Map<String, String> changes, boolean unsaved, List<Finding> findings) {
    List<Finding> open = findings.stream().filter(each -> each.accepted() == null).toList();
    return new Marks(
        changes,
        unsaved,
        FindingGroup.of(open).stream()
            .map(FindingGroup::worst)
            .filter(
                each ->
                    each.severity() != Severity.NOTE
                        && !each.kind().is(FindingKind.Trait.HAS_BADGE))
            .map(
                each ->
                    new Flag(
                        each.title().toLowerCase(Locale.ROOT),
                        each.severity() == Severity.ERROR ? Tone.MISSING : Tone.DUPLICATE,
                        each.packages(),
                        each.packages().stream().map(GoPackage::copy).distinct().count() == 2))
            .toList(),
        open.stream()
            .flatMap(
                each ->
                    Stream.concat(
                        Stream.of(each.library()),
                        each.packages().stream().map(found -> found.copy().name())))
            .collect(Collectors.toSet()));
  }

  /** The same, with some more that must not be folded away. */
  public Marks keeping(List<Subject> subjects) {
    Set<String> names = new HashSet<>(concerned);
    subjects.forEach(subject -> subject.copies().forEach(copy -> names.add(copy.name())));
    return new Marks(changes, unsaved, flags, names);
  }

  /** A change is marked on the copy that it moves; if that is not drawn, on the others. */
  public Optional<String> changeOf(Card card, GraphView view) {
    Copy copy = card.subject().copy();
    if (copy == null) {
      return Optional.empty();
    }
    return Optional.ofNullable(changes.get(copy.name()))
        .filter(text -> copy.managed() || !showsManagedCopy(view, card.subject().owner()));
  }

  private static boolean showsManagedCopy(GraphView view, String name) {
    return view.cards().stream()
        .map(card -> card.subject().copy())
        .anyMatch(copy -> copy != null && copy.managed() && copy.name().equals(name));
  }
}
