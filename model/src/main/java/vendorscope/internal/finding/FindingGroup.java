package vendorscope.internal.finding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Words;

/**
 * Findings that belong together: all about one library's copies, or of one kind about one thing.
 * The worst is first.
 */
public record FindingGroup(String key, List<Finding> findings) {

  /** Groups findings that are in order, and keeps that order. */
  public static List<FindingGroup> of(List<Finding> findings) {
    return by(
        findings,
        each ->
            (each.kind().is(FindingKind.Trait.OF_COPIES) ? "copies" : each.kind().word())
                + " "
                + (each.library().isEmpty() ? each.subject() : each.library()));
  }

  /** Groups findings by their kind alone, and keeps their order. */
  public static List<FindingGroup> byKind(List<Finding> findings) {
    return by(findings, each -> each.kind().word());
  }

  private static List<FindingGroup> by(List<Finding> findings, Function<Finding, String> key) {
    return findings.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(entry -> new FindingGroup(entry.getKey(), entry.getValue()))
        .toList();
  }

  /** Its kind and their number, such as "Major versions (2)". */
  public String title() {
    return Words.capitalised(worst().kind().word().replace('-', ' '))
        + (findings.size() == 1 ? "" : " (" + findings.size() + ")");
  }

  /** The first few things that they are about, by their short names. */
  public String subjects() {
    return Words.some(
        findings.stream()
            .map(Finding::subject)
            .map(each -> ImportPaths.wellFormed(each) ? Labels.brief(each) : each)
            .distinct()
            .toList());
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
