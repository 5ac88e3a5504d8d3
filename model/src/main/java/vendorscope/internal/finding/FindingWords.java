package vendorscope.internal.finding;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.project.Words;
import vendorscope.internal.vulnerability.Effect;
import vendorscope.internal.vulnerability.Scan;
import vendorscope.internal.vulnerability.Vulnerability;

/** Wording about findings that the window, the commands and the report share. */
public final class FindingWords {
  private FindingWords() {}

  /** Such as "1 error, 3 warnings; 2 accepted." */
  public static String tally(List<Finding> findings) {
    long accepted = findings.stream().filter(each -> each.accepted() != null).count();
    return (accepted == findings.size() ? "No findings" : counts(findings))
        + (accepted == 0 ? "." : "; " + accepted + " accepted.");
  }

  /**
   * Such as "3 vulnerabilities found in the database of 2026-08-21: 1 imported, 2 only required; 1
   * accepted."
   */
  public static String vulnerabilities(Scan scan, List<Finding> findings) {
    List<Vulnerability> open =
        findings.stream()
            .filter(each -> each.accepted() == null)
            .flatMap(each -> Stream.ofNullable(each.vulnerability()))
            .toList();
    long accepted =
        findings.stream()
            .filter(each -> each.accepted() != null)
            .map(Finding::subject)
            .distinct()
            .count();
    return (open.isEmpty() ? "No vulnerabilities" : Effect.count(open))
        + " found in "
        + scan.database().describe()
        + (open.isEmpty() ? "" : ": " + Scan.tally(open))
        + (accepted == 0 ? "" : "; " + accepted + " accepted")
        + (scan.unchecked().isEmpty() ? "." : "; " + scan.unchecked().size() + " not checked.");
  }

  /** Such as "1 error, 3 warnings", of those that have not been accepted. */
  public static String counts(List<Finding> findings) {
    return findings.stream()
        .filter(each -> each.accepted() == null)
        .collect(Collectors.groupingBy(Finding::severity, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(each -> Words.count(each.getValue(), each.getKey().word()))
        .collect(Collectors.joining(", "));
  }
}
