package vendorscope.internal.fact;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.text.JsonText;

/**
 * Whether the build imports a package of it that is nowhere to be found, and that a download would
 * not bring.
 */
final class MissingFact implements Fact<Boolean> {

  @Override
  public String name() {
    return "missing";
  }

  @Override
  public Set<Place> places() {
    return Set.of(Place.TABLE_BADGE);
  }

  @Override
  public Optional<Boolean> load(FactSource source, String name) {
    return Optional.of(
        source.packages(name).stream()
            .anyMatch(
                each ->
                    each.origin() == Origin.MISSING
                        && !each.has(PackageError.Kind.NOT_DOWNLOADED)));
  }

  @Override
  public Cell show(Boolean value, Place place) {
    return value ? Cell.of("missing").withTone(Tone.MISSING) : Cell.EMPTY;
  }

  @Override
  public Map<String, Object> json(Boolean value, Place place) {
    return JsonText.object("missing", value);
  }
}
