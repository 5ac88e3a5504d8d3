package vendorscope.internal.finding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Project;
import vendorscope.internal.text.JsonText;
import vendorscope.internal.vulnerability.Vulnerability;

/** Findings as JSON. */
public final class FindingExports {
  private FindingExports() {}

  /** What {@code vulns --json} prints. */
  public static String vulnerabilities(List<Finding> findings) {
    List<Map<String, Object>> objects = new ArrayList<>();
    for (Finding finding : findings) {
      Vulnerability found = finding.vulnerability();
      if (found != null) {
        objects.add(object(found, finding.accepted() != null));
      }
    }
    return JsonText.of(objects);
  }

  public static String json(Project project, List<Finding> findings) {
    return JsonText.of(findings.stream().map(each -> object(project, each)).toList());
  }

  private static Map<String, Object> object(Vulnerability found, boolean accepted) {
    return JsonText.object(
        "id",
        found.id(),
        "aliases",
        found.advisory().aliases(),
        "summary",
        found.advisory().summary(),
        "dependency",
        found.dependency(),
        "version",
        found.version(),
        "fixed",
        found.fixed().orElse(null),
        "level",
        found.level().word(),
        "packages",
        found.packages().stream().map(GoPackage::path).sorted().toList(),
        "reviewed",
        found.advisory().reviewed(),
        "accepted",
        accepted);
  }

  private static Map<String, Object> object(Project project, Finding finding) {
    List<Map<String, Object>> locations =
        finding.sites().stream()
            .map(site -> JsonText.object("file", project.display(site.file()), "line", site.line()))
            .distinct()
            .toList();
    Map<String, Object> object =
        JsonText.object(
            "kind",
            finding.kind().word(),
            "severity",
            finding.severity().word(),
            "subject",
            finding.subject(),
            "message",
            finding.fullMessage(),
            "locations",
            locations,
            "fixable",
            !finding.fixes().isEmpty());
    if (!finding.diff().isEmpty()) {
      object.put("diff", finding.diff());
    }
    if (finding.accepted() != null) {
      object.put("accepted", finding.accepted());
    }
    return object;
  }
}
