package vendorscope.internal.open;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import vendorscope.api.Dependency;
import vendorscope.internal.fact.Fact;
import vendorscope.internal.fact.FactSheet;
import vendorscope.internal.fact.FactSource;
import vendorscope.internal.fact.Facts;
import vendorscope.internal.fact.Place;
import vendorscope.internal.project.InputException;
import vendorscope.internal.text.JsonText;

/** A dependency with its facts, as the API offers it. */
record ApiDependency(String name, Optional<String> version, List<vendorscope.api.Fact> facts)
    implements Dependency {
  private record Value(String name, String text, Map<String, Object> values)
      implements vendorscope.api.Fact {}

  static List<Dependency> of(FactSource source, List<String> moreFacts) {
    List<Fact<?>> offered = Facts.at(Place.API);
    List<String> known = offered.stream().map(Fact::name).toList();
    for (String name : moreFacts) {
      if (!known.contains(name)) {
        throw new InputException(
            "There is no fact \"" + name + "\". The facts are " + String.join(", ", known) + ".");
      }
    }
    FactSheet sheet =
        FactSheet.load(
            offered.stream()
                .filter(fact -> fact.cost() == Fact.Cost.NONE || moreFacts.contains(fact.name()))
                .toList(),
            source,
            source.names());
    return source.project().dependencies().stream()
        .<Dependency>map(
            each ->
                new ApiDependency(
                    each.name(),
                    Optional.ofNullable(each.shortVersion()),
                    factsOf(each.name(), sheet)))
        .toList();
  }

  @Override
  public Optional<vendorscope.api.Fact> fact(String wanted) {
    return facts.stream().filter(fact -> fact.name().equals(wanted)).findFirst();
  }

  private static List<vendorscope.api.Fact> factsOf(String name, FactSheet sheet) {
    return sheet.at(Place.API).stream()
        .filter(column -> column.value(name).isPresent())
        .<vendorscope.api.Fact>map(
            column ->
                new Value(
                    column.fact().name(),
                    column.cell(name, Place.API).text(),
                    JsonText.withoutNulls(column.json(name, Place.API))))
        .toList();
  }
}
