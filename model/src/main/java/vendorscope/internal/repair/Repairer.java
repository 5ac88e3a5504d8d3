package vendorscope.internal.repair;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Remedy;
import vendorscope.internal.change.build.LackingException;
import vendorscope.internal.change.plan.ProjectEditor;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.finding.rules.MovedPins;
import vendorscope.internal.finding.rules.NewBreaches;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.proposal.Releases;
import vendorscope.internal.save.Note;
import vendorscope.internal.save.SavePlan;

/** Works out one {@link Repair}: first what reading finds, then what a build does. */
final class Repairer {
  private final Attempts attempts;
  private final FixRequest request;
  private final boolean downloaded;
  private final List<Note> notes = new ArrayList<>();

  /** Why the fix of a finding was not taken. */
  private final Map<Finding, Note> objections = new LinkedHashMap<>();

  private List<Change> changes = List.of();
  private boolean builds;
  private @Nullable ChangeException stop;

  Repairer(Attempts attempts, FixRequest request, boolean downloaded) {
    this.attempts = attempts;
    this.request = request;
    this.downloaded = downloaded;
  }

  static Repair repair(
      Project opened,
      Supplier<Project> reread,
      FixRequest request,
      Environment environment,
      Progress progress) {
    Project project = opened;
    List<Finding> findings = check(project, environment);
    boolean downloads =
        (request.wantsBuild() || request.kind() == Rules.NOT_DOWNLOADED)
            && findings.stream().anyMatch(each -> each.kind() == Rules.NOT_DOWNLOADED);
    FixRequest rest = request;
    Note undownloaded = null;
    if (downloads) {
      try {
        new ProjectEditor(project, environment).download(progress);
      } catch (ChangeException e) {
        // Other errors may be why go stopped. If not, a build will meet the same failure.
        boolean explained =
            findings.stream().anyMatch(each -> each.severity() == Severity.ERROR)
                && request.wantsBuild();
        boolean gone = new Releases(project, environment, progress).goneVersion(e).isPresent();
        if (!explained && !gone) {
          throw e;
        }
        undownloaded =
            gone
                ? Note.of("The download stops at a version that upstream does not have.")
                : Note.of(e);
        downloads = false;
        rest = request.wantsBuild() ? request : FixRequest.of(Rules.BUILD_ERROR, null);
      }
      project = reread.get();
      findings = check(project, environment);
    }
    try (Attempts attempts = new Attempts(project, environment, progress)) {
      boolean done = downloads && request.kind() == Rules.NOT_DOWNLOADED;
      Repairer repairer =
          new Repairer(
              attempts, done ? FixRequest.of(Rules.NOT_DOWNLOADED, null) : rest, downloads);
      for (Finding each : findings) {
        if (undownloaded != null && each.kind() == Rules.NOT_DOWNLOADED) {
          repairer.objections.put(each, undownloaded);
        }
      }
      return repairer.from(findings);
    }
  }

  private static List<Finding> check(Project project, Environment environment) {
    return SecondLook.open(
        Checker.check(new ImportGraph(project), environment, Progress.NONE, soFar -> {})
            .findings());
  }

  private Repair from(List<Finding> read) {
    List<Finding> before = new ArrayList<>(read);
    FindingKind kind = request.kind();
    if (kind != null && !request.wantsBuild() && Rules.needsBuild(kind)) {
      before.addAll(
          SecondLook.open(
              Checker.ordered(
                  attempts.project(),
                  attempts.proposal(List.of()).checkBuild(read, attempts.progress()).findings())));
    }
    boolean blind = attempts.project().halfRead();
    // Of a half-read project only the faults of its files are known, and all have to go before
    // anything else can.
    List<Finding> asked =
        blind
            ? before.stream().filter(each -> each.severity() != Severity.NOTE).toList()
            : kind == Rules.BUILD_ERROR ? errors(before) : request.among(before);
    Map<Finding, Change> fixes = new LinkedHashMap<>();
    for (Finding each : asked) {
      request
          .choice()
          .apply(each)
          .filter(fix -> each.kind() != Rules.NOT_DOWNLOADED)
          .ifPresent(fix -> fixes.put(each, fix.change()));
    }
    Optional<Change> conversion = fixes.values().stream().filter(Change::converts).findFirst();
    if (conversion.isPresent()) {
      changes = List.of(conversion.get());
      return result(List.of(), true);
    }
    List<Finding> after = fixes.isEmpty() ? before : take(fixes, before);
    if (blind && !changes.isEmpty()) {
      return result(List.of(), true);
    }
    if (kind == Rules.UNTIDY && asked.isEmpty()) {
      tidyAnyway(before);
    }
    List<Unfixed> ofBuild = List.of();
    if (!blind
        && (kind == null
            ? attempts.project().tool().resolvedByGo()
            : request.wantsBuild() || !stuck().isEmpty())) {
      List<Change> earlier = changes;
      ofBuild = mendBuild(after);
      after = changes.equals(earlier) ? after : attempts.findings(changes);
    }
    return result(Stream.concat(left(asked, after).stream(), ofBuild.stream()).toList(), false);
  }

  /**
   * Takes all the fixes, or else each that passes beside those before it. Returns the findings that
   * follow.
   */
  private List<Finding> take(Map<Finding, Change> fixes, List<Finding> before) {
    SecondLook look = new SecondLook(attempts, before);
    Map<String, List<Finding>> byFix = new LinkedHashMap<>();
    fixes.forEach(
        (finding, change) ->
            byFix.computeIfAbsent(change.key(), key -> new ArrayList<>()).add(finding));
    List<Finding> firsts = byFix.values().stream().map(some -> some.get(0)).toList();
    List<Change> all = firsts.stream().map(fixes::get).toList();
    List<Finding> meant = List.copyOf(fixes.keySet());
    SecondLook.Verdict taken = byFix.size() == 1 ? look.at(all, meant) : look.beside(all, meant);
    Note objection = taken.objection();
    if (objection != null && byFix.size() == 1) {
      fixes.keySet().forEach(each -> objections.put(each, objection));
    } else if (objection != null) {
      List<Finding> mended = new ArrayList<>();
      for (List<Finding> some : byFix.values()) {
        List<Change> more =
            Attempts.joined(taken.changes(), List.of(requireNonNull(fixes.get(some.get(0)))));
        SecondLook.Verdict verdict =
            look.beside(more, Stream.concat(mended.stream(), some.stream()).toList());
        Note why = verdict.objection();
        if (why == null) {
          taken = verdict;
          mended.addAll(some);
        } else {
          some.forEach(each -> objections.put(each, why));
        }
      }
    }
    notes.addAll(look.notes());
    changes = taken.changes();
    return taken.findings();
  }

  /** Reading reports only the untidiness that it is sure of, and go may know of more. */
  private void tidyAnyway(List<Finding> before) {
    Project project = attempts.project();
    if (!project.tool().resolvedByGo()) {
      return;
    }
    List<Change> tidies =
        project.modules().names().stream()
            .<Change>map(name -> new Change.Mend(Remedy.TIDY, "", name))
            .toList();
    SecondLook look = new SecondLook(attempts, before);
    Note objection = look.at(tidies, List.of()).objection();
    if (objection != null) {
      throw new ChangeException("go.mod was not tidied. " + objection.text(), objection.advice());
    }
    notes.addAll(look.notes());
    if (!attempts.proposal(tidies).ofPlan(attempts.progress(), SavePlan::empty)) {
      changes = tidies;
    } else {
      notes.addAll(attempts.proposal(tidies).notes(attempts.progress()));
    }
  }

  private List<Unfixed> left(List<Finding> asked, List<Finding> after) {
    List<Unfixed> left = new ArrayList<>();
    for (Finding each : after) {
      boolean error = each.severity() == Severity.ERROR;
      if (asked.stream().anyMatch(other -> SecondLook.remains(other, each))
          || (error && request.wantsBuild() && !NewBreaches.breach(each))) {
        Note why =
            objections.entrySet().stream()
                .filter(entry -> SecondLook.same(entry.getKey(), each))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseGet(() -> Unfixed.untried(each));
        if (request.kind() == null
            && each.kind() == Rules.MISSING
            && stuck().contains(each.library())) {
          why =
              why.advising(
                  new Advice(
                      "To search for versions that build",
                      new Action.Fix(Rules.BUILD_ERROR.word(), "")));
        }
        Optional<Advice> instead =
            MovedPins.movingThePin(each).map(fix -> new Advice("To move the pin", fix.change()));
        if (instead.isPresent() && !why.advice().contains(instead.get())) {
          why = why.advising(instead.get());
        }
        left.add(new Unfixed(each, why, error || request.kind() != null));
      }
    }
    return left;
  }

  /**
   * The modules that lack a package which their fix could not supply. Other versions may do without
   * it.
   */
  private Set<String> stuck() {
    Project project = attempts.project();
    return errors(List.copyOf(objections.keySet())).stream()
        .filter(each -> each.kind() == Rules.MISSING && project.tool().resolvedByGo())
        .map(Finding::library)
        .filter(name -> project.dependency(name).isPresent())
        .collect(Collectors.toSet());
  }

  /**
   * Returns the errors that stay. {@code read} has the findings of reading, which may be why go
   * stops.
   */
  private List<Unfixed> mendBuild(List<Finding> read) {
    try {
      BuildMender.Outcome outcome = new BuildMender(attempts, request, stuck()).mend(changes);
      changes = outcome.changes();
      builds = outcome.builds();
      notes.addAll(outcome.reasons());
      return outcome.unfixed();
    } catch (ChangeException e) {
      // Unless a build was asked for by name, it is no failure that this computer cannot make one.
      if (request.kind() == null && (e instanceof LackingException || !attempts.goInstalled())) {
        notes.add(Note.of(e).after("The project was read, but not built. "));
      } else if (errors(read).isEmpty()) {
        stop = e;
      }
      return List.of();
    }
  }

  private static List<Finding> errors(List<Finding> findings) {
    return findings.stream().filter(each -> each.severity() == Severity.ERROR).toList();
  }

  private Repair result(List<Unfixed> unfixed, boolean preliminary) {
    return new Repair(
        attempts.handOver(changes),
        List.copyOf(unfixed),
        preliminary,
        downloaded,
        builds,
        stop,
        List.copyOf(notes));
  }
}
