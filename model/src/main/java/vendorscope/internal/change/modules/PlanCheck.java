package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.GoException;

/**
 * Has the real go command confirm the final text of a plan, and refuses the plan with the reason if
 * it does not. Every package that any platform, tag, test or tool needs has to be found, and the
 * open build has to load.
 *
 * @param asked the files before go settled them
 */
record PlanCheck(Workbench bench, Goal goal, Stage asked) {

  /** Settles a draft and checks it. What it returns can be saved. */
  static Draft finish(Workbench bench, Draft draft) throws IOException {
    Settler.Settled settled = new Settler(bench).settle(draft);
    return settled.draft().with(new PlanCheck(bench, draft.goal(), draft.stage()).check(settled));
  }

  /**
   * Checks the settled modules and every workspace that holds a changed file, and adds the sums
   * that go needs for those.
   */
  private Stage check(Settler.Settled settled) throws IOException {
    bench.progress().report("Checking the result with go");
    Stage stage = settled.draft().stage();
    bench.own().writable().forEach(new PinCheck(bench, goal, asked, stage)::check);
    List<Workspace> builds =
        new ArrayList<>(
            bench.own().workspaces().stream()
                .filter(workspace -> concerns(stage, workspace))
                .toList());
    Set<Path> tidied = new HashSet<>();
    for (Completion.Completed module : settled.last()) {
      builds.add(Workspace.alone(onDisk(module)));
      if (module.tidied()) {
        tidied.add(module.file().dir());
      }
    }
    List<Optional<Loaded>> results =
        FetchFailure.unlessAny(
            builds,
            Workspace::root,
            bench.progress(),
            build -> check(stage, build, build.work() == null && tidied.contains(build.root())));
    FetchFailure.unlessAny(
        settled.last(), module -> module.file().dir(), bench.progress(), PlanCheck::beyondDoubt);
    for (Completion.Completed module : settled.last()) {
      new VersionCheck(bench, goal, asked, stage).checkOwnRequirements(onDisk(module));
    }
    Stage summed = stage;
    for (int i = 0; i < builds.size(); i++) {
      ModFile work = builds.get(i).work();
      if (work != null && results.get(i).isPresent()) {
        summed = summed.withSums(work, results.get(i).orElseThrow().stage().sums(work));
      }
    }
    return summed;
  }

  private static Completion.Completed beyondDoubt(Completion.Completed module) {
    ChangeException doubt = module.doubt();
    if (doubt != null) {
      throw doubt;
    }
    return module;
  }

  private ModFile onDisk(Completion.Completed module) {
    return bench.disk().now(module.file());
  }

  private boolean concerns(Stage stage, Workspace workspace) {
    return !goal.of(workspace).isEmpty()
        || workspace.files().stream().anyMatch(stage::changed)
        || bench.own().within(workspace).stream().anyMatch(stage::asksAnew);
  }

  /**
   * Empty if go refuses the build as it is on disk, too.
   *
   * @param tidied whether a tidy has just left it as it is, and so has found the packages of all
   *     other builds
   */
  private Optional<Loaded> check(Stage stage, Workspace build, boolean tidied) throws IOException {
    StagedGo go = bench.go();
    String file = bench.own().display(build.top());
    boolean open =
        bench.own().opened().stream()
            .anyMatch(each -> each.top().file().equals(build.top().file()));
    Loaded loaded;
    try {
      loaded =
          tidied
              ? loadTidied(stage, build)
              : Loaded.ofEveryBuild(go, stage, build, Loaded.Mode.READ_ONLY);
      // Packages load without the go.mod files that they do not need, but go get and tidy do not.
      if (!go.buildList(stage, build).complete()
          && go.buildList(stage.original(), build).complete()) {
        go.in(stage, build, List.of("mod", "graph"));
      }
    } catch (GoException e) {
      if (!open && e.output().judgesCode() && onDisk(build).isEmpty()) {
        return Optional.empty();
      }
      boolean allAlong =
          e.kind() == ChangeException.Kind.NOT_ON_PROXY
              && !bench.disk().buildList(build, bench.cache()).complete();
      String lead =
          allAlong
              ? "No change to "
                  + file
                  + " can be checked, because go cannot fetch all that it needs. "
              : "With this change go would refuse " + file + ". ";
      throw new GoException(lead + e.getMessage(), e.output());
    }
    if (open) {
      new VersionCheck(bench, goal, asked, stage).checkSelection(build, loaded);
    }
    Map<String, String> errors = new TreeMap<>(loaded.errors());
    if (!errors.isEmpty()) {
      onDisk(build).ifPresent(before -> errors.keySet().removeAll(before.errors().keySet()));
    }
    if (!errors.isEmpty()) {
      Optional<ChangeException> forCgo = new CgoRefusal(bench).of(errors.keySet(), stage, build);
      if (forCgo.isPresent()) {
        throw forCgo.get();
      }
      throw new LostPackages(bench)
          .explain(
              Loaded.failure("With this change " + file + " would no longer load:\n", errors),
              stage,
              build);
    }
    return Optional.of(loaded);
  }

  private Loaded loadTidied(Stage stage, Workspace module) throws IOException {
    Optional<MovedPackages> moved = MovedPackages.of(bench, goal, stage, module);
    Optional<Loaded> quick = moved.isPresent() ? moved.get().load() : Optional.empty();
    return quick.isPresent()
        ? quick.get()
        : Loaded.ofOneBuild(bench.go(), stage, module, Loaded.Mode.READ_ONLY);
  }

  /** The build before the change, if go can load it. */
  private Optional<Loaded> onDisk(Workspace build) throws IOException {
    try {
      return Optional.of(
          Loaded.ofEveryBuild(bench.go(), bench.disk(), build, Loaded.Mode.READ_ONLY));
    } catch (GoException e) {
      if (e.kind() == ChangeException.Kind.UNAVAILABLE) {
        throw e;
      }
      // A go.mod that is merely behind hides the errors that the packages had all along.
      return build.work() == null && e.output().needsUpdating()
          ? Optional.of(
              Loaded.ofEveryBuild(bench.go(), bench.disk(), build, Loaded.Mode.COMPLETING))
          : Optional.empty();
    }
  }
}
