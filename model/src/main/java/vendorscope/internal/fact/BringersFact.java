package vendorscope.internal.fact;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.text.JsonText;

/** Who brings a dependency into this build: the project's own code, or its direct dependencies. */
final class BringersFact implements Fact<String> {
  @Override
  public String name() {
    return "bringers";
  }

  @Override
  public Set<Place> places() {
    return Set.of(Place.TABLE_COLUMN, Place.INSPECTOR_ROW);
  }

  @Override
  public Optional<String> load(FactSource source, String name) {
    if (source.part().filter(part -> !part.foreign()).isPresent()) {
      return Optional.empty();
    }
    List<Copy> copies = source.packages(name).stream().map(GoPackage::copy).distinct().toList();
    String nobody =
        source.project().needsDownload() ? "nothing that is downloaded" : "nothing in this build";
    return Optional.of(copies.isEmpty() ? nobody : source.graph().bringers().describe(copies))
        .filter(text -> !text.isEmpty());
  }

  @Override
  public String heading(Place place) {
    return "Brought by";
  }

  @Override
  public Cell show(String value, Place place) {
    return place == Place.INSPECTOR_ROW ? Cell.of(value).withLabel(heading(place)) : Cell.of(value);
  }

  @Override
  public Map<String, Object> json(String value, Place place) {
    return JsonText.object("broughtBy", value);
  }
}
