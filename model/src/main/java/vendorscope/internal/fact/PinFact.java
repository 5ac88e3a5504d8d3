package vendorscope.internal.fact;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Versions;
import vendorscope.internal.text.JsonText;

/** Whether a dependency is pinned, and why. */
final class PinFact implements Fact<Dependency> {

  @Override
  public String name() {
    return "pin";
  }

  @Override
  public Set<Place> places() {
    return Set.of(
        Place.STATUS_NOTE,
        Place.STATUS_JSON,
        Place.TABLE_DETAIL_COLUMN,
        Place.INSPECTOR_ROW,
        Place.REPORT_NOTE,
        Place.API);
  }

  @Override
  public Optional<Dependency> load(FactSource source, String name) {
    // The modules of a repository may differ in version, and a pin speaks only for its own.
    return source
        .dependency(name)
        .map(
            shown ->
                !shown.pinnedByComment()
                    ? shown
                    : source.project().pinning(name).stream()
                        .max(Comparator.comparing(Dependency::leftItsPin))
                        .orElse(shown));
  }

  @Override
  public String heading(Place place) {
    return "Reason for the pin";
  }

  @Override
  public Cell show(Dependency value, Place place) {
    Dependency.Pin pin = value.pin();
    if (pin == null) {
      return Cell.EMPTY;
    }
    return switch (place) {
      case TABLE_DETAIL_COLUMN -> Cell.of(requireNonNullElse(pin.reason(), ""));
      case INSPECTOR_ROW ->
          Cell.of(requireNonNullElse(pin.reason(), "No reason was given."))
              .withLabel(
                  value.leftItsPin()
                      ? "Pinned at " + Versions.shorten(requireNonNull(pin.commentVersion()))
                      : "Pinned")
              .withTone(Tone.PINNED)
              .withTerm(Glossary.Term.PIN);
      default ->
          Cell.of(
              (value.leftItsPin() ? "moved, but pinned at " + pin.commentVersion() : "pinned")
                  + (pin.reason() == null ? "" : ": " + pin.reason()));
    };
  }

  @Override
  public Map<String, Object> json(Dependency value, Place place) {
    return JsonText.object(
        "pinned", value.pinned(), "reason", value.pin() == null ? null : value.pin().reason());
  }
}
