package vendorscope.app.findings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingGroup;
import vendorscope.internal.finding.FindingKind;

/** The lines of the list of findings. The notes of one kind share a line, which expands. */
final class FindingLines {
  /**
   * One finding, or the head of a group.
   *
   * @param finding of a group, its first
   * @param nested whether it stands below the head of its group
   */
  record Line(Finding finding, @Nullable FindingGroup group, boolean expanded, boolean nested) {
    static Line of(Finding finding, boolean nested) {
      return new Line(finding, null, false, nested);
    }

    String title() {
      return group == null ? finding.title() : group.title();
    }

    String summary() {
      return group == null ? finding.summary() : group.subjects();
    }
  }

  private final Set<FindingKind> expanded = new HashSet<>();

  /** A group takes the place of its first note. */
  List<Line> grouped(List<Finding> findings) {
    Map<Finding, FindingGroup> groups = new HashMap<>();
    FindingGroup.byKind(findings.stream().filter(each -> Grade.of(each) == Grade.NOTE).toList())
        .stream()
        .filter(group -> group.findings().size() > 1)
        .forEach(group -> group.findings().forEach(each -> groups.put(each, group)));
    List<Line> lines = new ArrayList<>();
    for (Finding finding : findings) {
      FindingGroup group = groups.get(finding);
      if (group == null) {
        lines.add(Line.of(finding, false));
      } else if (finding.equals(group.worst())) {
        boolean open = expanded.contains(finding.kind());
        lines.add(new Line(finding, group, open, false));
        if (open) {
          group.findings().forEach(each -> lines.add(Line.of(each, true)));
        }
      }
    }
    return lines;
  }

  void expand(FindingKind kind, boolean open) {
    if (open) {
      expanded.add(kind);
    } else {
      expanded.remove(kind);
    }
  }
}
