package vendorscope.internal.comparison;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.finding.rules.NewBreaches;
import vendorscope.internal.library.Licence;
import vendorscope.internal.text.JsonText;
import vendorscope.internal.vulnerability.Vulnerability;

/** A comparison with a revision, as {@code diff --json} prints it. */
public final class ComparisonJson {
  private ComparisonJson() {}

  public static String of(Comparison comparison) {
    List<Map<String, Object>> dependencies =
        comparison.moving().stream().map(row -> of(comparison, row)).toList();
    return JsonText.of(
        JsonText.object(
            "brokenRules", brokenRules(comparison.breaches()), "dependencies", dependencies));
  }

  /** Null if none was found, but not all could be checked. */
  public static @Nullable List<Map<String, Object>> brokenRules(NewBreaches breaches) {
    return breaches.found().isEmpty() && !breaches.passes()
        ? null
        : breaches.found().stream()
            .map(
                each ->
                    JsonText.object(
                        "kind",
                        each.kind().word(),
                        "subject",
                        each.subject(),
                        "message",
                        each.message()))
            .toList();
  }

  /** What has not been looked at is null, not empty. */
  private static Map<String, Object> of(Comparison comparison, Row row) {
    Optional<Remark.License> license = comparison.remark(row, Remark.License.class);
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
            .map(Remark.License::from)
            .filter(Licence::read)
            .map(Licence::id)
            .orElse(null),
        "licenseTo",
        license.map(Remark.License::to).filter(Licence::read).map(Licence::id).orElse(null),
        "vulnerabilitiesGained",
        scanned
            ? ids(comparison.remark(row, Remark.Vulnerable.class).map(Remark.Vulnerable::gained))
            : null,
        "vulnerabilitiesFixed",
        scanned ? ids(comparison.remark(row, Remark.Cured.class).map(Remark.Cured::fixed)) : null,
        "newImports",
        comparison.remark(row, Remark.Imports.class).map(Remark.Imports::paths).orElse(List.of()),
        "lines",
        comparison.lines(row).orElse(null));
  }

  private static List<String> ids(Optional<List<Vulnerability>> some) {
    return some.orElse(List.of()).stream().map(Vulnerability::id).distinct().sorted().toList();
  }
}
