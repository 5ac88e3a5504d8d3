package vendorscope.internal.finding;

import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vendorscope.internal.project.Project;
import vendorscope.internal.text.JsonText;

/** Findings as JSON and as SARIF. */
public final class FindingExports {
  private FindingExports() {}

  public static String json(Project project, List<Finding> findings) {
    return JsonText.of(
        findings.stream()
            .map(
                each -> {
                  Map<String, Object> object =
                      JsonText.object(
                          "kind",
                          each.kind().word(),
                          "severity",
                          each.severity().word(),
                          "subject",
                          each.subject(),
                          "message",
                          each.fullMessage(),
                          "locations",
                          each.sites().stream()
                              .map(
                                  site ->
                                      JsonText.object(
                                          "file",
                                          project.display(site.file()),
                                          "line",
                                          site.line()))
                              .distinct()
                              .toList());
                  if (!each.diff().isEmpty()) {
                    object.put("diff", each.diff());
                  }
                  Optional.ofNullable(each.accepted())
                      .ifPresent(reason -> object.put("accepted", reason));
                  return object;
                })
            .toList());
  }

  /** SARIF 2.1.0, where an accepted finding is a suppressed result. */
  public static String sarif(Project project, List<Finding> findings) {
    List<Map<String, Object>> rules =
        Arrays.stream(FindingKind.values())
            .map(
                kind ->
                    JsonText.object(
                        "id", kind.word(), "fullDescription", Map.of("text", kind.meaning())))
            .toList();
    List<Map<String, Object>> results =
        findings.stream()
            .map(
                each -> {
                  List<Map<String, Object>> places =
                      each.sites().stream().map(site -> place(project, site)).distinct().toList();
                  return JsonText.object(
                      "ruleId",
                      each.kind().word(),
                      "level",
                      each.severity().word(),
                      "message",
                      Map.of("text", each.fullMessage()),
                      "locations",
                      places.stream().limit(1).toList(),
                      "relatedLocations",
                      places.stream().skip(1).toList(),
                      "partialFingerprints",
                      Map.of("subject/v1", each.kind().word() + " " + each.subject()),
                      "suppressions",
                      Stream.ofNullable(each.accepted())
                          .map(
                              reason ->
                                  JsonText.object("kind", "external", "justification", reason))
                          .toList());
                })
            .toList();
    return JsonText.of(
        JsonText.object(
            "$schema",
            "https://json.schemastore.org/sarif-2.1.0.json",
            "version",
            "2.1.0",
            "runs",
            List.of(
                JsonText.object(
                    "tool",
                    Map.of("driver", JsonText.object("name", "Vendorscope", "rules", rules)),
                    "results",
                    results))));
  }

  private static Map<String, Object> place(Project project, Site site) {
    URI file = site.file().toUri();
    return Map.of(
        "physicalLocation",
        JsonText.object(
            "artifactLocation",
            Map.of("uri", project.root().toUri().relativize(file).toASCIIString()),
            "region",
            Map.of("startLine", site.line())));
  }
}
