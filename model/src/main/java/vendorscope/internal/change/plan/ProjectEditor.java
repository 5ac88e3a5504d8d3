package vendorscope.internal.change.plan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.LegacyWork;
import vendorscope.internal.change.PinEdit;
import vendorscope.internal.change.Planner;
import vendorscope.internal.change.Replace;
import vendorscope.internal.change.SortedEdits;
import vendorscope.internal.change.Typed;
import vendorscope.internal.change.legacy.LegacyPlanner;
import vendorscope.internal.change.modules.ModulePlanner;
import vendorscope.internal.graph.Names;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.load.Libraries;
import vendorscope.internal.load.Location;
import vendorscope.internal.load.ProjectLoader;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Difference;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Backup;
import vendorscope.internal.save.GitIgnores;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.VendorEdit;
import vendorscope.internal.tool.ToolAdapter;
import vendorscope.internal.tool.settings.ProjectSettings;
import vendorscope.internal.upstream.ModuleVersions;

/**
 * The way to change a project, for the window and the command line alike. Every method may block on
 * the network, writes nothing to the project, and fails with a {@link ChangeException}.
 */
public final class ProjectEditor {

  private static final String NO_MANIFEST =
      "This project is read without a manifest, so there is nowhere to record versions.";

  private interface Request<T> {
    T answer(Planner.Context context) throws IOException;
  }

  private final Project project;
  private final Environment environment;
  private final Optional<Map<String, String>> chosen;

  public ProjectEditor(Project project, Environment environment) {
    this(project, environment, Optional.empty());
  }

  private ProjectEditor(
      Project project, Environment environment, Optional<Map<String, String>> chosen) {
    this.chosen = chosen;
    this.project = project;
    this.environment = environment.forProject(project.root());
  }

  /** One whose updates take exactly these versions, and move nothing else that can stay. */
  public ProjectEditor choosing(Map<String, String> versions) {
    return new ProjectEditor(project, environment, Optional.of(Map.copyOf(versions)));
  }

  /** The versions to which an update could move a dependency, the newest first. */
  public List<String> newer(String dependency, Terms terms, Progress progress) {
    return once(progress, context -> planner(context, List.of()).newer(dependency, terms));
  }

  /** Whether the project has a manifest, which every change but the first one needs. */
  public boolean managed() {
    return project.tool().hasManifest();
  }

  /** Why a dependency cannot be pinned or unpinned, if it cannot. Does not block. */
  public Optional<String> obstacle(Dependency dependency) {
    if (!managed()) {
      return Optional.of(NO_MANIFEST);
    }
    boolean unlisted =
        dependency.constraint() == null
            && dependency.version() == null
            && dependency.source() == null;
    return project.tool().resolvedByGo() && unlisted
        ? Optional.of("No required module provides " + dependency.name() + ". Add it first.")
        : Optional.empty();
  }

  /**
   * What removing a name means: one package where the manifest lists it by itself, else its
   * dependency.
   */
  public Change removal(String name) {
    Optional<String> owner =
        ImportPaths.longestPrefix(
            name,
            project.dependencies().stream().map(Dependency::name).collect(Collectors.toSet()));
    if (owner.isPresent()
        && !owner.get().equals(name)
        && project.tool().legacy()
        && LegacyWork.read(project).singlePackages(owner.get()).contains(name)) {
      return new Change.Remove(owner.get(), Set.of(name));
    }
    boolean unlisted =
        owner.isEmpty()
            && name.contains("/")
            && !new Change.Remove(name).needsDependencyOf(project)
            && project.dependencies().stream()
                .noneMatch(each -> ImportPaths.within(each.name(), name));
    return new Change.Remove(unlisted ? name : Names.dependency(project, name).name());
  }

  /** Checks that a dependency has a version, or in the older tools one that fits a range. */
  public void verify(String dependency, String version, Progress progress) {
    once(
        progress,
        context -> {
          Planner planner = planner(context, List.of(dependency));
          if (!Typed.single(version)
              || !new Change.Pin(dependency, version, null)
                  .staysAt(context.dependency(dependency))) {
            planner.verify(dependency, version);
          }
          return version;
        });
  }

  /** Checks that the folder or fork of a replace can be used. */
  public void verify(Replace replace, Progress progress) {
    once(
        progress,
        context -> {
          new ModulePlanner(context).verify(replace);
          return replace;
        });
  }

  /**
   * Decides what saving some changes would do. The caller closes the plan.
   *
   * @param changes at most one for each dependency
   * @param vendor whether vendor/ is to be kept in step
   */
  public SavePlan plan(List<Change> changes, boolean vendor, Progress progress) {
    SortedChanges sorted = new SortedChanges(changes);
    if (sorted.undo) {
      if (changes.size() > 1) {
        throw new ChangeException(
            "Undoing a save has to be saved by itself. Save or discard the other changes first.");
      }
      return Backup.undoing(project, environment);
    }
    return run(
        progress,
        context -> {
          context.plan().requireUnchanged();
          if (!sorted.conversions.isEmpty()) {
            convert(context, sorted, vendor);
          } else if (!sorted.edits.isEmpty()) {
            edit(context, new SortedEdits(sorted.edits), vendor);
          }
          addSettings(context.plan(), changes);
          warnOfIgnoredFiles(context.plan());
          return context.plan();
        });
  }

  /** Adds to a plan those of some changes that alter only vendorscope.yaml. */
  public void addSettings(SavePlan plan, List<Change> changes) {
    SortedChanges sorted = new SortedChanges(changes);
    Acceptances.plan(plan, sorted.acceptances);
    sorted.dropped.forEach(drop -> RuleChanges.drop(plan, drop));
    sorted.forbidden.forEach(forbid -> RuleChanges.forbid(plan, forbid));
    sorted.stored.forEach(terms -> store(plan, terms));
  }

  /** The copies of a library that lie in the project, loaded or not. */
  public List<Copy> copiesOf(String name, Progress progress) {
    return Libraries.copiesIn(
        project,
        new ProjectLoader(environment, Location.of(project)).placements(project, progress),
        name);
  }

  /** Puts the go.mod of every module in the graph into the module cache. */
  public void downloadGraph(Progress progress) {
    fetch(progress, ModulePlanner::downloadGraph);
  }

  /** Fills the module cache with {@code go mod download}. */
  public void download(Progress progress) {
    fetch(progress, ModulePlanner::download);
  }

  /** Work that only fills the module cache. */
  private interface Fetch {
    void run(ModulePlanner planner) throws IOException;
  }

  private void fetch(Progress progress, Fetch fetch) {
    once(
        progress,
        context -> {
          progress.report("Downloading modules");
          fetch.run(new ModulePlanner(context));
          return fetch;
        });
  }

  private void store(SavePlan plan, Terms terms) {
    Path file = project.root().resolve(ProjectSettings.NAME);
    plan.write(file, new ProjectSettings(file, plan.textOf(file)).with(terms).text());
    plan.outcome(
        terms.any() ? "Store the update limits: " + terms : "Remove the stored update limits");
  }

  private void warnOfIgnoredFiles(SavePlan plan) {
    List<Path> added =
        plan.vendorEdits().stream()
            .flatMap(edit -> edit.files().stream())
            .filter(file -> file.difference() == Difference.ADDED)
            .map(VendorEdit.FileChange::target)
            .filter(file -> !plan.handsOver(file))
            .toList();
    List<Path> ignored =
        added.isEmpty()
            ? List.of()
            : GitIgnores.around(project.vendorFolder())
                .map(git -> git.leftOut(added))
                .orElse(List.of());
    if (!ignored.isEmpty()) {
      plan.note(
          "Git ignores "
              + Words.some(ignored.stream().map(plan::display).toList())
              + ", so a clone would lack that. After saving: git add --force "
              + plan.display(project.vendorFolder()));
    }
  }

  /** Flattening is the one change that needs no manifest. */
  private void edit(Planner.Context context, SortedEdits edits, boolean vendor) throws IOException {
    requireOneVersionEach(edits.all());
    List<String> known =
        edits.all().stream()
            .filter(edit -> edit.needsDependencyOf(project))
            .map(Change::dependency)
            .toList();
    boolean onlyFlattens = edits.flattens().size() == edits.all().size();
    Planner planner =
        onlyFlattens && !managed() ? new LegacyPlanner(context) : planner(context, known);
    for (PinEdit edit : edits.pins()) {
      if (edit.needsPin() && !context.dependency(edit.dependency()).pinned()) {
        String rule = Adapters.of(project.tool()).map(ToolAdapter::pinRule).orElse("");
        throw new ChangeException((edit.dependency() + " is not pinned. " + rule).strip());
      }
    }
    planner.plan(edits, vendor);
  }

  private static void requireOneVersionEach(List<Change.Edit> edits) {
    Map<String, String> asked = new HashMap<>();
    for (Change edit : edits) {
      String version = edit.askedVersion().orElse(null);
      String other = version == null ? null : asked.putIfAbsent(edit.dependency(), version);
      if (version != null
          && other != null
          && !ModuleVersions.query(other).equals(ModuleVersions.query(version))) {
        throw new ChangeException(
            "Two versions of "
                + edit.dependency()
                + " are asked for, "
                + other
                + " and "
                + version
                + ". Give one.");
      }
    }
  }

  private void convert(Planner.Context context, SortedChanges sorted, boolean vendor)
      throws IOException {
    if (sorted.conversions.size() + sorted.edits.size() > 1) {
      throw new ChangeException(
          "A change of tool has to be saved by itself. Save or discard the other changes first.");
    }
    if (project.tool().resolvedByGo()) {
      throw new ChangeException("The project has a go.mod already.");
    }
    LegacyWork.learnRoots(context);
    try (LegacyWork work = LegacyWork.start(context)) {
      sorted.conversions.get(0).plan(work, vendor);
    }
  }

  private Planner planner(Planner.Context context, List<String> dependencies) {
    if (!managed()) {
      throw new ChangeException(NO_MANIFEST, new Advice("Create one first", Change.Init.USUAL));
    }
    for (String name : dependencies) {
      Dependency dependency =
          project
              .dependency(name)
              .orElseThrow(
                  () ->
                      new ChangeException(
                          name + " is no longer a dependency of " + project.name() + "."));
      obstacle(dependency)
          .ifPresent(
              why -> {
                throw new ChangeException(why);
              });
    }
    return project.tool().resolvedByGo() ? new ModulePlanner(context) : new LegacyPlanner(context);
  }

  private <T> T once(Progress progress, Request<T> request) {
    return run(
        progress,
        context -> {
          T answer = request.answer(context);
          context.plan().close();
          return answer;
        });
  }

  /** Runs a request with a new plan, which is closed if the request fails. */
  private <T> T run(Progress progress, Request<T> request) {
    try {
      SavePlan plan = new SavePlan(project);
      try {
        return request.answer(new Planner.Context(plan, environment, progress, chosen));
      } catch (IOException | RuntimeException e) {
        plan.close();
        throw e;
      }
    } catch (IOException | UncheckedIOException e) {
      progress.checkCancelled();
      throw new ChangeException(
          "A file could not be read or written: " + Failures.describe(e) + ". Nothing was changed.",
          e);
    }
  }
}
