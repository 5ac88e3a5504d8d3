package vendorscope.internal.proposal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.SortedEdits;
import vendorscope.internal.change.build.StagedProject;
import vendorscope.internal.change.plan.ProjectEditor;
import vendorscope.internal.change.terms.Bisection;
import vendorscope.internal.change.terms.Choices;
import vendorscope.internal.change.terms.Family;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.rules.NewBreaches;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.ScratchCopy;

/**
 * Plans updates so that they newly break none of the team's rules. If the usual plan would, its
 * moves are bisected, and those at fault are tried at older versions. Each trial is a whole plan,
 * so it sees what a version brings with it, in any tool. An instance serves one call of {@link
 * #plan}.
 */
final class RuledUpdates {
  /** How many older versions are tried in turn, before the rest are bisected. */
  private static final int IN_TURN = 3;

  private final Project project;
  private final Environment environment;
  private final ProjectEditor editor;
  private final List<Change> changes;
  private final SortedEdits edits;
  private final RuleGate gate;
  private final Progress progress;
  private final Map<String, String> taken = new TreeMap<>();
  private final Map<String, String> held = new TreeMap<>();

  /** The failures that no version is to blame for, by their message. */
  private final Map<String, ChangeException> failures = new LinkedHashMap<>();

  /** The faults that the other changes bring, with no update at all. */
  private final Set<String> anyway = new HashSet<>();

  /** The last plan that passed, and the versions that it was made with. */
  private Map.@Nullable Entry<Map<String, String>, SavePlan> passed;

  private RuledUpdates(
      Project project,
      Environment environment,
      List<Change> changes,
      RuleGate gate,
      Progress progress) {
    this.project = project;
    this.environment = environment;
    this.changes = changes;
    this.gate = gate;
    this.progress = progress;
    editor = new ProjectEditor(project, environment);
    edits = SortedEdits.among(changes);
  }

  /** The plan of any changes. The caller closes it. */
  static SavePlan plan(
      Project project,
      Environment environment,
      List<Change> changes,
      boolean vendor,
      Progress progress) {
    if (SortedEdits.among(changes).updates().isEmpty() || !NewBreaches.possibleIn(project)) {
      return new ProjectEditor(project, environment).plan(changes, vendor, progress);
    }
    try (RuleGate gate = new RuleGate(project, environment, progress)) {
      RuledUpdates search = new RuledUpdates(project, environment, changes, gate, progress);
      try {
        return search.run(vendor);
      } catch (IOException e) {
        throw ScratchCopy.failure(e, progress);
      } finally {
        search.keep(null);
      }
    }
  }

  private SavePlan run(boolean vendor) throws IOException {
    boolean same = vendor || !RuleGate.needsVendor(project);
    SavePlan usual = editor.plan(changes, true, progress);
    keep(Map.entry(Map.of(), usual));
    List<Finding> found = gate.judge(usual).found();
    if (found.isEmpty()) {
      return same ? release() : editor.plan(changes, false, progress);
    }
    usual.failures().forEach(failure -> failures.put(Failures.describe(failure), failure));
    held.putAll(Choices.heldIn(usual.notes()));
    Map<String, String> newest = asked(StagedProject.after(usual, environment, progress));
    SavePlan least = editor.choosing(Map.of()).plan(changes, true, progress.quiet());
    keep(Map.entry(Map.of(), least));
    gate.judge(least).found().forEach(each -> anyway.addAll(each.occurrences()));

    search(newest, found);

    SavePlan plan =
        same && requireNonNull(passed).getKey().equals(taken)
            ? release()
            : editor.choosing(taken).plan(changes, vendor, progress);
    plan.failures().forEach(failure -> failures.remove(Failures.describe(failure)));
    failures.values().forEach(plan::failure);
    Choices.heldBack(held).ifPresent(plan::note);
    return plan;
  }

  /**
   * The new version of each dependency that moves because an update asks for it, not because
   * another does.
   */
  private Map<String, String> asked(Project after) {
    Set<String> named = SortedEdits.names(edits.updates());
    storedFamilies().stream()
        .filter(members -> members.stream().anyMatch(named::contains))
        .toList()
        .forEach(named::addAll);
    Set<String> set = SortedEdits.names(edits.all());
    boolean onlyDirect = edits.terms(project).direct();
    Map<String, String> versions = new TreeMap<>();
    for (Dependency now : after.dependencies()) {
      String name = now.name();
      boolean ofAll =
          edits.updatesAll()
              && !set.contains(name)
              && !now.pinned()
              && (now.direct() || !onlyDirect);
      // The older tools take the newest of what is new to them in any case.
      boolean moves =
          project.dependency(name).isEmpty()
              ? project.tool().resolvedByGo()
              : project.parts().stream()
                  .flatMap(part -> part.dependency(name).stream())
                  .anyMatch(was -> !versionOf(was).equals(versionOf(now)));
      if ((named.contains(name) || ofAll) && moves && !versionOf(now).isEmpty()) {
        versions.put(name, versionOf(now));
      }
    }
    return versions;
  }

  /** A branch does not say which commit is meant. */
  private static String versionOf(Dependency dependency) {
    String version = requireNonNullElse(dependency.version(), "");
    return Versions.semantic(version)
        ? version
        : requireNonNullElse(dependency.revision(), version);
  }

  private List<List<String>> storedFamilies() {
    return Family.allOf(project, environment).stream()
        .filter(Family::stored)
        .map(Family::members)
        .toList();
  }

  /**
   * Those that no finding mentions go first, as they mostly pass in one trial. One that does not
   * may only lack a suspect, and is tried again with those. What is new to the project goes last,
   * as it has no effect until something has brought it in.
   */
  private void search(Map<String, String> newest, List<Finding> found) {
    Set<String> mentioned = new HashSet<>();
    for (Finding each : found) {
      mentioned.add(each.library());
      each.packages().forEach(member -> mentioned.add(member.copy().name()));
    }
    List<List<String>> families = storedFamilies();
    Set<List<String>> others = new LinkedHashSet<>();
    Set<List<String>> suspects = new LinkedHashSet<>();
    Set<List<String>> added = new LinkedHashSet<>();
    for (String name : newest.keySet()) {
      List<String> family =
          families.stream()
              .filter(members -> members.contains(name))
              .flatMap(List::stream)
              .filter(newest::containsKey)
              .toList();
      List<String> unit = family.isEmpty() ? List.of(name) : family;
      (project.dependency(name).isEmpty()
              ? added
              : Collections.disjoint(unit, mentioned) ? others : suspects)
          .add(unit);
    }
    suspects.addAll(suspects.isEmpty() ? others : bisect(others, newest).keySet());
    bisect(suspects, newest).forEach(this::lower);
    bisect(added, newest).forEach(this::lower);
  }

  /**
   * Takes the units that pass at their newest, and returns the others. The members of one move
   * together.
   */
  private Map<List<String>, Bisection.Stop> bisect(
      Set<List<String>> units, Map<String, String> newest) {
    Map<String, List<String>> members = new HashMap<>();
    Map<String, List<String>> candidates = new LinkedHashMap<>();
    for (List<String> unit : units) {
      members.put(unit.get(0), unit);
      candidates.put(unit.get(0), List.of(requireNonNull(newest.get(unit.get(0)))));
    }
    Function<Set<String>, Map<String, String>> versions =
        firsts ->
            firsts.stream()
                .flatMap(first -> requireNonNull(members.get(first)).stream())
                .collect(Collectors.toMap(name -> name, name -> requireNonNull(newest.get(name))));
    Bisection bisection = new Bisection(candidates, some -> failure(versions.apply(some.keySet())));
    bisection.run();
    taken.putAll(versions.apply(bisection.accepted().keySet()));
    Map<List<String>, Bisection.Stop> stops = new LinkedHashMap<>();
    bisection.stops().forEach((first, stop) -> stops.put(requireNonNull(members.get(first)), stop));
    return stops;
  }

  /**
   * Takes the newest version below a stop that passes. A later release may have mended an earlier
   * one.
   */
  private void lower(List<String> unit, Bisection.Stop stop) {
    List<String> versions = newer(unit);
    int at = Math.max(0, versions.indexOf(stop.version()));
    String stopped =
        Versions.semantic(stop.version()) || versions.isEmpty() ? stop.version() : versions.get(at);
    unit.forEach(
        name -> held.put(name, Versions.shorten(stopped) + " " + stop.failure().why().text()));
    Function<String, Map<String, String>> all =
        version -> unit.stream().collect(Collectors.toMap(name -> name, name -> version));
    List<String> older = versions.stream().skip(at + 1L).toList();
    Optional<String> best =
        older.stream()
            .limit(IN_TURN)
            .filter(version -> failure(all.apply(version)).isEmpty())
            .findFirst();
    if (best.isEmpty() && older.size() > IN_TURN) {
      Bisection rest =
          new Bisection(
              Map.of("", older.subList(IN_TURN, older.size())),
              some -> failure(all.apply(requireNonNull(some.get("")))));
      rest.run();
      best = Optional.ofNullable(rest.accepted().get(""));
    }
    best.map(all).ifPresent(taken::putAll);
  }

  /** The versions that every member of a unit could move to, the newest first. */
  private List<String> newer(List<String> unit) {
    Terms terms = edits.terms(project);
    List<String> shared = new ArrayList<>(editor.newer(unit.get(0), terms, progress));
    unit.stream().skip(1).forEach(name -> shared.retainAll(editor.newer(name, terms, progress)));
    return shared;
  }

  /** Tries some versions besides those that have been taken. The reason can follow a version. */
  private Optional<Bisection.Failure> failure(Map<String, String> more) {
    Map<String, String> versions = new TreeMap<>(taken);
    versions.putAll(more);
    progress.report(
        "Looking for versions that keep the rules: trying "
            + (more.size() == 1
                ? Words.some(more.keySet()) + " " + Versions.shorten(Words.some(more.values()))
                : Words.count(more.size(), "update")));
    SavePlan plan;
    try {
      plan = editor.choosing(versions).plan(changes, true, progress.quiet());
    } catch (ChangeException e) {
      if (e.kind() == ChangeException.Kind.UNAVAILABLE || e.kind() == ChangeException.Kind.STALE) {
        throw e;
      }
      return Optional.of(new Bisection.Failure(unfit(Failures.describe(e)), false));
    }
    boolean kept = false;
    try {
      Optional<Note> why = objection(plan);
      if (why.isEmpty()) {
        keep(Map.entry(versions, plan));
        kept = true;
      }
      return why.map(note -> new Bisection.Failure(note, false));
    } finally {
      if (!kept) {
        plan.close();
      }
    }
  }

  private Optional<Note> objection(SavePlan plan) {
    Optional<String> left =
        Stream.concat(
                plan.failures().stream()
                    .map(Failures::describe)
                    .filter(why -> !failures.containsKey(why)),
                Choices.heldIn(plan.notes()).values().stream())
            .findFirst();
    if (left.isPresent()) {
      return left.map(RuledUpdates::unfit);
    }
    List<Finding> found =
        gate.judge(plan).found().stream()
            .filter(each -> !anyway.containsAll(each.occurrences()))
            .toList();
    return new NewBreaches(found, List.of()).objection();
  }

  private static Note unfit(String why) {
    return Note.of(
        "cannot be taken with the versions that keep the rules: " + Words.joinedLines(why));
  }

  /** Closes the plan that was kept before. */
  private void keep(Map.@Nullable Entry<Map<String, String>, SavePlan> next) {
    if (passed != null) {
      passed.getValue().close();
    }
    passed = next;
  }

  private SavePlan release() {
    SavePlan plan = requireNonNull(passed).getValue();
    passed = null;
    return plan;
  }
}
