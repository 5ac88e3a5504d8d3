package vendorscope.internal.fact;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.text.JsonText;

/** The copies or majors that the build loads of a library, if there are several. */
final class DuplicatesFact implements Fact<List<Duplicate>> {

  @Override
  public String name() {
    return "duplicates";
  }

  @Override
  public Set<Place> places() {
    return Set.of(Place.STATUS_NOTE, Place.TABLE_BADGE, Place.REPORT_NOTE, Place.API);
  }

  @Override
  public Optional<List<Duplicate>> load(FactSource source, String name) {
    List<Duplicate> found =
        source.graph().duplicates().all().stream()
            .filter(each -> each.copies().stream().anyMatch(copy -> copy.name().equals(name)))
            .toList();
    return found.isEmpty() ? Optional.empty() : Optional.of(found);
  }

  @Override
  public Cell show(List<Duplicate> value, Place place) {
    Duplicate first = value.get(0);
    return place == Place.TABLE_BADGE
        ? Cell.of(first.count()).withTone(Tone.of(first))
        : Cell.of(value.stream().map(Duplicate::count).collect(Collectors.joining(", ")));
  }

  @Override
  public Map<String, Object> json(List<Duplicate> value, Place place) {
    Map<String, Object> object = JsonText.object("copies", 1, "majors", 1);
    value.forEach(each -> object.put(each.majors() ? "majors" : "copies", each.copies().size()));
    return object;
  }
}
