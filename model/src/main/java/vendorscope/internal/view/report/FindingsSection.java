package vendorscope.internal.view.report;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.util.List;
import java.util.Map;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingGroup;
import vendorscope.internal.finding.FindingWords;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.Project;

/** The report's part on findings, as the template takes it. */
final class FindingsSection {
  private static final int SITES = 8;

  private FindingsSection() {}

  static Map<String, Object> of(Project project, Checker.Report checked, ReportPicture map) {
    return Map.of(
        "tally", FindingWords.tally(checked.findings()),
        "gaps",
            checked.gaps().stream()
                .map(gap -> gap.replace(project.root() + File.separator, ""))
                .toList(),
        "groups",
            FindingGroup.of(checked.findings()).stream()
                .map(group -> group(project, group, map))
                .toList());
  }

  static String severity(Finding finding) {
    return finding.accepted() == null ? finding.severity().word() : "accepted";
  }

  static String message(Finding finding) {
    return finding.fullMessage()
        + (finding.accepted() == null ? "" : " Accepted: " + finding.accepted());
  }

  private static Map<String, Object> group(Project project, FindingGroup group, ReportPicture map) {
    Finding worst = group.worst();
    return Map.of(
        "severity", severity(worst),
        "open", worst.accepted() == null && worst.severity() == Severity.ERROR,
        "title", worst.title(),
        "summary", worst.summary(),
        "meaning", worst.kind().meaning(),
        "ids", map.idsOf(new Subject(Subject.Kind.GROUP, group.key(), null, group.packages())),
        "findings", group.findings().stream().map(finding -> entry(project, finding)).toList());
  }

  private static Map<String, Object> entry(Project project, Finding finding) {
    List<String> places =
        finding.sites().stream().limit(SITES).map(site -> place(project, site)).distinct().toList();
    return Map.of("message", message(finding), "places", places, "diff", finding.diff());
  }

  /** The folders of the computer that made the report are nobody else's business. */
  private static String place(Project project, Site site) {
    return site.file().startsWith(project.root())
        ? site.describe(project)
        : "…/"
            + requireNonNull(site.file().getParent()).getFileName()
            + "/"
            + site.file().getFileName()
            + ":"
            + site.line();
  }
}
