package vendorscope.internal.proposal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Reach;
import vendorscope.internal.change.build.CompileError;
import vendorscope.internal.change.build.ScratchBuild;
import vendorscope.internal.change.plan.ProjectEditor;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.rules.BuildCheck;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.finding.rules.NewBreaches;
import vendorscope.internal.finding.rules.OuterRules;
import vendorscope.internal.finding.rules.PendingRules;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.save.Note;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.ScratchCopy;
import vendorscope.internal.size.Programs;
import vendorscope.internal.size.Sizes;
import vendorscope.internal.tool.modules.BuildList;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleCache;
import vendorscope.internal.tool.modules.Workspace;

/**
 * A project and a list of changes. It plans once, and gives on demand the project as it would be,
 * its findings, its build and its size. The window, the command line and the API all ask one of
 * these, so they cannot disagree.
 *
 * <p>Making one costs nothing. A method that takes a {@link Progress} blocks, may fetch, writes
 * nothing to the project, and fails with a {@link ChangeException}. Safe for use from several
 * threads.
 */
public final class Proposal implements AutoCloseable {
  private final Project project;
  private final Environment environment;
  private final List<Change> changes;
  private final boolean vendor;
  private final Planned planned;
  private final AtomicBoolean closed = new AtomicBoolean();

  /** One that keeps vendor/ in step. */
  public Proposal(Project project, Environment environment, List<Change> changes) {
    this(project, environment, changes, true);
  }

  public Proposal(Project project, Environment environment, List<Change> changes, boolean vendor) {
    this(
        project,
        environment,
        changes,
        vendor,
        new Planned(project, environment, toPlan(changes, project), vendor));
  }

  private Proposal(
      Project project,
      Environment environment,
      List<Change> changes,
      boolean vendor,
      Planned planned) {
    this.project = project;
    this.environment = environment;
    this.changes = List.copyOf(changes);
    this.vendor = vendor;
    this.planned = planned;
  }

  /**
   * Other changes to the same project. If only settings differ, such as accepted findings, nothing
   * is worked out again.
   */
  public Proposal with(List<Change> others) {
    if (closed.get() || !toPlan(others, project).equals(toPlan(changes, project))) {
      return new Proposal(project, environment, others, vendor);
    }
    planned.hold();
    return new Proposal(project, environment, others, vendor, planned);
  }

  public Project project() {
    return project;
  }

  public Environment environment() {
    return environment;
  }

  /** Whether it is made of this very reading of a project. */
  @SuppressWarnings("ReferenceEquality")
  public boolean isOf(Project reading) {
    return project == reading;
  }

  public List<Change> changes() {
    return changes;
  }

  /** The most that any of the changes can alter. */
  public Reach reach() {
    return changes.stream()
        .map(change -> change.reach(project))
        .max(Comparator.naturalOrder())
        .orElse(Reach.SETTINGS);
  }

  /** Whether it may give the project another tool. Such a change can only be prepared and saved. */
  public boolean converts() {
    return changes.stream().anyMatch(Change::converts);
  }

  /** What planning has to say. {@link #prepare} adds what reading the result tells. */
  public List<Note> notes(Progress progress) {
    return planned.onPlan(progress, SavePlan::notes);
  }

  /** Asks a question of the plan. */
  public <T> T ofPlan(Progress progress, Function<SavePlan, T> question) {
    return planned.onPlan(progress, question::apply);
  }

  /** The module files as they would be, for each build. None in the older tools. */
  public List<Workspace> workspaces(Progress progress) {
    if (!project.tool().resolvedByGo()) {
      return List.of();
    }
    GoSettings settings = new GoSettings(environment.forProject(project.root()));
    return planned.onPlan(
        progress,
        plan -> {
          List<Workspace> builds = new ArrayList<>();
          for (Workspace saved : Workspace.allOf(project, settings)) {
            Workspace build = saved;
            for (ModFile file : saved.files()) {
              build = build.with(file.withText(plan.textOf(file.file())));
            }
            builds.add(build);
          }
          return builds;
        });
  }

  /** The module graph that each build would have, as far as the module cache tells. */
  public List<BuildList> moduleGraphs(Progress progress) {
    ModuleCache cache =
        new ModuleCache(new GoSettings(environment.forProject(project.root())).moduleCache());
    return workspaces(progress).stream().map(build -> new BuildList(build, cache)).toList();
  }

  /** The project as it would be, beside the project as it is. */
  public Delta delta(Progress progress) {
    return tried().delta(progress);
  }

  /**
   * The findings that the project would have. They name files as if they lay in the real project.
   */
  public Checker.Report findings(Progress progress) {
    Checker.Report report = tried().findings(progress);
    PendingRules rules = PendingRules.of(delta(progress).after(), changes, environment, progress);
    return new Checker.Report(
        Checker.ordered(project, rules.over(report.findings()), changes), report.gaps());
  }

  /**
   * How it would newly break the rules that are saved. {@link #prepare} also heeds changes to
   * those.
   */
  public NewBreaches breaches(Progress progress) {
    return planned.onPlan(progress, plan -> breaches(plan, progress));
  }

  /** An undo only returns to what was there, and an install fetches what is on record. */
  private boolean mayBreakRules() {
    return reach() == Reach.VERSIONS && !changes.contains(new Change.Undo());
  }

  private NewBreaches breaches(SavePlan plan, Progress progress) {
    if (!mayBreakRules() || !RuleGate.concerns(plan)) {
      return NewBreaches.NONE;
    }
    if (!vendor && RuleGate.needsVendor(project)) {
      try (Proposal whole = new Proposal(project, environment, changes);
          PreparedPlan prepared = whole.prepare(progress)) {
        return prepared.breaches();
      } catch (ChangeException e) {
        return NewBreaches.unknown(e);
      }
    }
    try (RuleGate gate = new RuleGate(project, environment, progress)) {
      return gate.judge(plan);
    }
  }

  /**
   * Works on a copy of the project as it would be. Each call copies anew, so it sees the code as
   * that is now.
   */
  public <T> T inCopy(Progress progress, Function<ScratchBuild, T> work) {
    return tried()
        .onPlan(
            progress,
            plan -> work.apply(new ScratchBuild(plan, project.name(), environment, progress)));
  }

  /** The compiler's errors; none if it builds. */
  public List<CompileError> compile(boolean tests, Progress progress) {
    return inCopy(progress, build -> build.compile(tests));
  }

  /**
   * Compiles, with the tests if anything changes, and retells the errors that no {@code known}
   * finding explains.
   */
  public BuildCheck checkBuild(List<Finding> known, Progress progress) {
    try {
      List<CompileError> errors =
          compile(reach() != Reach.SETTINGS || project.target().tests(), progress);
      return BuildCheck.of(delta(progress).after(), errors, known, environment, progress);
    } catch (ChangeException e) {
      return BuildCheck.stoppedBy(e, project, known)
          .or(
              () ->
                  new Releases(project, environment, progress)
                      .goneVersion(e)
                      .filter(gone -> changes.isEmpty())
                      .map(
                          gone ->
                              BuildCheck.of(project, List.of(gone), known, environment, progress)))
          .orElseThrow(() -> e);
    }
  }

  /** The bytes that a program would have. {@code graph} is that of the project as it is. */
  public Sizes size(ImportGraph graph, GoPackage program, Progress progress) {
    return tried()
        .onPlan(progress, plan -> Programs.measure(graph, program, plan, environment, progress));
  }

  /**
   * All that a save would do, and what follows from it. The caller closes that, before or after
   * this.
   */
  public PreparedPlan prepare(Progress progress) {
    planned.hold();
    @Nullable SavePlan plan = null;
    try {
      plan = planned.copyOfPlan(progress);
      if (!converts()) {
        new ProjectEditor(project, environment).addSettings(plan, changes);
      }
      boolean edits = !converts() && reach() != Reach.SETTINGS && !plan.empty();
      Consequences follows =
          edits ? Consequences.of(this, environment, progress) : Consequences.NONE;
      follows.notes().forEach(plan::note);
      if (edits && mayBreakRules()) {
        OuterRules.unchecked(project).map(Note::of).ifPresent(plan::note);
      }
      NewBreaches breaches = breaches(plan, progress);
      breaches.questions().forEach(plan::question);
      return new PreparedPlan(plan, follows, breaches, environment, planned::letGo);
    } catch (IOException e) {
      planned.letGo();
      throw ScratchCopy.failure(e, progress);
    } catch (RuntimeException | Error e) {
      if (plan != null) {
        plan.close();
      }
      planned.letGo();
      throw e;
    }
  }

  /**
   * Whether a new plan could differ from the one that has been made: a file or an import that it
   * rests on has changed, or the network left a part out. Reads the disk, and starts no program.
   */
  public boolean outdated() {
    Optional<SavePlan> plan = planned.planIfKnown();
    if (plan.isEmpty()) {
      return false;
    }
    try {
      plan.get().requireUnchanged();
      return plan.get().failures().stream()
          .anyMatch(failure -> failure.kind() == ChangeException.Kind.UNAVAILABLE);
    } catch (IOException | ChangeException e) {
      return true;
    }
  }

  /**
   * Deletes its temporary files, or leaves that to work which is still using them. It may block.
   */
  @Override
  public void close() {
    if (!closed.getAndSet(true)) {
      planned.letGo();
    }
  }

  private Planned tried() {
    if (converts()) {
      throw new ChangeException(
          "A change of tool cannot be tried by itself. It is built when it is reviewed for"
              + " saving.");
    }
    return planned;
  }

  /**
   * All but the settings, which are added to the plan last. A change of tool has to know of every
   * other.
   */
  private static List<Change> toPlan(List<Change> changes, Project project) {
    return changes.stream().anyMatch(Change::converts)
        ? List.copyOf(changes)
        : changes.stream().filter(change -> change.reach(project) != Reach.SETTINGS).toList();
  }
}
