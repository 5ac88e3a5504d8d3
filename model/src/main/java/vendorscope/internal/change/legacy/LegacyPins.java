package vendorscope.internal.change.legacy;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.LegacyWork;
import vendorscope.internal.change.SortedEdits;
import vendorscope.internal.change.solve.Candidates;
import vendorscope.internal.change.solve.Problem;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.ToolFiles;

/** Pins, unpins and repins in an older project. */
final class LegacyPins {
  private final LegacyWork work;
  private final ToolFiles toolFiles;
  private final SavePlan plan;
  private final Problem problem;
  private final SortedEdits edits;
  private final List<Locked> moved = new ArrayList<>();
  private final List<String> kept = new ArrayList<>();
  private boolean any;

  LegacyPins(LegacyWork work, Problem problem, SortedEdits edits) {
    this.edits = edits;
    this.work = work;
    this.problem = problem;
    toolFiles = work.edited();
    plan = work.plan();
  }

  void pin(Change.Pin pin) throws IOException {
    pin(target(pin), pin.reason(), "Pin ", pin.version() == null);
  }

  void repin(String name) throws IOException {
    ToolFiles unpinned = LegacyWork.read(work.project());
    unpinned.editor().unpin(name);
    pin(
        Candidates.best(
            work.upstream(name), constraint(unpinned, name), toolFiles.policy().prefersReleases()),
        null,
        "Repin ",
        false);
  }

  /** A dependency that was new to the files has its entries only once it is locked. */
  void finish() {
    moved.forEach(at -> toolFiles.editor().pin(at, null));
    if (any && !toolFiles.hasLock()) {
      plan.note(
          "There is no lock, and one with only this dependency would hide the others. An update"
              + " writes it.");
    }
    if (!kept.isEmpty()) {
      plan.note("The lock and vendor/ keep " + Words.some(kept) + " until the next update.");
    }
  }

  private Locked target(Change.Pin pin) throws IOException {
    String name = pin.dependency();
    Dependency dependency = work.context().dependency(name);
    Optional<Locked> locked =
        work.before().locked(name).stream()
            .findFirst()
            .filter(Locked::exact)
            .map(work::withKnownTag);
    if (locked.isPresent() && pin.staysAt(dependency)) {
      return locked.get();
    }
    Constraint asked = constraint(toolFiles, name);
    if (pin.version() == null
        && dependency.version() == null
        && (asked.any() || asked.range().isPresent())) {
      throw new ChangeException(
          "No revision of " + name + " is on record. Name the version to pin.");
    }
    String version =
        requireNonNullElse(pin.version(), requireNonNullElse(dependency.version(), asked.ref()));
    try {
      return work.upstream(name).resolve(version);
    } catch (ChangeException e) {
      if (locked.isPresent()
          || !version.equals(dependency.version())
          || toolFiles.vendoring().byPackage()
          || toolFiles.policy().hasRanges()) {
        throw e;
      }
      plan.note(
          "The pin of "
              + name
              + " holds the tag "
              + version
              + ", because its commit could not be looked up.");
      return Locked.of(name, version, version, "", toolFiles.source(name), Set.of());
    }
  }

  /** {@code inPlace} leaves packages that are at different revisions as they are. */
  private void pin(Locked chosen, @Nullable String reason, String verb, boolean inPlace) {
    any = true;
    String name = chosen.name();
    List<Locked> old = work.before().locked(name);
    Locked at =
        new Locked(
            name,
            chosen.revision(),
            chosen.tag(),
            null,
            chosen.source(),
            Set.of(),
            !old.isEmpty() && old.get(0).testOnly());
    toolFiles.editor().pin(at, reason);
    if (at.exact()
        && ((old.isEmpty()
                && !(inPlace
                    && !toolFiles.policy().derivesLock()
                    && !toolFiles.locked(name).isEmpty()))
            || !old.stream().limit(inPlace ? 1 : old.size()).allMatch(at::sameCode))) {
      problem.hold(at);
      moved.add(at);
    }
    List<String> others =
        work.project().packages().values().stream()
            .map(GoPackage::copy)
            .filter(
                copy ->
                    copy.name().equals(name) && !copy.managed() && copy.origin() == Origin.VENDOR)
            .map(Copy::place)
            .distinct()
            .sorted()
            .toList();
    if (!others.isEmpty()) {
      plan.note(
          "The pin does not reach the nested "
              + name
              + " in "
              + Words.some(others)
              + ". A nested copy changes only with the dependency that contains it.");
    }
    plan.outcome(
        verb
            + name
            + " at "
            + at.describe()
            + (old.isEmpty() || at.sameCode(old.get(0))
                ? ""
                : ", from " + work.withKnownTag(old.get(0)).describe()));
  }

  void unpin(String name) throws IOException {
    any = true;
    boolean byHand = toolFiles.pinRecord(name).isEmpty();
    toolFiles.editor().unpin(name);
    if (byHand
        && constraint(toolFiles, name).kind() == Constraint.Kind.BRANCH
        && toolFiles.vendoring().byPackage()
        && !toolFiles.policy().hasRanges()) {
      followDefaultBranch(name);
    }
    Constraint restored = constraint(toolFiles, name);
    plan.outcome("Unpin " + name + (restored.any() ? "" : ", back to " + restored));
    work.before().locked(name).stream()
        .findFirst()
        .filter(locked -> !movesToo(name))
        .map(work::withKnownTag)
        .ifPresent(
            locked -> {
              String held =
                  name
                      + " at "
                      + requireNonNullElse(locked.tag(), Versions.shorten(locked.revision()));
              if (toolFiles.locked(name).stream().noneMatch(locked::sameCode)) {
                plan.note(
                    "vendor/ keeps "
                        + held
                        + ", but with no lock the files now ask for "
                        + restored
                        + ". The next install follows them.");
              } else if (locked.tag() != null
                  && restored.range().isPresent()
                  && !restored.admits(locked)) {
                plan.note(
                    "The lock and vendor/ keep "
                        + held
                        + ", which "
                        + restored
                        + " does not allow. The next update moves it back.");
              } else {
                kept.add(held);
              }
            });
    if (byHand && restored.any()) {
      plan.note(
          "The pin of "
              + name
              + " was written by hand, so no earlier constraint is known. An update will take any"
              + " version.");
    }
  }

  /** Whether the same save goes on to choose a version for it. */
  private boolean movesToo(String name) {
    return edits.updatesAll()
        || SortedEdits.names(edits.updates()).contains(name)
        || SortedEdits.names(edits.uses()).contains(name);
  }

  /** gb needs a branch, and a pin that was written by hand remembers none. */
  private void followDefaultBranch(String name) throws IOException {
    try {
      Optional.ofNullable(work.upstream(name).head().branch())
          .ifPresent(
              branch ->
                  toolFiles
                      .editor()
                      .ask(
                          toolFiles
                              .requirement(name)
                              .orElseThrow()
                              .with(new Constraint(Constraint.Kind.BRANCH, branch))));
    } catch (ChangeException e) {
      plan.note(
          "The default branch of "
              + name
              + " could not be looked up, so "
              + constraint(toolFiles, name)
              + " is a guess.");
    }
  }

  private static Constraint constraint(ToolFiles files, String name) {
    return files.requirement(name).map(Requirement::constraint).orElse(Constraint.ANY);
  }
}
