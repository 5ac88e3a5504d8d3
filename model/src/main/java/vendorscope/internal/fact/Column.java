package vendorscope.internal.fact;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The values of one fact, by dependency. */
public record Column<T>(Fact<T> fact, Map<String, T> values) {
  /** Blocks, unless the fact costs nothing. */
  public static <T> Column<T> load(Fact<T> fact, FactSource source, List<String> dependencies) {
    return new Column<>(fact, fact.loadAll(source, dependencies));
  }

  public Optional<T> value(String dependency) {
    return Optional.ofNullable(values.get(dependency));
  }

  public Cell cell(String dependency, Place place) {
    return value(dependency).map(value -> fact.show(value, place)).orElse(Cell.EMPTY);
  }

  /** One cell for several dependencies, if the fact adds up. */
  public Optional<Cell> total(List<String> dependencies, Place place) {
    return fact.total(dependencies.stream().flatMap(name -> value(name).stream()).toList())
        .map(sum -> fact.show(sum, place));
  }

  public Map<String, Object> json(String dependency, Place place) {
    return value(dependency).map(value -> fact.json(value, place)).orElse(Map.of());
  }

  public Fact.Level level(String dependency) {
    return value(dependency).map(fact::level).orElse(fact.levels().get(0));
  }

  /** Orders dependencies by their values; those without one come first. */
  public Comparator<String> order() {
    return Comparator.comparing(values::get, Comparator.nullsFirst(fact.order()));
  }

  /** Why some dependencies' values could not be found out. */
  public SortedMap<String, String> failures() {
    SortedMap<String, String> all = new TreeMap<>();
    values.forEach((name, value) -> fact.failure(value).ifPresent(why -> all.put(name, why)));
    return all;
  }
}
