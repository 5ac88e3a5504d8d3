package vendorscope.internal.finding;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Project;
import vendorscope.internal.text.JsonText;

/** Findings as JSON. */
public final class FindingExports {
  private FindingExports() {}

  /** What {@code vulns --json} prints. */
  public static String vulnerabilities(List<Finding> findings) {
    return JsonText.of(
        findings.stream()
            .flatMap(
                finding ->
                    Stream.ofNullable(finding.vulnerability())
                        .map(
                            each ->
                                JsonText.object(
                                    "id",
                                    each.id(),
                                    "aliases",
                                    each.advisory().aliases(),
                                    "summary",
                                    each.advisory().summary(),
                                    "dependency",
                                    each.dependency(),
                                    "version",
                                    each.version(),
                                    "fixed",
                                    each.fixed().orElse(null),
                                    "level",
                                    each.level().word(),
                                    "packages",
                                    each.packages().stream().map(GoPackage::path).sorted().toList(),
                                    "reviewed",
                                    each.advisory().reviewed(),
                                    "accepted",
                                    finding.accepted() != null)))
            .toList());
  }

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
                  object.put("fixable", !each.fixes().isEmpty());
                  if (!each.diff().isEmpty()) {
                    object.put("diff", each.diff());
                  }
                  Optional.ofNullable(each.accepted())
                      .ifPresent(reason -> object.put("accepted", reason));
                  return object;
                })
            .toList());
  }
}
