package vendorscope.internal.finding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Action;

/** Chooses the fixes that {@code fix} carries out. */
public final class Fixes {
  private Fixes() {}

  /** The one fix of an error or a warning, unless that takes a decision or loses something. */
  public static boolean evident(Finding finding) {
    return finding.severity() != Severity.NOTE
        && !finding.fixes().isEmpty()
        && (finding.fixes().size() == 1
            || finding.kind().is(FindingKind.Trait.FIRST_FIX_IS_EVIDENT))
        && !finding.fixes().get(0).loses()
        && !finding.kind().is(FindingKind.Trait.TAKES_A_DECISION);
  }

  /** Its first fix, unless the user has to choose among several. */
  public static Optional<Finding.Fix> usual(Finding finding) {
    boolean open = finding.fixes().size() > 1 && finding.kind().is(FindingKind.Trait.NO_USUAL_FIX);
    return open ? Optional.empty() : finding.fixes().stream().findFirst();
  }

  /**
   * The usual fix of each finding, and one for each dependency. Where a manifest has to be written
   * first, that alone.
   */
  public static List<Change> of(List<Finding> findings) {
    Map<String, Change> changes = new LinkedHashMap<>();
    findings.stream()
        .flatMap(each -> usual(each).stream())
        .map(Finding.Fix::change)
        .forEach(change -> changes.putIfAbsent(change.key(), change));
    return changes.values().stream()
        .filter(Change::converts)
        .findFirst()
        .map(List::of)
        .orElse(List.copyOf(changes.values()));
  }

  /** The changes that some advice stands for, given the findings that are not accepted. */
  public static List<Change> named(Action.Fix fix, List<Finding> open) {
    List<Finding> meant =
        open.stream()
            .filter(each -> each.kind().word().equals(fix.kind()))
            .filter(each -> List.of("", each.subject(), each.library()).contains(fix.subject()))
            .toList();
    return meant.stream().anyMatch(each -> each.vulnerability() != null)
        ? Cures.ofAll(meant)
        : of(meant);
  }
}
