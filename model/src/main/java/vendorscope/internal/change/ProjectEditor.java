package vendorscope.internal.change;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import vendorscope.internal.format.glide.GlideFormat;
import vendorscope.internal.format.modules.Workspace;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.upstream.GoCommand;
import vendorscope.internal.upstream.Release;

/**
 * The way to change a project, for the window and the command line alike. Every method may block on
 * the network, writes nothing to the project, and fails with a {@link ChangeException}.
 */
public final class ProjectEditor {
  private static final Map<String, Function<Planner.Context, Planner>> PLANNERS =
      Map.of(Workspace.TOOL, ModulePlanner::new, GlideFormat.TOOL, GlidePlanner::new);

  private interface Request<T> {
    T answer(Planner.Context context) throws IOException;
  }

  private final Project project;
  private final Environment environment;

  public ProjectEditor(Project project, Environment environment) {
    this.project = project;
    this.environment = environment.forProject(project.root());
  }

  /** Why a dependency cannot be pinned or unpinned, if it cannot. Does not block. */
  public Optional<String> obstacle(Dependency dependency) {
    if (!PLANNERS.containsKey(project.tool())) {
      return Optional.of(
          "Pinning needs a go.mod or a glide.yaml, and this project is read without one.");
    }
    boolean unlisted =
        dependency.constraint() == null
            && dependency.version() == null
            && dependency.source() == null;
    return project.tool().equals(Workspace.TOOL) && unlisted
        ? Optional.of(
            "No required module provides " + dependency.name() + ". Add it with go get first.")
        : Optional.empty();
  }

  /** The dependency that a name means: its own, one of its packages', or the end of its own. */
  public Dependency find(String name) {
    Set<String> names =
        project.dependencies().stream()
            .map(Dependency::name)
            .collect(Collectors.toCollection(TreeSet::new));
    Optional<String> owner =
        names.contains(name)
            ? Optional.of(name)
            : project.packages().values().stream()
                .filter(each -> each.path().equals(name))
                .map(each -> each.copy().name())
                .filter(names::contains)
                .findFirst();
    List<String> matches =
        owner
            .map(List::of)
            .orElseGet(
                () ->
                    names.stream()
                        .filter(
                            each ->
                                ("/" + each)
                                    .toLowerCase(Locale.ROOT)
                                    .endsWith("/" + name.toLowerCase(Locale.ROOT)))
                        .toList());
    if (matches.size() > 1) {
      throw new ChangeException(
          "\"" + name + "\" could be " + Words.some(matches) + ". Give the whole name.");
    }
    return matches.stream()
        .findFirst()
        .flatMap(project::dependency)
        .orElseThrow(
            () -> new ChangeException(name + " is not a dependency of " + project.name() + "."));
  }

  /** A dependency's versions, the newest first. */
  public List<Release> versions(String dependency, Progress progress) {
    return once(progress, context -> planner(context, List.of(dependency)).versions(dependency));
  }

  /** Checks that the version of a pin exists. */
  public void verify(Change.Pin pin, Progress progress) {
    once(
        progress,
        context -> {
          Planner planner = planner(context, List.of(pin.dependency()));
          if (!pin.staysAt(context.dependency(pin.dependency()))) {
            planner.verify(pin.dependency(), requireNonNull(pin.version()));
          }
          return pin;
        });
  }

  /**
   * Decides what saving some changes would do. The caller closes the plan.
   *
   * @param changes at most one for each dependency
   * @param vendor whether vendor/ is to be kept in step
   */
  public SavePlan plan(List<Change> changes, boolean vendor, Progress progress) {
    return run(
        progress,
        context -> {
          context.plan().requireUnchanged();
          Planner planner = planner(context, changes.stream().map(Change::dependency).toList());
          for (Change change : changes) {
            if (change instanceof Change.Unpin
                && !context.dependency(change.dependency()).pinned()) {
              throw new ChangeException(
                  change.dependency()
                      + " is not pinned. A pin is "
                      + (project.tool().equals(Workspace.TOOL)
                          ? "a replace of all its versions by one of its own."
                          : "a commit id as its version in glide.yaml."));
            }
          }
          planner.plan(changes, vendor);
          return context.plan();
        });
  }

  /** Fills the module cache with {@code go mod download}. */
  public void download(Progress progress) {
    once(
        progress,
        context -> {
          GoSettings settings = new GoSettings(environment);
          Workspace workspace = Workspace.read(project.root(), settings, project.files());
          progress.report("Downloading modules");
          new ScratchModules(new GoCommand(settings, workspace.top().go(), progress), context)
              .download(workspace);
          return workspace;
        });
  }

  private Planner planner(Planner.Context context, List<String> dependencies) {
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
    return requireNonNull(PLANNERS.get(project.tool())).apply(context);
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
        return request.answer(new Planner.Context(plan, environment, progress));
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
