package vendorscope.internal.change.modules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Remedy;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.text.ConflictedText;
import vendorscope.internal.text.ConflictedText.Side;
import vendorscope.internal.tool.modules.DamagedFiles;
import vendorscope.internal.tool.modules.Merged;
import vendorscope.internal.tool.modules.VendorList;
import vendorscope.internal.upstream.OwnRepository;

/** A module file that git has left with the markers of a merge conflict. */
public record MergeConflict(Path file, ConflictedText sides) {

  /** Those in the files of a project. */
  public static List<MergeConflict> in(Project project) {
    List<MergeConflict> found = new ArrayList<>();
    for (TextFile file : project.files().halfRead()) {
      DamagedFiles.conflicts(file)
          .ifPresent(sides -> found.add(new MergeConflict(file.path(), sides)));
    }
    return found;
  }

  /**
   * The change that resolves every conflict of a project, with a side that stands where they
   * disagree.
   */
  public static Change keeping(Side side) {
    return new Change.Mend(side == Side.OURS ? Remedy.MERGE_OURS : Remedy.MERGE_THEIRS, "", "");
  }

  /** Each of the two choices. */
  public List<Advice> choices() {
    return Stream.of(Side.OURS, Side.THEIRS)
        .map(side -> new Advice("To keep what " + sides.name(side) + " says there", keeping(side)))
        .toList();
  }

  /** Whether go writes it anew, whatever its sides say. */
  public boolean vendorList() {
    return file.endsWith(VendorList.PATH);
  }

  /** Empty if a side does not parse. Not for a {@link #vendorList}. */
  public Optional<Merged> merged(Side chosen) {
    try {
      return Optional.of(Merged.of(file, sides, inIndex(), chosen));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** A sentence. */
  public String describe(Merged.Dispute dispute) {
    return "The sides disagree on "
        + dispute.about()
        + ": "
        + sides.name(Side.OURS)
        + " has \""
        + dispute.ours()
        + "\", and "
        + sides.name(Side.THEIRS)
        + " has \""
        + dispute.theirs()
        + "\".";
  }

  private Map<Side, String> inIndex() {
    Map<Side, String> texts = new EnumMap<>(Side.class);
    try {
      Optional<OwnRepository> around =
          OwnRepository.around(Objects.requireNonNull(file.getParent()));
      if (around.isPresent()) {
        try (OwnRepository git = around.get()) {
          git.reading(() -> git.unmerged(file))
              .forEach((side, bytes) -> texts.put(side, TextFile.of(file, bytes).text()));
        }
      }
    } catch (InputException e) {
      // The markers alone tell less, and then more is kept.
    }
    return texts;
  }
}
