package vendorscope.internal.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Reach;
import vendorscope.internal.change.build.CompileError;
import vendorscope.internal.change.plan.ProjectEditor;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.rules.BuildFault;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.proposal.Releases;
import vendorscope.internal.tool.modules.BuildList;
import vendorscope.internal.upstream.GoFinder;

/** Plans and builds one project with various changes, each list of changes once. */
final class Attempts implements AutoCloseable {
  private final Project project;
  private final Environment environment;
  private final Progress progress;
  private final Map<Set<Change>, Attempt> made = new HashMap<>();

  private final Map<Set<Change>, List<Finding>> read = new HashMap<>();

  /** Only one is kept, as each may hold a copy of vendor/. */
  private Proposal latest;

  Attempts(Project project, Environment environment, Progress progress) {
    this.project = project;
    this.environment = environment;
    this.progress = progress;
    latest = new Proposal(project, environment, List.of());
  }

  Project project() {
    return project;
  }

  Environment environment() {
    return environment;
  }

  Progress progress() {
    return progress;
  }

  Releases releases() {
    return new Releases(project, environment, progress);
  }

  int builds() {
    return made.size();
  }

  /** It lasts until another is asked for. */
  Proposal proposal(List<Change> changes) {
    if (!latest.changes().equals(changes)) {
      latest.close();
      latest = new Proposal(project, environment, changes);
    }
    return latest;
  }

  /** A proposal for the caller to close. It has the plan that was tried, if that was the last. */
  Proposal handOver(List<Change> changes) {
    return proposal(changes).with(changes);
  }

  /** Those that reading would give after some changes, and that are not accepted. */
  List<Finding> findings(List<Change> changes) {
    return read.computeIfAbsent(
        Set.copyOf(changes),
        key -> {
          Proposal proposal = proposal(changes);
          proposal.delta(progress);
          progress.report("Checking the result");
          return SecondLook.open(proposal.findings(progress.quiet()).findings());
        });
  }

  /** Fails only if the network or this computer does. */
  Attempt build(List<Change> changes) {
    Set<Change> key = Set.copyOf(changes);
    Attempt known = made.get(key);
    if (known == null) {
      progress.announce(
          changes.isEmpty() ? "Building the project" : "Building with " + describe(changes));
      known = make(changes, progress.quiet());
      made.put(key, known);
    }
    return known;
  }

  boolean goInstalled() {
    return new GoFinder(
            new GoSettings(environment.forProject(project.root())), project.root(), progress)
        .installed();
  }

  /**
   * Has go fetch the go.mod files that a vendored build does without, which tell what each
   * dependency asks for. Returns whether it did; what was built before is then forgotten.
   */
  boolean fetchModuleGraph() {
    if (savedGraphs().stream().allMatch(BuildList::complete)) {
      return false;
    }
    try {
      new ProjectEditor(project, environment).downloadGraph(progress);
    } catch (ChangeException e) {
      return false;
    }
    made.clear();
    return true;
  }

  /** Those of the project as it is saved. */
  private List<BuildList> savedGraphs() {
    try (Proposal unchanged = new Proposal(project, environment, List.of())) {
      return unchanged.moduleGraphs(progress);
    }
  }

  /** Some changes, with later ones in the place of those that have the same key. */
  static List<Change> joined(List<Change> earlier, List<Change> later) {
    Map<String, Change> all = new LinkedHashMap<>();
    earlier.forEach(change -> all.put(change.key(), change));
    later.forEach(change -> all.merge(change.key(), change, (old, next) -> next.replacing(old)));
    return List.copyOf(all.values());
  }

  /** Such as "ex.com/kit v1.2.0". */
  static String describe(List<Change> changes) {
    List<String> versions = new ArrayList<>();
    for (Change change : changes) {
      Optional<String> version =
          change instanceof Change.Raise raise
              ? Optional.of(raise.version())
              : change.askedVersion();
      version.ifPresent(asked -> versions.add(change.dependency() + " " + Versions.shorten(asked)));
    }
    int others = changes.size() - versions.size();
    if (others > 0) {
      versions.add(others == 1 ? "the fix" : others + " fixes");
    }
    return Words.some(versions);
  }

  /** Whether a failure says nothing about the changes that were tried. */
  static boolean inconclusive(ChangeException failure) {
    return failure.kind() == ChangeException.Kind.UNAVAILABLE
        || failure.kind() == ChangeException.Kind.STALE;
  }

  private Attempt make(List<Change> changes, Progress told) {
    Proposal proposal = proposal(changes);
    boolean tests = proposal.reach() != Reach.SETTINGS || project.target().tests();
    Delta none = Delta.between(project, project);
    try {
      // A test that does not compile would hide what the linker has to say.
      List<CompileError> errors =
          proposal.inCopy(
              told,
              build -> {
                List<CompileError> ofCode = build.compile(false);
                return ofCode.isEmpty() && tests ? build.compile(true) : ofCode;
              });
      return judged(changes, proposal.delta(told), proposal.moduleGraphs(told), errors);
    } catch (ChangeException e) {
      if (inconclusive(e)) {
        throw e;
      }
      return releases()
          .goneVersion(e)
          .map(gone -> judged(changes, none, savedGraphs(), List.of(gone)))
          .orElseGet(() -> new Attempt(changes, none, List.of(), List.of(), e));
    }
  }

  private Attempt judged(
      List<Change> changes, Delta delta, List<BuildList> graphs, List<CompileError> errors) {
    return new Attempt(
        changes, delta, graphs, BuildFault.of(delta.after(), errors, environment, progress), null);
  }

  @Override
  public void close() {
    latest.close();
  }
}
