package vendorscope.internal.repair;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.rules.BuildFault;
import vendorscope.internal.history.CommittedVersions;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;
import vendorscope.internal.tool.modules.ModuleVersion;

/** One search for changes that take some faults out of a build, and bring in no other. */
final class BuildSearch {
  private static final int MOST_BUILDS = 40;

  /** How many faults, each behind the one before, a search goes through. */
  private static final int MOST_STEPS = 6;

  private static final int SHOWN_ATTEMPTS = 8;

  private final Attempts attempts;
  private final Attempt baseline;
  private final Attempt start;
  private final int lastBuild;
  private final Map<ModuleVersion, List<String>> releases = new HashMap<>();
  private final Map<List<Change>, Attempt> tried = new LinkedHashMap<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private @Nullable Map<String, String> committed;
  private Pins pins = Pins.NONE;

  /** Which pins a search may write. */
  enum Pins {
    NONE,
    NEW,
    ANY
  }

  /**
   * How a search ended.
   *
   * @param mended the build without the faults; null if none was found
   * @param account what was tried, if that led nowhere
   */
  record Result(@Nullable Attempt mended, Note account) {}

  /**
   * Prepares a search.
   *
   * @param baseline what a fault has to be missing from to count as new
   * @param start has the changes to which the search adds its own
   */
  BuildSearch(Attempts attempts, Attempt baseline, Attempt start) {
    this.attempts = attempts;
    this.baseline = baseline;
    this.start = start;
    lastBuild = attempts.builds() + MOST_BUILDS;
  }

  /** A pin is the last resort. A cure that needs more than is {@code allowed} is only offered. */
  Result mend(List<BuildFault> faults, Pins allowed) {
    for (Pins each : EnumSet.range(Pins.NONE, allowed)) {
      pins = each;
      Optional<Attempt> mended = mend(start, faults, MOST_STEPS);
      if (mended.isPresent()) {
        return new Result(mended.get(), Note.of(""));
      }
    }
    pins = Pins.ANY;
    List<Advice> offers = new ArrayList<>();
    for (Change change : mend(start, faults, MOST_STEPS).map(this::added).orElse(List.of())) {
      offers.add(
          new Advice(
              offers.isEmpty()
                  ? "It builds with a pin, which is for you to decide"
                  : "Together with",
              change));
    }
    return new Result(null, account(offers));
  }

  private Optional<Attempt> mend(Attempt state, List<BuildFault> asked, int steps) {
    List<BuildFault> open = new ArrayList<>(state.causedSince(baseline));
    for (BuildFault fault : asked) {
      if (state.stillHas(fault)) {
        open.add(
            state.faults().stream()
                .filter(each -> each.subject().equals(fault.subject()))
                .findFirst()
                .orElse(fault));
      }
    }
    if (open.isEmpty() || steps == 0) {
      return open.isEmpty() ? Optional.of(state) : Optional.empty();
    }
    for (BuildCures.Cure cure : new BuildCures(this, state, open.get(0)).all()) {
      Optional<Attempt> mended = cure.tried().flatMap(next -> mend(next, asked, steps - 1));
      if (mended.isPresent()) {
        return mended;
      }
    }
    return Optional.empty();
  }

  /**
   * Builds with further changes, unless those are not allowed or the search has gone on long
   * enough.
   */
  Optional<Attempt> attempt(Attempt state, List<Change> more) {
    if (!more.stream().allMatch(change -> allows(state, change))) {
      return Optional.empty();
    }
    if (attempts.builds() >= lastBuild) {
      remarks.add("The search stopped after " + MOST_BUILDS + " builds.");
      return Optional.empty();
    }
    Attempt attempt = attempts.build(Attempts.joined(state.changes(), more));
    if (!added(attempt).isEmpty()) {
      tried.put(added(attempt), attempt);
    }
    return Optional.of(attempt);
  }

  private boolean allows(Attempt state, Change change) {
    boolean pinned =
        state.after().dependency(change.dependency()).filter(Dependency::pinned).isPresent();
    return !change.leavesPinned(false) || pins.compareTo(pinned ? Pins.ANY : Pins.NEW) >= 0;
  }

  /**
   * A dependency as it is in some state, if it can be moved in a direction without undoing an
   * earlier step.
   */
  Optional<Dependency> movable(Attempt state, String name, boolean up) {
    Dependency now = state.after().dependency(name).orElse(null);
    if (now == null || attempts.project().dependency(name).isEmpty()) {
      return Optional.empty();
    }
    String version = now.version();
    if (now.source() != null || version == null) {
      remarks.add(
          name + " is replaced by " + now.source() + ", so no other version of it was tried.");
      return Optional.empty();
    }
    String was = baseline.after().dependency(name).map(Dependency::version).orElse(version);
    int moved = Versions.compare(version, was);
    return (up ? moved < 0 : moved > 0) ? Optional.empty() : Optional.of(now);
  }

  /** Adds to the account of a search that finds no cure. */
  void remark(String text) {
    remarks.add(text);
  }

  /** The releases above a version, or below it, the nearest first. */
  List<String> beside(ModuleVersion module, boolean up) {
    List<String> found = new ArrayList<>(releasesLike(module));
    found.removeIf(
        version -> Integer.signum(Versions.compare(version, module.version())) != (up ? 1 : -1));
    if (!up) {
      Collections.reverse(found);
    } else if (found.isEmpty()) {
      remarks.add(module.path() + " has no release after " + module.version() + ".");
    }
    return found;
  }

  List<String> releasesLike(ModuleVersion module) {
    return releases.computeIfAbsent(module, this::lookUp);
  }

  private List<String> lookUp(ModuleVersion module) {
    try {
      return attempts.releases().like(module);
    } catch (ChangeException e) {
      if (Attempts.inconclusive(e)) {
        throw e;
      }
      remarks.add(Words.joinedLines(Failures.describe(e)));
      return List.of();
    }
  }

  /** The versions of the last commit that are not today's. */
  Map<String, String> committed() {
    if (committed == null) {
      try {
        committed =
            CommittedVersions.last(attempts.project(), attempts.environment(), attempts.progress())
                .map(CommittedVersions::versions)
                .orElse(Map.of());
      } catch (InputException e) {
        remarks.add("The last commit was not tried. " + Failures.describe(e));
        committed = Map.of();
      }
    }
    return committed;
  }

  private List<Change> added(Attempt attempt) {
    return attempt.changes().stream().filter(change -> !start.changes().contains(change)).toList();
  }

  private Note account(List<Advice> offers) {
    List<String> lines = new ArrayList<>();
    tried.forEach(
        (changes, attempt) ->
            lines.add("With " + Attempts.describe(changes) + ": " + attempt.outcome()));
    if (lines.size() > SHOWN_ATTEMPTS) {
      List<String> rest = lines.subList(SHOWN_ATTEMPTS - 1, lines.size());
      int count = rest.size();
      rest.clear();
      lines.add("And " + count + " more.");
    }
    lines.addAll(remarks);
    String heading =
        tried.isEmpty()
            ? "There was no other version to try."
            : "No change that was tried is a cure.";
    return new Note(
        Note.Kind.OTHER,
        offers.isEmpty() ? heading : "Nothing but a pin was found to help.",
        lines,
        offers);
  }
}
