package vendorscope.internal.fact;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.names.UsedNames;
import vendorscope.internal.text.JsonText;

/** How many of its names the project's own code uses. Nothing, if that code does not import it. */
final class NamesUsedFact implements Fact<NamesUsedFact.Count> {
  /**
   * @param hiddenBy the kind of an import that hides further uses, or ""
   */
  record Count(int names, int places, String hiddenBy) {}

  @Override
  public String name() {
    return "uses";
  }

  @Override
  public Set<Place> places() {
    return Set.of(Place.TABLE_COLUMN);
  }

  @Override
  public Cost cost() {
    return Cost.DISK;
  }

  @Override
  public Optional<Count> load(FactSource source, String name) {
    UsedNames used = source.index().usedByOwn(source.packages(name), source.progress());
    return used.users().isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Count(
                used.names().size(),
                used.places(),
                used.hidden().stream()
                    .max(Comparator.comparing(UsedNames.Hidden::dot))
                    .map(UsedNames.Hidden::kind)
                    .orElse("")));
  }

  @Override
  public String heading(Place place) {
    return "Names used";
  }

  @Override
  public Cell show(Count value, Place place) {
    boolean hidden = !value.hiddenBy().isEmpty();
    return Cell.of(
            !hidden
                ? Words.number(value.names())
                : value.names() == 0 ? value.hiddenBy() : Words.number(value.names()) + "+")
        .withLabel(
            UsedNames.describe(value.names(), value.places())
                + ". "
                + (hidden ? "A " + value.hiddenBy() + " hides what else is used. " : "")
                + UsedNames.NOT_COUNTED);
  }

  @Override
  public Map<String, Object> json(Count value, Place place) {
    return JsonText.object("namesUsed", value.names());
  }

  @Override
  public Comparator<Count> order() {
    return Comparator.comparingInt(Count::names).thenComparingInt(Count::places);
  }
}
