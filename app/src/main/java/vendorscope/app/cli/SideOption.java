package vendorscope.app.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.modules.MergeConflict;
import vendorscope.internal.repair.FixRequest;
import vendorscope.internal.text.ConflictedText;

/** The option that decides where the two sides of a merge conflict disagree. */
final class SideOption {
  /** As git names them. */
  enum Kept {
    OURS,
    THEIRS
  }

  @Option(
      names = "--keep",
      paramLabel = "SIDE",
      description =
          "Where the sides of a merge conflict disagree, keep ours (the upper) or theirs. Their"
              + " other changes are kept either way.")
  private @Nullable Kept kept;

  /** A request that also makes this choice, in the findings that offer it. */
  FixRequest appliedTo(FixRequest request) {
    if (kept == null) {
      return request;
    }
    Change chosen =
        MergeConflict.keeping(
            kept == Kept.OURS ? ConflictedText.Side.OURS : ConflictedText.Side.THEIRS);
    return new FixRequest(
        request.kind(),
        request.subject(),
        finding ->
            finding.fixes().stream()
                .filter(fix -> fix.change().equals(chosen))
                .findFirst()
                .or(() -> request.choice().apply(finding)));
  }
}
