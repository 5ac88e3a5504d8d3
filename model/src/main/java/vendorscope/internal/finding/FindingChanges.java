package vendorscope.internal.finding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import vendorscope.internal.project.Project;
import vendorscope.internal.vulnerability.Vulnerability;

/**
 * How the findings of two states of a project differ. They are matched by their {@link
 * Finding#occurrences}, so neither a line number nor a version makes a finding new.
 *
 * @param gained those of the later state that report a fault which the earlier had not, had fewer
 *     times, or had in a milder form
 * @param kept the other findings of the later state
 * @param lost those of the earlier state of which nothing is left
 */
public record FindingChanges(List<Finding> gained, List<Finding> kept, List<Finding> lost) {
  public static final FindingChanges NONE = new FindingChanges(List.of(), List.of(), List.of());

  /** What go's messages add to a file's name: a line and a column, or a version in the cache. */
  private static final Pattern POSITION =
      Pattern.compile("(?<=\\.\\w{1,4})(:\\d+){1,2}|@v\\d[\\w.+!-]*");

  private record Fault(FindingKind kind, String name) {}

  /** Each list keeps its order. The two projects may lie in different folders. */
  public static FindingChanges between(
      Project before, List<Finding> had, Project after, List<Finding> has) {
    Map<Fault, List<Finding>> unmatched = new HashMap<>();
    for (Finding each : had) {
      for (Fault fault : faults(before, each)) {
        unmatched.computeIfAbsent(fault, key -> new ArrayList<>()).add(each);
      }
    }
    List<Finding> gained = new ArrayList<>();
    List<Finding> kept = new ArrayList<>();
    Set<Fault> remaining = new HashSet<>();
    for (Finding each : has) {
      boolean old = true;
      for (Fault fault : faults(after, each)) {
        remaining.add(fault);
        old &= takeMatch(each, unmatched.getOrDefault(fault, new ArrayList<>()));
      }
      (old ? kept : gained).add(each);
    }
    List<Finding> lost =
        had.stream().filter(each -> Collections.disjoint(remaining, faults(before, each))).toList();
    return new FindingChanges(List.copyOf(gained), List.copyOf(kept), lost);
  }

  /**
   * Removes the mildest of the earlier findings that was as bad as a later one, if there is any.
   */
  private static boolean takeMatch(Finding later, List<Finding> earlier) {
    Optional<Finding> match =
        earlier.stream()
            .filter(each -> !worse(later, each))
            .max(Comparator.comparing(Finding::severity));
    match.ifPresent(earlier::remove);
    return match.isPresent();
  }

  /** A finding that is no longer accepted is worse too, since it now fails a check. */
  private static boolean worse(Finding later, Finding earlier) {
    Vulnerability now = later.vulnerability();
    Vulnerability then = earlier.vulnerability();
    return !earlier.severity().atLeast(later.severity())
        || (now != null && then != null && now.level().compareTo(then.level()) > 0)
        || (earlier.accepted() != null && later.accepted() == null);
  }

  private static List<Fault> faults(Project project, Finding finding) {
    List<Fault> faults = new ArrayList<>();
    for (String name : finding.occurrences()) {
      String anywhere = name.replace(project.root().toString(), ".");
      faults.add(new Fault(finding.kind(), POSITION.matcher(anywhere).replaceAll("")));
    }
    return faults;
  }
}
