package vendorscope.internal.tool.modules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Versions;
import vendorscope.internal.text.ConflictedText;
import vendorscope.internal.text.ConflictedText.Side;

/**
 * Merges the two sides of a go.mod or go.work by what they mean. It starts from our text. What only
 * one side changed is taken from that side, and of two versions the higher. Without a base nothing
 * is known to have been removed, so what either side has is kept.
 */
final class ModMerge {
  private final ConflictedText conflicts;
  private final Side chosen;
  private final ModFile ours;
  private final ModFile theirs;
  private final @Nullable ModFile base;

  /**
   * The sides as they were committed. Between the markers they also have each other's clean
   * changes.
   */
  private final Map<Side, ModFile> committed = new EnumMap<>(Side.class);

  private final List<String> decisions = new ArrayList<>();
  private final List<Merged.Dispute> disputes = new ArrayList<>();
  private final Set<String> doubtful = new TreeSet<>();
  private ModFile result;

  ModMerge(
      Path file,
      ModFile.Kind kind,
      ConflictedText conflicts,
      Map<Side, String> index,
      Side chosen) {
    this.conflicts = conflicts;
    this.chosen = chosen;
    ours = new ModFile(file, ModSyntax.cured(file, conflicts.of(Side.OURS), kind), kind);
    theirs = new ModFile(file, ModSyntax.cured(file, conflicts.of(Side.THEIRS), kind), kind);
    index.forEach((side, text) -> committed.put(side, DamagedFiles.parsed(file, text, kind)));
    base =
        conflicts.hasBase()
            ? DamagedFiles.parsed(file, conflicts.of(Side.BASE), kind)
            : committed.get(Side.BASE);
    result = ours;
  }

  Merged merge() {
    Set<ModEntry> entries = ModEntry.in(ours, theirs);
    Set<ModEntry> settled = new HashSet<>();
    for (ModEntry entry : entries) {
      ModEntry replace = new ModEntry("replace", entry.subject());
      if (entry.requirement()
          && (pinsBelow(Side.OURS, Side.THEIRS, entry)
              || pinsBelow(Side.THEIRS, Side.OURS, entry))) {
        disputePin(entry, replace);
        settled.addAll(List.of(entry, replace));
      } else if (!settled.contains(entry)) {
        int decided = decisions.size();
        merge(entry);
        if (entry.requirement()) {
          mergePinComment(entry, decisions.subList(decided, decisions.size()));
        }
      }
    }
    return new Merged(result.text(), decisions, disputes, doubtful, lostComments());
  }

  private void merge(ModEntry entry) {
    String own = entry.value(ours);
    String other = entry.value(theirs);
    if (own.equals(other)) {
      if (entry.remarkedOnlyIn(theirs, ours)
          && (base == null || entry.remarkedOnlyIn(theirs, base))) {
        result = entry.copy(theirs, result);
      }
      return;
    }
    Side having = own.isEmpty() ? Side.THEIRS : Side.OURS;
    boolean oneSided = own.isEmpty() || other.isEmpty();
    if (oneSided && onlyMoved(entry, having == Side.OURS ? Side.THEIRS : Side.OURS)) {
      take(entry, having, "from " + conflicts.name(having));
    } else if (base != null && (own.equals(entry.value(base)) || other.equals(entry.value(base)))) {
      Side changed = own.equals(entry.value(base)) ? Side.THEIRS : Side.OURS;
      take(entry, changed, "from " + conflicts.name(changed));
    } else if (!oneSided && entry.ordered()) {
      boolean higher = entry.compare(own, other) < 0;
      take(entry, higher ? Side.THEIRS : Side.OURS, "higher than " + (higher ? own : other));
    } else if (oneSided && (base == null || entry.ordered())) {
      // Whether a module is still needed is for go to say.
      if (entry.requirement()) {
        doubtful.add(entry.subject());
      }
      take(entry, having, "only in " + conflicts.name(having));
    } else {
      disputes.add(new Merged.Dispute(entry.name(), entry.quote(ours), entry.quote(theirs)));
      take(entry, chosen, "as chosen");
    }
  }

  /**
   * Whether a side seems to lack an entry only because the other moved it into the conflict from
   * elsewhere.
   */
  private boolean onlyMoved(ModEntry entry, Side lacking) {
    ModFile whole = committed.get(lacking);
    return whole != null && !entry.value(whole).isEmpty();
  }

  private void take(ModEntry entry, Side side, String why) {
    ModFile source = between(side);
    decisions.add(
        (entry.value(source).isEmpty()
                ? "no " + entry.quote(side == Side.OURS ? theirs : ours)
                : entry.quote(source))
            + " ("
            + why
            + ")");
    if (side == Side.THEIRS) {
      result = entry.copy(source, result);
    }
  }

  /**
   * A pin comment goes with the side that changed it, unless the other has moved the module
   * elsewhere.
   */
  private void mergePinComment(ModEntry requirement, List<String> itsDecisions) {
    String path = requirement.subject();
    Optional<PinComment> own = PinComment.of(ours, path);
    Optional<PinComment> other = PinComment.of(theirs, path);
    if (own.equals(other)
        || result.require(path).isEmpty()
        || requirement.value(ours).isEmpty()
        || requirement.value(theirs).isEmpty()) {
      return;
    }
    Optional<PinComment> before = base == null ? Optional.empty() : PinComment.of(base, path);
    Side side = own.equals(before) ? Side.THEIRS : Side.OURS;
    String version = requirement.value(result);
    boolean overtaken =
        !version.equals(requirement.value(between(side)))
            && PinComment.of(between(side), path).filter(pin -> !pin.holds(version)).isPresent();
    if (overtaken || !(own.equals(before) || other.equals(before))) {
      Function<Side, String> says =
          each ->
              requirement.quote(between(each))
                  + PinComment.of(between(each), path).map(pin -> " // " + pin).orElse("");
      disputes.add(
          new Merged.Dispute("the pin of " + path, says.apply(Side.OURS), says.apply(Side.THEIRS)));
      itsDecisions.clear();
      itsDecisions.add(says.apply(chosen) + " (as chosen)");
      result = requirement.copy(between(chosen), result);
      side = chosen;
    }
    result =
        PinComment.of(between(side), path)
            .map(pin -> pin.writtenTo(result, path))
            .orElseGet(() -> PinComment.erased(result, path));
  }

  /** Whether one side has pinned a module, and the other has raised it past that pin. */
  private boolean pinsBelow(Side pinning, Side raising, ModEntry requirement) {
    String path = requirement.subject();
    ModFile before = committed.getOrDefault(Side.BASE, base);
    String raised = requirement.value(whole(raising));
    if (!whole(raising).replaces(path).isEmpty()
        || between(pinning).replaces(path).isEmpty()
        || Versions.compare(raised, requirement.value(whole(pinning))) <= 0) {
      return false;
    }
    boolean bothMoved =
        before == null
            || (before.replaces(path).isEmpty() && !raised.equals(requirement.value(before)));
    return bothMoved
        && whole(pinning).replaces(path).stream()
            .anyMatch(
                replace -> replace.pin() && Versions.compare(replace.to().version(), raised) < 0);
  }

  private void disputePin(ModEntry requirement, ModEntry replace) {
    Function<Side, String> says =
        side -> (replace.value(whole(side)).isEmpty() ? requirement : replace).quote(whole(side));
    disputes.add(
        new Merged.Dispute(
            "the pin of " + requirement.subject(), says.apply(Side.OURS), says.apply(Side.THEIRS)));
    decisions.add(says.apply(chosen) + " (as chosen)");
    result = replace.copy(whole(chosen), requirement.copy(whole(chosen), result));
  }

  private ModFile between(Side side) {
    return side == Side.OURS ? ours : theirs;
  }

  private ModFile whole(Side side) {
    return committed.getOrDefault(side, between(side));
  }

  private List<String> lostComments() {
    Set<String> lost = new LinkedHashSet<>(comments(ours));
    lost.addAll(comments(theirs));
    lost.removeAll(comments(result));
    if (base != null) {
      lost.removeAll(comments(base));
    }
    return List.copyOf(lost);
  }

  private static Set<String> comments(ModFile file) {
    return file.text()
        .lines()
        .filter(line -> line.contains("//"))
        .map(
            line ->
                line.substring(line.indexOf("//") + 2)
                    .strip()
                    .replaceFirst("^indirect(;\\s*|$)", ""))
        .flatMap(PinComment::parts)
        .filter(comment -> !comment.isEmpty())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
