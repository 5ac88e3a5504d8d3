package vendorscope.internal.view.layout;

import java.util.HashSet;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.GoPackage;

/**
 * All the imports from one card's packages to another's, as one line.
 *
 * @param count how many pairs of packages that is
 * @param back how many imports go the other way, as they can between folded cards
 */
public record Link(Card from, Card to, int count, int back) {
  /** What is written on the line: its count, unless that is just 1. */
  public String label() {
    return back > 0 ? count + " ⇄ " + back : count > 1 ? String.valueOf(count) : "";
  }

  /** The link the other way, which exists if {@code back} is not 0. */
  Link reversed() {
    return new Link(to, from, back, count);
  }

  public boolean touches(Set<Card> cards) {
    return cards.contains(from) || cards.contains(to);
  }

  /** Whether an import is one of those that this line stands for. */
  public BiPredicate<GoPackage, GoPackage> imports() {
    Set<GoPackage> importers = new HashSet<>(from.packages());
    Set<GoPackage> imported = new HashSet<>(to.packages());
    return (importer, target) -> importers.contains(importer) && imported.contains(target);
  }

  /** Written out, because the generated ones are slow until they have been compiled. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Link that
        && from.equals(that.from)
        && to.equals(that.to)
        && count == that.count
        && back == that.back;
  }

  @Override
  public int hashCode() {
    return 31 * from.hashCode() + to.hashCode();
  }
}
