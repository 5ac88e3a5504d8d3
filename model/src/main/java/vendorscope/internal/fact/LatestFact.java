package vendorscope.internal.fact;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Versions;
import vendorscope.internal.save.Note;
import vendorscope.internal.text.JsonText;
import vendorscope.internal.version.VersionCatalog;
import vendorscope.internal.version.VersionList;

/** The newest version, where that is newer than the one in use. */
public final class LatestFact implements Fact<LatestFact.LookUp> {
  private static final Level NOT_KNOWN = new Level("not known", Tone.DEPENDENCY);
  private static final Level UP_TO_DATE = new Level("up to date", Tone.PASSED);
  private static final Level NEWER_MAJOR = new Level("newer major", Tone.MILD);
  private static final Level NEWER_VERSION = new Level("newer version", Tone.WARNING);

  /** A dependency's versions; or null, with the reason why they could not be looked up. */
  public record LookUp(@Nullable VersionList list, String failure) {
    /** The newest version of its own major, else that of the newest major, else "". */
    String newest() {
      if (list == null) {
        return "";
      }
      List<String> majors = list.majors();
      return list.latest()
          .map(row -> Versions.shorten(row.name()))
          .orElse(
              majors.isEmpty()
                  ? list.moved().orElse("").replaceFirst(".*@", "")
                  : majors.get(majors.size() - 1).replaceFirst(".*@", ""));
    }
  }

  LatestFact() {}

  /** The column for look-ups that have been made already. */
  public Column<LookUp> of(Map<String, VersionList> lists, Map<String, Note> failures) {
    Map<String, LookUp> values = new HashMap<>();
    failures.forEach((name, why) -> values.put(name, new LookUp(null, why.text())));
    lists.forEach((name, list) -> values.put(name, new LookUp(list, "")));
    return new Column<>(this, values);
  }

  @Override
  public String name() {
    return "outdated";
  }

  @Override
  public Set<Place> places() {
    return Set.of(Place.TABLE_COLUMN, Place.API);
  }

  @Override
  public Cost cost() {
    return Cost.ON_REQUEST;
  }

  @Override
  public Optional<LookUp> load(FactSource source, String name) {
    return Optional.ofNullable(loadAll(source, List.of(name)).get(name));
  }

  @Override
  public Map<String, LookUp> loadAll(FactSource source, List<String> names) {
    try (VersionCatalog catalog =
        new VersionCatalog(source.project(), source.environment(), source.progress())) {
      VersionCatalog.Overview overview =
          catalog.overview(
              catalog.versioned().stream().filter(each -> names.contains(each.name())).toList(),
              false);
      return of(overview.lists(), overview.failures()).values();
    }
  }

  @Override
  public String heading(Place place) {
    return "Newest";
  }

  @Override
  public Cell show(LookUp value, Place place) {
    VersionList list = value.list();
    if (list == null) {
      return Cell.of("?").withLabel(value.failure()).withTone(Tone.MISSING);
    }
    return list.outdated()
        ? Cell.of(
                value.newest()
                    + (list.latest().isPresent()
                        ? ""
                        : list.majors().isEmpty() ? ", moved" : ", a new major"))
            .withTone(Tone.WARNING)
        : Cell.of("✓").withLabel("up to date").withTone(Tone.PASSED);
  }

  @Override
  public Map<String, Object> json(LookUp value, Place place) {
    VersionList list = value.list();
    return list == null
        ? JsonText.object("error", value.failure())
        : JsonText.object(
            "latest",
            list.latest().map(VersionList.Row::name).orElse(null),
            "majors",
            list.majors());
  }

  @Override
  public Optional<String> failure(LookUp value) {
    return value.list() == null ? Optional.of(value.failure()) : Optional.empty();
  }

  @Override
  public Comparator<LookUp> order() {
    return Comparator.comparing(LookUp::newest, Versions::compare);
  }

  @Override
  public List<Level> levels() {
    return List.of(NOT_KNOWN, UP_TO_DATE, NEWER_MAJOR, NEWER_VERSION);
  }

  @Override
  public Level level(LookUp value) {
    VersionList list = value.list();
    if (list == null) {
      return NOT_KNOWN;
    }
    return list.latest().isPresent() ? NEWER_VERSION : list.outdated() ? NEWER_MAJOR : UP_TO_DATE;
  }
}
