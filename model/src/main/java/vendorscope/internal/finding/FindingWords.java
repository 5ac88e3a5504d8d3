package vendorscope.internal.finding;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import vendorscope.internal.project.Words;

/** Wording about findings that the window, the commands and the report share. */
public final class FindingWords {
  private FindingWords() {}

  /** Such as "1 error, 3 warnings; 2 accepted." */
  public static String tally(List<Finding> findings) {
    long accepted = findings.stream().filter(each -> each.accepted() != null).count();
    return (accepted == findings.size() ? "No findings" : counts(findings))
        + (accepted == 0 ? "." : "; " + accepted + " accepted.");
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
