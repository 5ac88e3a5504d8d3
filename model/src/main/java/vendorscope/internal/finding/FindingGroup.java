package vendorscope.internal.finding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import vendorscope.internal.project.GoPackage;

/**
 * Findings that belong together: all about one library's copies, or of one kind about one thing.
 * The worst is first.
 */
public record FindingGroup(String key, List<Finding> findings) {

  /** Groups findings that are in order, and keeps that order. */
  public static List<FindingGroup> of(List<Finding> findings) {
    return findings.stream()
        .collect(
            Collectors.groupingBy(
                each ->
                    (each.kind().is(FindingKind.Trait.OF_COPIES) ? "copies" : each.kind().word())
                        + " "
                        + (each.library().isEmpty() ? each.subject() : each.library()),
                LinkedHashMap::new,
                Collectors.toList()))
        .entrySet()
        .stream()
        .map(entry -> new FindingGroup(entry.getKey(), entry.getValue()))
        .toList();
  }

  public Finding worst() {
    return findings.get(0);
  }

  /** Whether it is about copies or majors of a library. */
  public boolean ofCopies() {
    return worst().kind().is(FindingKind.Trait.OF_COPIES);
  }

  public List<GoPackage> packages() {
    return findings.stream().flatMap(each -> each.packages().stream()).distinct().toList();
  }
}
