package vendorscope.internal.tool.modules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import vendorscope.internal.project.Versions;
import vendorscope.internal.text.ConflictedText;
import vendorscope.internal.text.ConflictedText.Side;
import vendorscope.internal.text.Lines;

/**
 * A module file with its merge conflict resolved.
 *
 * @param decisions what was taken where the sides differ, a line for each
 * @param disputes where the sides cannot both be kept; the text has the side that was chosen
 * @param doubtful the required modules that one side may have meant to remove
 * @param lostComments those that a side wrote, and that have no place in the text
 */
public record Merged(
    String text,
    List<String> decisions,
    List<Dispute> disputes,
    Set<String> doubtful,
    List<String> lostComments) {

  /** What each side says of one thing, such as "the replace of x.test/log". */
  public record Dispute(String about, String ours, String theirs) {}

  /**
   * Resolves the conflict in a go.mod, a go.work or a file of checksums.
   *
   * @param index the versions of the file that git's index holds, if any
   * @param chosen the side that stands in a dispute
   * @throws InputException if a side does not parse
   */
  public static Merged of(
      Path file, ConflictedText conflicts, Map<Side, String> index, Side chosen) {
    Optional<ModFile.Kind> kind = DamagedFiles.Role.of(file).flatMap(DamagedFiles.Role::kind);
    return kind.isPresent()
        ? new ModMerge(file, kind.get(), conflicts, index, chosen).merge()
        : ofSums(conflicts, chosen);
  }

  /** Every checksum of either side, in go's order. A tidy drops those that are no longer needed. */
  private static Merged ofSums(ConflictedText conflicts, Side chosen) {
    Map<ModuleVersion, String> ours = new GoSum(conflicts.of(Side.OURS)).hashes();
    Map<ModuleVersion, String> all =
        new TreeMap<>(
            Comparator.comparing(ModuleVersion::path)
                .thenComparing(each -> each.version().replace("/go.mod", ""), Versions::compare)
                .thenComparing(ModuleVersion::version));
    all.putAll(ours);
    List<Dispute> disputes = new ArrayList<>();
    new GoSum(conflicts.of(Side.THEIRS))
        .hashes()
        .forEach(
            (module, hash) -> {
              String own = ours.getOrDefault(module, hash);
              if (!own.equals(hash)) {
                disputes.add(new Dispute("the checksum of " + module, own, hash));
              }
              all.put(module, chosen == Side.THEIRS ? hash : own);
            });
    StringBuilder text = new StringBuilder();
    all.forEach((module, hash) -> text.append(module + " " + hash + "\n"));
    return new Merged(
        Lines.like(conflicts.of(Side.OURS), text.toString()),
        List.of(),
        disputes,
        Set.of(),
        List.of());
  }
}
