package vendorscope.internal.finding.rules;

import java.util.List;
import java.util.Optional;
import vendorscope.internal.change.build.CompileError;
import vendorscope.internal.change.build.LackingException;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.upstream.GoException;
import vendorscope.internal.upstream.GoOutput;

/**
 * Check build: compiles a project, and retells what go says as findings.
 *
 * @param builds whether it compiled; if not, there may still be no new finding
 * @param findings those that reading had not found already
 */
public record BuildCheck(boolean builds, List<Finding> findings) {
  /** {@code known} are the findings of the project that was compiled. */
  public static BuildCheck of(
      Project compiled,
      List<CompileError> errors,
      List<Finding> known,
      Environment environment,
      Progress progress) {
    List<CompileError> unexplained =
        errors.stream()
            .filter(error -> known.stream().noneMatch(each -> explains(each, error)))
            .toList();
    return new BuildCheck(
        errors.isEmpty(), Checker.ofBuild(compiled, unexplained, environment, progress));
  }

  /** The verdict if go did not get as far as compiling, and the project is to blame. */
  public static Optional<BuildCheck> stoppedBy(
      ChangeException failure, Project project, List<Finding> known) {
    if (failure instanceof LackingException) {
      // A header that vendor/ has left out looks like one of the system's.
      boolean vendors = known.stream().anyMatch(each -> leftOut(each, Failures.describe(failure)));
      return vendors ? Optional.of(new BuildCheck(false, List.of())) : Optional.empty();
    }
    return GoException.outputOf(failure)
        .flatMap(GoOutput::withWrongChecksum)
        .map(module -> wrongChecksum(module, project, known));
  }

  private static BuildCheck wrongChecksum(String module, Project project, List<Finding> known) {
    if (known.stream()
        .anyMatch(each -> each.kind() == Checksums.KIND && each.subject().equals(module))) {
      return new BuildCheck(false, List.of());
    }
    String message =
        "The download of " + module + " does not have the checksum that go.sum records.";
    return new BuildCheck(false, List.of(Checksums.finding(project, module, List.of(), message)));
  }

  /** What go says before it compiles, or what the C compiler says of an absent header. */
  private static boolean explains(Finding finding, CompileError error) {
    return finding.severity() == Severity.ERROR
        && !finding.kind().is(FindingKind.Trait.OF_COPIES)
        && (error.unit().isEmpty() || finding.kind() == IncompleteVendor.KIND)
        && (finding.clues().stream().anyMatch(error.message()::contains)
            || inSameFile(finding, error)
            || (stopsGo(finding) && error.line() == 0));
  }

  /** Go's parser has its own words for a broken header. */
  private static boolean inSameFile(Finding finding, CompileError error) {
    return (finding.kind() == PackageErrors.KIND || stopsGo(finding))
        && finding.sites().stream().anyMatch(site -> site.file().equals(error.file()));
  }

  private static boolean stopsGo(Finding finding) {
    return finding.kind() == MergeConflicts.KIND || finding.kind() == RejectedFiles.REFUSALS.kind();
  }

  private static boolean leftOut(Finding finding, String said) {
    return finding.kind() == IncompleteVendor.KIND
        && finding.clues().stream().anyMatch(said::contains);
  }
}
