package vendorscope.internal.fact;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Words;
import vendorscope.internal.text.JsonText;

/** The fork or folder that supplies the code, if there is one. */
final class SourceFact implements Fact<SourceFact.Source> {
  /** {@code replaces} says whether a replace line of a module names it. */
  record Source(String name, boolean replaces) {}

  @Override
  public String name() {
    return "source";
  }

  @Override
  public Set<Place> places() {
    return Set.of(
        Place.STATUS_NOTE,
        Place.TABLE_DETAIL_COLUMN,
        Place.TABLE_BADGE,
        Place.INSPECTOR_ROW,
        Place.REPORT_NOTE,
        Place.API);
  }

  @Override
  public Optional<Source> load(FactSource source, String name) {
    return source
        .dependency(name)
        .map(Dependency::source)
        .map(
            from ->
                new Source(Words.withoutCredentials(from), source.project().tool().resolvedByGo()));
  }

  @Override
  public Cell show(Source value, Place place) {
    return switch (place) {
      case TABLE_BADGE ->
          value.replaces()
              ? Cell.of("replaced").withLabel("replaced by " + value.name()).withTone(Tone.GROUP)
              : Cell.EMPTY;
      case INSPECTOR_ROW, TABLE_DETAIL_COLUMN -> Cell.of(value.name()).withLabel("Comes from");
      default -> Cell.of("from " + value.name());
    };
  }

  @Override
  public Map<String, Object> json(Source value, Place place) {
    return JsonText.object("source", value.name());
  }
}
