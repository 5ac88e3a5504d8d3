package vendorscope.internal.repair;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Fixes;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.internal.graph.Names;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.InputException;

/**
 * Which findings are to be fixed.
 *
 * @param kind null for the errors and warnings that have one evident fix
 * @param subject as the user gave it; null for all of the kind
 * @param choice which of a finding's fixes to make; empty to make none
 */
public record FixRequest(
    @Nullable FindingKind kind,
    @Nullable String subject,
    Function<Finding, Optional<Finding.Fix>> choice) {

  /** One that takes the usual fix of what is named, and otherwise only an evident one. */
  public static FixRequest of(@Nullable FindingKind kind, @Nullable String subject) {
    return new FixRequest(
        kind,
        subject,
        finding ->
            Fixes.usual(finding).filter(fix -> finding.kind() == kind || Fixes.evident(finding)));
  }

  /**
   * Whether it asks for a project that builds, and so for the errors that keep go from compiling
   * too.
   */
  boolean wantsBuild() {
    return kind == null || kind == Rules.BUILD_ERROR;
  }

  /** Those of some findings that it means. Its subject has to match one of them. */
  List<Finding> among(List<Finding> findings) {
    List<Finding> ofKind =
        findings.stream()
            .filter(each -> kind == null ? each.severity() != Severity.NOTE : each.kind() == kind)
            .toList();
    if (subject == null) {
      return ofKind;
    }
    List<String> matches =
        Names.matching(
            subject,
            List.of(
                ofKind.stream()
                    .flatMap(each -> Stream.of(each.subject(), each.library()))
                    .toList()));
    if (matches.size() != 1) {
      throw matches.isEmpty()
          ? new ChangeException("check finds no " + kind + " of " + subject + ".")
          : new InputException(Names.ambiguous(subject, matches));
    }
    return ofKind.stream()
        .filter(
            each -> each.subject().equals(matches.get(0)) || each.library().equals(matches.get(0)))
        .toList();
  }
}
