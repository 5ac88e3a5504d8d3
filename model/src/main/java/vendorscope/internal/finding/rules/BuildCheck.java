package vendorscope.internal.finding.rules;

import java.util.List;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.build.CompileError;
import vendorscope.internal.change.build.LackingException;
import vendorscope.internal.change.plan.Trial;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.upstream.GoException;

/**
 * Check build: compiles a project, and retells what go says as findings.
 *
 * @param builds whether it compiled; if not, there may still be no new finding
 * @param findings those that reading had not found already
 */
public record BuildCheck(boolean builds, List<Finding> findings) {
  /** Blocks. {@code known} are the findings of the project as the changes would leave it. */
  public static BuildCheck of(
      Project project,
      Environment environment,
      List<Change> changes,
      List<Finding> known,
      Progress progress) {
    try {
      Trial trial =
          Trial.of(
              project,
              environment,
              changes,
              changes.isEmpty()
                  ? Trial.Depth.building(project.target())
                  : Trial.Depth.BUILD_WITH_TESTS,
              progress);
      return new BuildCheck(
          trial.errors().isEmpty(),
          Checker.ofBuild(
              trial.delta().after(),
              trial.errors().stream()
                  .filter(error -> known.stream().noneMatch(each -> explains(each, error)))
                  .toList(),
              environment,
              progress));
    } catch (LackingException e) {
      // A header that vendor/ has left out looks like one of the system's.
      if (known.stream().anyMatch(each -> leftOut(each, Failures.describe(e)))) {
        return new BuildCheck(false, List.of());
      }
      throw e;
    } catch (GoException e) {
      String module = e.output().withWrongChecksum().orElseThrow(() -> e);
      boolean told =
          known.stream()
              .anyMatch(each -> each.kind() == Checksums.KIND && each.subject().equals(module));
      return new BuildCheck(
          false,
          told
              ? List.of()
              : List.of(
                  Checksums.finding(
                      project,
                      module,
                      List.of(),
                      "The download of "
                          + module
                          + " does not have the checksum that go.sum records.")));
    }
  }

  /** What go says before it compiles, or what the C compiler says of an absent header. */
  private static boolean explains(Finding finding, CompileError error) {
    return finding.severity() == Severity.ERROR
        && !finding.kind().is(FindingKind.Trait.OF_COPIES)
        && (error.unit().isEmpty() || finding.kind() == IncompleteVendor.KIND)
        && finding.clues().stream().anyMatch(error.message()::contains);
  }

  private static boolean leftOut(Finding finding, String said) {
    return finding.kind() == IncompleteVendor.KIND
        && finding.clues().stream().anyMatch(said::contains);
  }
}
