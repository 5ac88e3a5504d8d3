package vendorscope.internal.fact;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Words;
import vendorscope.internal.text.JsonText;

/** The fork or folder that supplies the code, if there is one. */
final class SourceFact implements Fact<String> {

  @Override
  public String name() {
    return "source";
  }

  @Override
  public Set<Place> places() {
    return Set.of(
        Place.STATUS_NOTE,
        Place.TABLE_DETAIL_COLUMN,
        Place.INSPECTOR_ROW,
        Place.REPORT_NOTE,
        Place.API);
  }

  @Override
  public Optional<String> load(FactSource source, String name) {
    return source.dependency(name).map(Dependency::source).map(Words::withoutCredentials);
  }

  @Override
  public Cell show(String value, Place place) {
    return place == Place.INSPECTOR_ROW || place == Place.TABLE_DETAIL_COLUMN
        ? Cell.of(value).withLabel("Comes from")
        : Cell.of("from " + value);
  }

  @Override
  public Map<String, Object> json(String value, Place place) {
    return JsonText.object("source", value);
  }
}
