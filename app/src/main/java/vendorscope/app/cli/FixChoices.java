package vendorscope.app.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.modules.MergeConflict;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.rules.MovedPins;
import vendorscope.internal.repair.FixRequest;
import vendorscope.internal.text.ConflictedText;

/** The options that choose among the fixes of a finding. */
final class FixChoices {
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

  @Option(
      names = "--move-pins",
      description =
          "Where a pinned module has been moved, move its pin along, and not the module back.")
  private boolean movePins;

  /** A request that also makes these choices, in the findings that offer them. */
  FixRequest appliedTo(FixRequest request) {
    return new FixRequest(
        request.kind(),
        request.subject(),
        finding -> chosen(finding).or(() -> request.choice().apply(finding)));
  }

  private Optional<Finding.Fix> chosen(Finding finding) {
    Optional<Change> side =
        Optional.ofNullable(kept)
            .map(
                each ->
                    MergeConflict.keeping(
                        each == Kept.OURS ? ConflictedText.Side.OURS : ConflictedText.Side.THEIRS));
    return finding.fixes().stream()
        .filter(fix -> side.equals(Optional.of(fix.change())))
        .findFirst()
        .or(() -> MovedPins.movingThePin(finding).filter(fix -> movePins));
  }
}
