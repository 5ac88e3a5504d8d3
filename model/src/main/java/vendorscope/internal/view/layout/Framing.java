package vendorscope.internal.view.layout;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Words;

/**
 * What the window draws of a scope: as many named cards as its room holds, and counts for the rest.
 *
 * @param counts the cards that stand for what did not fit; a view that has the key of one opens it
 * @param steps the cards to which a click moves the focus
 * @param walk whether it is one subject between its importers and its imports
 * @param rule what it omits, in a line; or ""
 * @param complete the same with no counts, for exports
 */
public record Framing(
    Drawing drawing,
    Set<Card> counts,
    Set<Card> steps,
    boolean walk,
    String rule,
    Supplier<Drawing> complete) {
  /** In a view, the key that opens every count. */
  public static final String EVERYTHING = "EVERYTHING";

  /** With an earlier drawing, keeps the cards in the order that they had there. */
  public static Framing of(
      Folding folding, Set<String> shown, Room room, @Nullable Drawing earlier, Progress progress) {
    Focus focus = folding.scope().focus();
    if (focus == null) {
      return whole(folding.draw(shown, earlier, progress));
    }
    return focus.neighbours()
        ? new Neighbours(folding.graph(), folding.scope(), focus).framing(shown, room)
        : new Trimming(folding, focus, shown, earlier, progress).framing(room);
  }

  static Framing whole(Drawing drawing) {
    return new Framing(drawing, Set.of(), Set.of(), false, drawing.rule(), () -> drawing);
  }

  static boolean opened(Set<String> shown, String key) {
    return shown.contains(key) || shown.contains(EVERYTHING);
  }

  /** One card for some others. */
  static Card count(String key, String title, List<Card> cards) {
    List<GoPackage> packages = cards.stream().flatMap(card -> card.packages().stream()).toList();
    return new Card(
        key,
        new Subject(Subject.Kind.GROUP, title, null, packages),
        title,
        Words.count(packages.size(), "package"),
        cards.stream().allMatch(card -> card.tone() == Tone.OWN) ? Tone.OWN : Tone.DEPENDENCY,
        List.of(),
        true,
        false);
  }

  /** The view to begin with. */
  public static Set<String> first(Folding folding) {
    Focus focus = folding.scope().focus();
    return focus != null && focus.neighbours() ? Set.of() : folding.first();
  }
}
