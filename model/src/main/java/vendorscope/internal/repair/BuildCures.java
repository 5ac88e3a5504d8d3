package vendorscope.internal.repair;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.PinEdit;
import vendorscope.internal.change.Remedy;
import vendorscope.internal.change.terms.Bisection;
import vendorscope.internal.finding.rules.BuildCause;
import vendorscope.internal.finding.rules.BuildFault;
import vendorscope.internal.machine.Toolchains;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Versions;
import vendorscope.internal.save.Note;
import vendorscope.internal.tool.modules.BuildList;
import vendorscope.internal.tool.modules.ModuleVersion;

/**
 * The ways to take one fault out of a build, the likeliest and smallest first. Each is tried only
 * when it is asked for.
 */
final class BuildCures {
  private static final int MOST_SUSPECTS = 4;

  /** How many releases in a row may be unusable before the rest are taken to be so too. */
  private static final int MOST_REFUSALS = 3;

  /** Gives the build without the fault, if this way leads to one. It may have other faults. */
  interface Cure {
    Optional<Attempt> tried();
  }

  private final BuildSearch search;
  private final Attempt state;
  private final BuildFault fault;

  BuildCures(BuildSearch search, Attempt state, BuildFault fault) {
    this.search = search;
    this.state = state;
    this.fault = fault;
  }

  List<Cure> all() {
    BuildCause cause = fault.cause();
    String culprit = fault.subject();
    List<Cure> cures = new ArrayList<>();
    if (cause instanceof BuildCause.GoLine line) {
      cures.add(() -> with(List.of(new Change.Use("go", Toolchains.firstRelease(line.needed())))));
    } else if (cause instanceof BuildCause.OtherVersions other) {
      cures.add(() -> moved(other.mismatches(), this::leastOthersAllow));
      cures.add(() -> nearest(culprit, true, List.of()));
      cures.add(() -> moved(other.mismatches(), BuildCause.Mismatch::asked));
      cures.add(this::fromLastCommit);
    } else if (cause instanceof BuildCause.TheirReplace theirs) {
      cures.addAll(ofReplace(theirs));
    } else if (cause instanceof BuildCause.TooOld) {
      cures.add(() -> nearest(culprit, true, List.of()));
      cures.add(this::fromLastCommit);
      cures.add(() -> nearest(culprit, false, List.of()));
    } else if (cause instanceof BuildCause.Gone gone) {
      cures.addAll(ofGone(gone.module()));
    } else if (cause instanceof BuildCause.Unknown unknown) {
      cures.add(this::fromLastCommit);
      List<String> suspects = unknown.suspects().stream().limit(MOST_SUSPECTS).toList();
      for (String name : suspects) {
        cures.add(() -> nearest(name, true, List.of()));
        cures.add(() -> nearest(name, false, List.of()));
      }
      suspects.forEach(name -> cures.add(() -> pastIncompatible(name)));
    }
    return cures;
  }

  private List<Cure> ofReplace(BuildCause.TheirReplace theirs) {
    String name = theirs.module();
    ModuleVersion to = theirs.replacement();
    Cure release = () -> nearest(fault.subject(), true, List.of());
    return to.path().equals(name)
        ? List.of(() -> held(name, to.version(), theirs.user().path() + " replaces it so"), release)
        : List.of(
            release,
            () -> with(List.of(new Change.Mend(Remedy.COPY_REPLACE, name, theirs.user().path()))));
  }

  /**
   * A tag from before modules, such as v11.0.0, outranks all the releases of a module that went on
   * at v0.
   */
  private Optional<Attempt> pastIncompatible(String name) {
    String used = state.after().dependency(name).map(Dependency::version).orElse("");
    List<String> releases =
        used.endsWith("+incompatible")
            ? search.releasesLike(new ModuleVersion(name, "v0.0.0"))
            : List.of();
    return releases.isEmpty()
        ? Optional.empty()
        : held(name, releases.get(releases.size() - 1), used + " is from before modules");
  }

  /** A version as a requirement, or with a pin if another module asks for more. */
  private Optional<Attempt> held(String name, String version, String reason) {
    ModuleVersion wanted = new ModuleVersion(name, version);
    boolean outranked =
        state.graphs().stream().anyMatch(graph -> !graph.askingForMore(wanted).isEmpty());
    return search
        .movable(state, name, false)
        .flatMap(
            dependency ->
                with(
                    List.of(
                        outranked
                            ? PinEdit.forcing(state.after(), new Change.Pin(name, version, reason))
                            : Change.moving(dependency, version))));
  }

  /**
   * A module that asks for the version may need its go.mod whatever is selected, and then has to
   * move too.
   */
  private List<Cure> ofGone(ModuleVersion gone) {
    String name = gone.path();
    List<String> above = search.beside(gone, true);
    boolean listed =
        state
            .after()
            .dependency(name)
            .filter(each -> gone.version().equals(each.version()))
            .isPresent();
    List<Change> raise =
        listed
            ? above.stream()
                .limit(1)
                .<Change>map(version -> new Change.Raise(name, version))
                .toList()
            : List.of();
    List<Cure> cures = new ArrayList<>();
    cures.add(() -> nearest(name, true, List.of()));
    for (String asker : askers(gone)) {
      cures.add(() -> nearest(asker, true, raise));
    }
    cures.add(() -> nearest(name, false, List.of()));
    List<String> existing = above.isEmpty() ? search.beside(gone, false) : above;
    for (Dependency each : state.after().dependencies()) {
      if (name.equals(each.source()) && !existing.isEmpty()) {
        search.remark(
            "It replaces "
                + each.name()
                + ", so that replace has to name another version. The nearest is "
                + existing.get(0)
                + ".");
      }
    }
    if (listed && !existing.isEmpty()) {
      cures.add(
          () ->
              with(
                  List.of(
                      PinEdit.forcing(
                          state.after(),
                          new Change.Pin(
                              name, existing.get(0), gone.version() + " no longer exists")))));
    }
    return cures;
  }

  private Set<String> askers(ModuleVersion module) {
    Set<String> askers = new LinkedHashSet<>();
    for (BuildList list : state.graphs()) {
      for (List<ModuleVersion> chain : list.requirementsOn(module.path())) {
        if (chain.get(chain.size() - 1).equals(module)) {
          List<ModuleVersion> between = new ArrayList<>(chain.subList(1, chain.size() - 1));
          Collections.reverse(between);
          between.forEach(each -> askers.add(each.path()));
        }
      }
    }
    return askers;
  }

  /** The lowest version to which a module can go without taking another down with it. */
  private String leastOthersAllow(BuildCause.Mismatch mismatch) {
    String least = mismatch.asked();
    for (BuildList list : state.graphs()) {
      for (String asked :
          list.askingForMore(new ModuleVersion(mismatch.module(), mismatch.asked())).values()) {
        least = Versions.max(least, asked);
      }
    }
    return least;
  }

  private Optional<Attempt> moved(
      List<BuildCause.Mismatch> mismatches, Function<BuildCause.Mismatch, String> target) {
    List<Change> changes = new ArrayList<>();
    for (BuildCause.Mismatch each : mismatches) {
      String version = target.apply(each);
      int order = Versions.compare(version, each.used());
      if (order != 0) {
        search
            .movable(state, each.module(), order > 0)
            .ifPresent(dependency -> changes.add(Change.moving(dependency, version)));
      }
    }
    return changes.isEmpty() ? Optional.empty() : with(changes);
  }

  private Optional<Attempt> with(List<Change> changes) {
    return search
        .attempt(state, changes)
        .filter(attempt -> !attempt.refused() && !attempt.stillHas(fault));
  }

  /**
   * The nearest release without the fault. It takes ever longer steps until it is past that, and
   * then bisects.
   */
  private Optional<Attempt> nearest(String name, boolean up, List<Change> alongside) {
    Dependency dependency = search.movable(state, name, up).orElse(null);
    if (dependency == null) {
      return Optional.empty();
    }
    List<String> versions =
        new ArrayList<>(
            search.beside(new ModuleVersion(name, requireNonNull(dependency.version())), up));
    Optional<Attempt> found = Optional.empty();
    int failing = -1;
    int end = versions.size();
    int refusals = 0;
    while (end - failing > 1) {
      int at =
          found.isPresent()
              ? (failing + end) / 2
              : Math.min(Math.max(failing + 1, 2 * failing + 1), end - 1);
      Attempt attempt =
          search
              .attempt(
                  state,
                  Attempts.joined(alongside, List.of(Change.moving(dependency, versions.get(at)))))
              .orElse(null);
      if (attempt == null) {
        break;
      }
      refusals = attempt.refused() ? refusals + 1 : 0;
      if (refusals >= MOST_REFUSALS) {
        end = at;
      } else if (attempt.refused()) {
        versions.remove(at);
        end--;
      } else if (attempt.stillHas(fault)) {
        failing = at;
      } else {
        end = at;
        found = Optional.of(attempt);
      }
    }
    return found;
  }

  /**
   * If the versions of the last commit do without the fault, takes back as few of the moves since
   * then as will do.
   */
  private Optional<Attempt> fromLastCommit() {
    Map<String, String> old = new TreeMap<>(search.committed());
    old.keySet()
        .removeIf(
            name -> state.changes().stream().anyMatch(change -> change.dependency().equals(name)));
    if (old.isEmpty() || !harmless(with(uses(old, old.keySet())))) {
      return Optional.empty();
    }
    Map<String, List<String>> today = new TreeMap<>();
    old.keySet().forEach(name -> today.put(name, List.of("")));
    Bisection bisection =
        new Bisection(
            today,
            kept -> {
              Set<String> back = new TreeSet<>(old.keySet());
              back.removeAll(kept.keySet());
              return harmless(with(uses(old, back)))
                  ? Optional.empty()
                  : Optional.of(new Bisection.Failure(Note.of(""), true));
            });
    bisection.run();
    return with(uses(old, bisection.stops().keySet()));
  }

  private boolean harmless(Optional<Attempt> attempt) {
    return attempt.filter(made -> made.causedSince(state).isEmpty()).isPresent();
  }

  private static List<Change> uses(Map<String, String> versions, Set<String> names) {
    return names.stream()
        .<Change>map(name -> new Change.Use(name, requireNonNull(versions.get(name))))
        .toList();
  }
}
