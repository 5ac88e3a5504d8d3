package vendorscope.internal.fact;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.project.Words;
import vendorscope.internal.size.Programs;
import vendorscope.internal.size.Sizes;
import vendorscope.internal.text.JsonText;

/** How large it is: in lines of the build, or in bytes of a program. */
public final class SizeFact implements Fact<Long> {
  private final Sizes.Unit unit;

  SizeFact(Sizes.Unit unit) {
    this.unit = unit;
  }

  /** The column for sizes that have been measured already. */
  public Column<Long> of(Sizes sizes) {
    return new Column<>(this, sizes.parts());
  }

  @Override
  public String name() {
    return unit.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Set<Place> places() {
    return unit == Sizes.Unit.LINES
        ? Set.of(Place.TABLE_COLUMN, Place.REPORT_COLUMN)
        : Set.of(Place.TABLE_COLUMN);
  }

  @Override
  public Cost cost() {
    return unit == Sizes.Unit.LINES ? Cost.DISK : Cost.ON_REQUEST;
  }

  @Override
  public Optional<Long> load(FactSource source, String name) {
    return Optional.ofNullable(loadAll(source, List.of(name)).get(name));
  }

  /** The bytes are those of the main program. */
  @Override
  public Map<String, Long> loadAll(FactSource source, List<String> names) {
    return unit == Sizes.Unit.LINES
        ? source.lines().parts()
        : source
            .graph()
            .ownCode()
            .mainProgram()
            .map(
                main ->
                    Programs.measure(source.graph(), main, source.environment(), source.progress())
                        .parts())
            .orElse(Map.of());
  }

  @Override
  public Cell show(Long value, Place place) {
    return Cell.of(unit == Sizes.Unit.LINES ? Words.number(value) : unit.describe(value))
        .withLabel(unit.describe(value));
  }

  @Override
  public Map<String, Object> json(Long value, Place place) {
    return JsonText.object(name(), value);
  }

  @Override
  public Optional<Long> total(List<Long> values) {
    return values.stream().reduce(Long::sum);
  }

  @Override
  public Comparator<Long> order() {
    return Comparator.naturalOrder();
  }
}
