package vendorscope.internal.fact;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.project.Usage;
import vendorscope.internal.text.JsonText;

/** What needs a dependency that not every shipped build has: tests, tools or some platforms. */
final class UsageFact implements Fact<String> {

  @Override
  public String name() {
    return "usage";
  }

  @Override
  public Set<Place> places() {
    return Set.of(Place.TABLE_DETAIL_COLUMN, Place.INSPECTOR_ROW);
  }

  @Override
  public Optional<String> load(FactSource source, String name) {
    return Usage.describe(source.project(), source.packages(name));
  }

  @Override
  public Cell show(String value, Place place) {
    return Cell.of(value).withLabel("Needed for");
  }

  @Override
  public Map<String, Object> json(String value, Place place) {
    return JsonText.object("usage", value);
  }
}
