package vendorscope.internal.comparison;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import vendorscope.internal.library.Licence;
import vendorscope.internal.text.JsonText;
import vendorscope.internal.vulnerability.Vulnerability;

/** A comparison with a revision, as {@code diff --json} prints it. */
public final class ComparisonJson {
  private ComparisonJson() {}

  public static String of(Comparison comparison) {
    List<Map<String, Object>> dependencies =
        comparison.rows().stream()
            .filter(row -> row.kind().moves())
            .map(row -> of(comparison, row))
            .toList();
    return JsonText.of(JsonText.object("dependencies", dependencies));
  }

  /** What has not been looked at is null, not empty. */
  private static Map<String, Object> of(Comparison comparison, Row row) {
    Optional<Point.License> license = comparison.point(row, Point.License.class);
    boolean scanned = comparison.looked(Look.Aspect.VULNERABILITIES);
    return JsonText.object(
        "name",
        row.name(),
        "from",
        row.from(),
        "to",
        row.to(),
        "causes",
        row.causes(),
        "licenseFrom",
        license
            .filter(any -> row.from() != null)
            .map(Point.License::from)
            .filter(Licence::read)
            .map(Licence::id)
            .orElse(null),
        "licenseTo",
        license.map(Point.License::to).filter(Licence::read).map(Licence::id).orElse(null),
        "vulnerabilitiesGained",
        scanned
            ? ids(comparison.point(row, Point.Vulnerable.class).map(Point.Vulnerable::gained))
            : null,
        "vulnerabilitiesFixed",
        scanned ? ids(comparison.point(row, Point.Cured.class).map(Point.Cured::fixed)) : null,
        "newImports",
        comparison.point(row, Point.Imports.class).map(Point.Imports::paths).orElse(List.of()),
        "lines",
        comparison.lines(row).orElse(null));
  }

  private static List<String> ids(Optional<List<Vulnerability>> some) {
    return some.orElse(List.of()).stream().map(Vulnerability::id).distinct().sorted().toList();
  }
}
