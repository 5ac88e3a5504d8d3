package vendorscope.internal.fact;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Versions;
import vendorscope.internal.text.JsonText;

/** The version in use. */
final class VersionFact implements Fact<VersionFact.InUse> {
  /** A longer one would widen the table's column for every row. */
  private static final int LONGEST_FOLDER = 14;

  /**
   * The versions of one library.
   *
   * @param dependency null if it comes only inside another dependency
   * @param ofCopy that of the copy whose licence and synopsis are shown, which may be a nested one;
   *     "" if unknown
   */
  record InUse(@Nullable Dependency dependency, String ofCopy, boolean module) {
    String recorded() {
      if (dependency == null) {
        return "";
      }
      // A folder has no version, and stands in the place of one.
      return requireNonNullElse(
          dependency.shortVersion(), module ? requireNonNullElse(dependency.source(), "") : "");
    }
  }

  @Override
  public String name() {
    return "version";
  }

  @Override
  public Set<Place> places() {
    return Set.of(
        Place.STATUS_COLUMN,
        Place.STATUS_JSON,
        Place.TABLE_COLUMN,
        Place.INSPECTOR_ROW,
        Place.REPORT_COLUMN,
        Place.LICENCE_LIST,
        Place.API);
  }

  @Override
  public Optional<InUse> load(FactSource source, String name) {
    Optional<Dependency> dependency = source.dependency(name);
    Optional<Copy> copy = source.copy(name);
    return Optional.of(
        new InUse(
            dependency.orElse(null),
            (copy.isPresent() ? copy.map(Copy::version) : dependency.map(Dependency::shortVersion))
                .orElse(""),
            source.project().tool().resolvedByGo()));
  }

  @Override
  public String heading(Place place) {
    return place == Place.STATUS_COLUMN || place == Place.TABLE_COLUMN ? "In use" : "Version";
  }

  @Override
  public Cell show(InUse value, Place place) {
    return switch (place) {
      case INSPECTOR_ROW -> inInspector(value);
      case TABLE_COLUMN -> inTable(value);
      case REPORT_COLUMN -> Cell.of(Versions.shorten(value.ofCopy()));
      case LICENCE_LIST -> Cell.of(value.ofCopy());
      default -> Cell.of(value.recorded());
    };
  }

  @Override
  public Map<String, Object> json(InUse value, Place place) {
    Dependency dependency = value.dependency();
    if (place == Place.LICENCE_LIST || dependency == null) {
      return JsonText.object("version", value.ofCopy().isEmpty() ? null : value.ofCopy());
    }
    return JsonText.object("version", dependency.version(), "revision", dependency.revision());
  }

  @Override
  public Comparator<InUse> order() {
    return Comparator.comparing(value -> Versions.shorten(value.recorded()), Versions::compare);
  }

  private static Cell inTable(InUse value) {
    String text = Versions.shorten(value.dependency() == null ? value.ofCopy() : value.recorded());
    boolean folder =
        value.module() && value.dependency() != null && value.dependency().version() == null;
    return Cell.of(folder && text.length() > LONGEST_FOLDER ? "a folder" : text);
  }

  private static Cell inInspector(InUse value) {
    Dependency dependency = value.dependency();
    if (dependency == null) {
      return Cell.EMPTY;
    }
    if (value.module()) {
      return Cell.of(requireNonNullElse(dependency.version(), "a local folder"))
          .withLabel("Build uses")
          .withTerm(Glossary.Term.LOCK);
    }
    if (dependency.revision() == null && dependency.constraint() == null) {
      return Cell.of("not recorded").withLabel("Version");
    }
    String has =
        (requireNonNullElse(dependency.version(), "")
                + "  "
                + Versions.shorten(requireNonNullElse(dependency.revision(), "")))
            .strip();
    return Cell.of(has.isEmpty() ? "no entry" : has)
        .withLabel("Lock has")
        .withTerm(Glossary.Term.LOCK);
  }
}
