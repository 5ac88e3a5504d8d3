package vendorscope.internal.fact;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.text.JsonText;

/** Whether the project itself asks for a dependency. */
final class DirectFact implements Fact<DirectFact.Relation> {
  /** How a library comes into the project. */
  enum Relation {
    DIRECT,
    INDIRECT,
    NOT_LISTED
  }

  @Override
  public String name() {
    return "direct";
  }

  @Override
  public Set<Place> places() {
    return Set.of(
        Place.STATUS_NOTE,
        Place.STATUS_JSON,
        Place.TABLE_DETAIL_COLUMN,
        Place.REPORT_NOTE,
        Place.API);
  }

  @Override
  public Optional<Relation> load(FactSource source, String name) {
    return Optional.of(
        source
            .dependency(name)
            .map(found -> found.direct() ? Relation.DIRECT : Relation.INDIRECT)
            .orElse(Relation.NOT_LISTED));
  }

  @Override
  public String heading(Place place) {
    return "Listed as";
  }

  @Override
  public Cell show(Relation value, Place place) {
    return Cell.of(
        switch (value) {
          case DIRECT -> place == Place.STATUS_NOTE ? "" : "direct";
          case INDIRECT -> "indirect";
          case NOT_LISTED -> "not in the manifest";
        });
  }

  @Override
  public Map<String, Object> json(Relation value, Place place) {
    return JsonText.object("direct", value == Relation.DIRECT);
  }
}
