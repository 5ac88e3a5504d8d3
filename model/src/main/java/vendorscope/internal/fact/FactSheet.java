package vendorscope.internal.fact;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import vendorscope.internal.text.JsonText;

/** The facts that have been loaded of some dependencies. Immutable. */
public final class FactSheet {
  public static final FactSheet EMPTY = new FactSheet(Map.of());

  private final Map<Fact<?>, Column<?>> columns;

  private FactSheet(Map<Fact<?>, Column<?>> columns) {
    this.columns = columns;
  }

  /** Blocks, unless the facts cost nothing. */
  public static FactSheet load(List<Fact<?>> facts, FactSource source, List<String> dependencies) {
    FactSheet sheet = EMPTY;
    for (Fact<?> fact : facts) {
      sheet = sheet.with(Column.load(fact, source, dependencies));
    }
    return sheet;
  }

  public FactSheet with(Column<?> column) {
    Map<Fact<?>, Column<?>> more = new HashMap<>(columns);
    more.put(column.fact(), column);
    return new FactSheet(more);
  }

  public FactSheet without(Fact<?> fact) {
    Map<Fact<?>, Column<?>> rest = new HashMap<>(columns);
    rest.remove(fact);
    return new FactSheet(rest);
  }

  /** These facts and those of another sheet. */
  public FactSheet and(FactSheet other) {
    Map<Fact<?>, Column<?>> both = new HashMap<>(other.columns);
    both.putAll(columns);
    return new FactSheet(both);
  }

  /** Empty if the fact has not been loaded. */
  @SuppressWarnings("unchecked") // A column is stored under its own fact.
  public <T> Optional<Column<T>> column(Fact<T> fact) {
    return Optional.ofNullable((Column<T>) columns.get(fact));
  }

  /** The loaded facts that show in a place, in the order of {@link Facts}. */
  public List<Column<?>> at(Place place) {
    return Facts.at(place).stream()
        .filter(columns::containsKey)
        .<Column<?>>map(columns::get)
        .toList();
  }

  /** What a place shows of a dependency, without the facts that have nothing to say. */
  public List<Cell> cells(String dependency, Place place) {
    return at(place).stream()
        .map(column -> column.cell(dependency, place))
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  /** The texts of those cells, joined. */
  public String text(String dependency, Place place, String separator) {
    return cells(dependency, place).stream().map(Cell::text).collect(Collectors.joining(separator));
  }

  /** An object with a dependency's name and the keys of each fact of a place. */
  public Map<String, Object> json(String dependency, Place place) {
    Map<String, Object> object = JsonText.object("name", dependency);
    at(place).forEach(column -> object.putAll(column.json(dependency, place)));
    return object;
  }
}
