package vendorscope.internal.view.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.GoPackage;

/**
 * One box of a drawing. Two cards are equal if they have the same key.
 *
 * @param subject what selecting it selects
 * @param occasional whether it is only for tests, for tools or for some platforms
 * @param folded whether it stands for several dependencies or packages, and opens into them
 */
public record Card(
    String key,
    Subject subject,
    String title,
    String detail,
    Tone tone,
    List<Badge> badges,
    boolean folded,
    boolean occasional) {

  /** A few words on a card's edge, so that colour is never the only signal. */
  public record Badge(String text, Tone tone) {}

  /** The badge of a module that a folder or a fork replaces. */
  public static final Badge REPLACED = new Badge("replaced", Tone.GROUP);

  public boolean replaced() {
    return badges.contains(REPLACED);
  }

  public boolean has(Tone badge) {
    return badge(badge).isPresent();
  }

  /** Its first badge of a tone. */
  public Optional<Badge> badge(Tone wanted) {
    for (Badge each : badges) {
      if (each.tone() == wanted) {
        return Optional.of(each);
      }
    }
    return Optional.empty();
  }

  public boolean duplicate() {
    return has(Tone.DUPLICATE) || has(Tone.MAJORS);
  }

  public List<GoPackage> packages() {
    return subject.packages();
  }

  /** Whether it is a duplicate, is pinned or replaced, or has an error. */
  public boolean notable() {
    return duplicate() || has(Tone.PINNED) || replaced() || has(Tone.MISSING);
  }

  public boolean opens() {
    return packages().size() > 1;
  }

  /** The card in words, for tooltips and screen readers. */
  public String describe() {
    return Stream.concat(Stream.of(subject.name(), detail), badges.stream().map(Badge::text))
        .filter(text -> !text.isEmpty())
        .distinct()
        .collect(Collectors.joining(", "));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Card card
        && card.key.hashCode() == key.hashCode()
        && card.key.equals(key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }
}
