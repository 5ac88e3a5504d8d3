package vendorscope.internal.fact;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.library.Licence;
import vendorscope.internal.text.JsonText;

/** The licence of code from outside the project. */
public final class LicenceFact implements Fact<Licence> {
  private static final Level PERMISSIVE = new Level("permissive", Tone.DEPENDENCY);
  private static final Level WEAK = new Level("weak copyleft", Tone.MILD);
  private static final Level STRONG = new Level("strong copyleft", Tone.WARNING);
  private static final Level RESTRICTED = new Level("restricted use", Tone.MISSING);
  private static final Level UNKNOWN = new Level("unknown", Tone.GROUP);

  LicenceFact() {}

  @Override
  public String name() {
    return "licence";
  }

  /** The API knows this fact by its name, in the other spelling. */
  @Override
  public String word() {
    return "license";
  }

  @Override
  public Set<Place> places() {
    return Set.of(
        Place.TABLE_COLUMN,
        Place.INSPECTOR_LINK,
        Place.REPORT_COLUMN,
        Place.LICENCE_LIST,
        Place.API);
  }

  @Override
  public Cost cost() {
    return Cost.DISK;
  }

  @Override
  public Optional<Licence> load(FactSource source, String name) {
    return source.part().filter(part -> !part.foreign()).isPresent()
        ? Optional.empty()
        : Optional.of(source.licence(name));
  }

  @Override
  public Cell show(Licence value, Place place) {
    if (place != Place.INSPECTOR_LINK) {
      return Cell.of(value.id());
    }
    if (!value.read()) {
      return Cell.EMPTY;
    }
    return value.files().isEmpty()
        ? Cell.of("No license file")
        : Cell.of("License: " + value.id()).withFile(value.files().get(0));
  }

  @Override
  public Map<String, Object> json(Licence value, Place place) {
    return JsonText.object("license", value.id());
  }

  @Override
  public List<Level> levels() {
    return List.of(PERMISSIVE, WEAK, STRONG, RESTRICTED, UNKNOWN);
  }

  @Override
  public Level level(Licence value) {
    return switch (value.family()) {
      case PERMISSIVE -> PERMISSIVE;
      case WEAK_COPYLEFT -> WEAK;
      case STRONG_COPYLEFT -> STRONG;
      case RESTRICTED -> RESTRICTED;
      case UNKNOWN -> UNKNOWN;
    };
  }
}
