package vendorscope.internal.fact;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Versions;
import vendorscope.internal.text.JsonText;

/** What the manifest asks for. */
final class ConstraintFact implements Fact<ConstraintFact.Asked> {
  /** A dependency, and whether it is a module. */
  record Asked(Dependency dependency, boolean module) {}

  @Override
  public String name() {
    return "constraint";
  }

  @Override
  public Set<Place> places() {
    return Set.of(
        Place.STATUS_COLUMN,
        Place.STATUS_JSON,
        Place.TABLE_DETAIL_COLUMN,
        Place.INSPECTOR_ROW,
        Place.API);
  }

  @Override
  public Optional<Asked> load(FactSource source, String name) {
    return source
        .dependency(name)
        .map(found -> new Asked(found, source.project().tool().resolvedByGo()));
  }

  @Override
  public String heading(Place place) {
    return "Required";
  }

  @Override
  public Cell show(Asked value, Place place) {
    if (place == Place.INSPECTOR_ROW) {
      return inInspector(value.dependency(), value.module());
    }
    String asks = requireNonNullElse(value.dependency().constraint(), "");
    if (place == Place.TABLE_DETAIL_COLUMN
        && value.module()
        && asks.equals(value.dependency().version())) {
      return Cell.EMPTY;
    }
    return Cell.of(Versions.commit(asks) ? Versions.shorten(asks) : asks);
  }

  @Override
  public Map<String, Object> json(Asked value, Place place) {
    return JsonText.object("constraint", value.dependency().constraint());
  }

  private static Cell inInspector(Dependency dependency, boolean module) {
    String constraint = dependency.constraint();
    if (!module && constraint == null && dependency.revision() == null) {
      return Cell.EMPTY;
    }
    String asks =
        constraint == null
            ? dependency.direct() && !module ? "any version" : "nothing; it is indirect"
            : Versions.shorten(constraint) + (dependency.direct() || !module ? "" : " (indirect)");
    String replaced =
        Optional.ofNullable(dependency.pin())
            .map(Dependency.Pin::replaced)
            .map(was -> " (was " + Versions.shorten(was) + ")")
            .orElse("");
    return Cell.of(asks + replaced)
        .withLabel(module ? "go.mod requires" : "Manifest requires")
        .withTerm(dependency.direct() ? Glossary.Term.MANIFEST : Glossary.Term.INDIRECT);
  }
}
