package vendorscope.internal.view.layout;

import java.util.List;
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
 * @param packages all that it holds, which includes what is folded behind its subject
 * @param occasional whether it is only for tests, for tools or for some platforms
 * @param folded whether it stands for several copies, dependencies or folders
 */
public record Card(
    String key,
    Subject subject,
    String title,
    String detail,
    Tone tone,
    List<Badge> badges,
    List<GoPackage> packages,
    boolean folded,
    boolean occasional) {

  /** A few words on a card's edge, so that colour is never the only signal. */
  public record Badge(String text, Tone tone) {}

  public boolean has(Tone badge) {
    return badges.stream().anyMatch(each -> each.tone() == badge);
  }

  public boolean opens() {
    return packages.size() > 1;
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
