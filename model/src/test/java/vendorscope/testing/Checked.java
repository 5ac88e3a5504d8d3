package vendorscope.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.project.Project;

/** What a check of a project has found, apart from what is accepted. */
public record Checked(Project project, List<Finding> findings) {
  /** Each finding as "severity kind subject". */
  public List<String> lines() {
    return findings.stream().map(Checked::line).toList();
  }

  public List<Finding> all(String kind) {
    FindingKind wanted = Rules.kind(kind);
    return findings.stream().filter(each -> each.kind().equals(wanted)).toList();
  }

  public Finding only(String kind) {
    assertEquals(1, all(kind).size(), lines().toString());
    return all(kind).get(0);
  }

  /** The only finding of a kind: its severity, message, places and diff. */
  public String describe(String kind) {
    Finding finding = only(kind);
    List<String> parts = new ArrayList<>();
    parts.add(finding.severity().word() + ": " + finding.fullMessage());
    finding.sites().forEach(site -> parts.add(site.describe(project)));
    parts.add(finding.diff());
    return String.join("\n", parts);
  }

  static String line(Finding finding) {
    return finding.severity().word() + " " + finding.kind().word() + " " + finding.subject();
  }

  /** The dependencies that have another version, or none, in a later check. */
  List<String> movedBy(Checked later) {
    return Delta.between(project, later.project).moves().stream().map(Delta.Move::name).toList();
  }
}
