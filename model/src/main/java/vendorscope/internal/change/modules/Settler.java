package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.Parallel;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.modules.BuildList;
import vendorscope.internal.tool.modules.ModEdits;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.GoException;

/**
 * Lets go complete the edited modules and those that take them by folder, over and over until no
 * file changes. A module that was tidy is tidied; any other gets only what it needs.
 */
final class Settler {
  /** Versions only rise from one round to the next, so far fewer rounds do. */
  private static final int ROUNDS = 30;

  /**
   * What settling came to.
   *
   * @param modules those that go was run in
   * @param tidied the folders of those whose go.mod the last tidy left as it was
   * @param doubts go's failures in modules that were tidy, which count unless the check has a
   *     clearer reason
   */
  record Settled(List<ModFile> modules, Set<Path> tidied, List<ChangeException> doubts) {}

  private record Step(
      ModFile file, String sums, boolean tidied, String note, @Nullable ChangeException doubt) {}

  private final OwnModules own;
  private final StagedGo go;
  private final Tidiness tidiness;
  private final Goal goal;
  private final Progress progress;

  Settler(OwnModules own, StagedGo go, Tidiness tidiness, Goal goal, Progress progress) {
    this.own = own;
    this.go = go;
    this.tidiness = tidiness;
    this.goal = goal;
    this.progress = progress;
  }

  /**
   * {@code meanwhile} runs beside a round that only confirms a lone module's tidy, on the files as
   * they will probably stay. Its failures are dropped.
   */
  Settled settle(Stage stage, Parallel.Task<Stage> meanwhile) throws IOException {
    List<ModFile> open =
        own.writable().stream()
            .filter(module -> stage.changed(module) || goal.unsettled.contains(module.dir()))
            .toList();
    Set<Path> edited = open.stream().map(ModFile::dir).collect(Collectors.toSet());

    Map<Path, Step> last = new TreeMap<>();
    Set<Path> broken = new HashSet<>();
    for (int round = 0; !open.isEmpty(); round++) {
      if (round == ROUNDS) {
        throw new ChangeException(
            "The requirements of "
                + Words.some(open.stream().map(own::name).toList())
                + " keep changing each other. Run go mod tidy in each, then try again.");
      }
      progress.report(
          "Resolving requirements and checksums"
              + (open.size() > 1 ? " in " + open.size() + " modules" : ""));
      List<Optional<Step>> steps =
          round > 0 && own.writable().size() == 1
              ? confirm(stage, open.get(0), meanwhile)
              : Parallel.map(
                  open,
                  progress,
                  module ->
                      edited.contains(module.dir())
                          ? Optional.of(step(stage, module))
                          : follow(stage, module));
      Set<Path> again = new HashSet<>();
      Set<Path> moved = new HashSet<>();
      // Those that took no part in the first round know the edited modules as they are on disk.
      Set<Path> unseen =
          (round == 0 ? open.stream() : Stream.<ModFile>empty())
              .filter(stage::asksAnew)
              .map(ModFile::dir)
              .collect(Collectors.toSet());
      for (int i = 0; i < open.size(); i++) {
        ModFile module = open.get(i);
        if (steps.get(i).isEmpty()) {
          broken.add(module.dir());
          stage.note(
              own.display(module)
                  + " uses a changed module through a local replace and may need updating too, but"
                  + " go cannot load it as it is. Once it can, run go mod tidy in "
                  + own.name(module)
                  + ".");
          continue;
        }
        Step step = steps.get(i).orElseThrow();
        last.put(module.dir(), step);
        // One tidy does not always reach the end. It starts from go.mod, whatever go.sum holds.
        if (step.tidied() && !step.file().text().equals(stage.now(module).text())) {
          again.add(module.dir());
        }
        // The others have seen this module as it was before this round.
        if (!Stage.asks(step.file()).equals(Stage.asks(stage.now(module)))) {
          moved.add(module.dir());
        }
        stage.put(step.file());
        stage.putSums(module, step.sums());
      }
      open =
          own.writable().stream()
              .filter(
                  module ->
                      !broken.contains(module.dir())
                          && (again.contains(module.dir())
                              || takes(stage, module, moved)
                              || (!edited.contains(module.dir()) && takes(stage, module, unseen))))
              .toList();
    }
    last.values().stream().map(Step::note).filter(note -> !note.isEmpty()).forEach(stage::note);
    own.workspaces().forEach(workspace -> raiseGoLine(stage, workspace));
    nameThoseElsewhere(
        stage,
        own.writable().stream()
            .filter(stage::asksAnew)
            .map(ModFile::dir)
            .collect(Collectors.toSet()));
    return new Settled(
        last.keySet().stream().map(dir -> own.in(dir).orElseThrow()).toList(),
        last.values().stream()
            .filter(Step::tidied)
            .map(step -> step.file().dir())
            .filter(dir -> !broken.contains(dir))
            .collect(Collectors.toSet()),
        last.values().stream().map(Step::doubt).filter(Objects::nonNull).toList());
  }

  private List<Optional<Step>> confirm(Stage stage, ModFile module, Parallel.Task<Stage> meanwhile)
      throws IOException {
    FutureTask<Step> step = new FutureTask<>(() -> step(stage, module));
    Parallel.prefetch(
        List.<Parallel.Task<Stage>>of(same -> step.run(), meanwhile),
        progress.quiet(),
        task -> task.run(stage));
    return List.of(Optional.of(Parallel.resultOf(step)));
  }

  /** Whether a module's graph has any of the modules in some folders. */
  private boolean takes(Stage stage, ModFile module, Set<Path> folders) {
    Map<String, Path> taken = module.folderReplacements();
    taken.values().removeIf(dir -> !folders.contains(dir) || dir.equals(module.dir()));
    if (taken.isEmpty()) {
      return false;
    }
    BuildList list = stage.buildList(Workspace.alone(module), go.cache());
    return !list.complete() || !Collections.disjoint(list.selected().keySet(), taken.keySet());
  }

  /** Empty for a module that go refuses as it is on disk, too. */
  private Optional<Step> follow(Stage stage, ModFile module) throws IOException {
    try {
      return Optional.of(step(stage, module));
    } catch (ChangeException e) {
      if (e.kind() == ChangeException.Kind.UNAVAILABLE
          || Loaded.faultOnDisk(go, stage, Workspace.alone(module)).isEmpty()) {
        throw e;
      }
      return Optional.empty();
    }
  }

  private Step step(Stage stage, ModFile module) throws IOException {
    try {
      return attempt(stage, module);
    } catch (GoException e) {
      throw own.placed(module, e);
    }
  }

  private Step attempt(Stage stage, ModFile module) throws IOException {
    String note = "";
    boolean mayTidy = !goal.keepingUnused.contains(module.dir());
    FutureTask<StagedGo.Result> tidying =
        new FutureTask<>(() -> go.alone(stage, module, List.of("mod", "tidy")));
    if (mayTidy && tidiness.needsGo(stage, module)) {
      tidying.run();
      Optional<Step> plain = ifOnlyTheChange(stage, module, tidying);
      if (plain.isPresent()) {
        return plain.get();
      }
    }
    boolean tidy = tidiness.wasTidy(stage, module) && mayTidy;
    if (tidy) {
      try {
        tidying.run();
        return keep(stage, Parallel.resultOf(tidying), true, "", null);
      } catch (GoException e) {
        if (tidiness.inconclusive(e)) {
          throw e;
        }
        // Tidy also wants what the dependencies' own tests import, which the project can do
        // without.
        note =
            own.display(module)
                + " has what the project needs, but cannot be tidied. "
                + e.getMessage();
      }
    }
    ChangeException doubt = null;
    // Naming only its own packages makes go get upgrade nothing. But it asks for the latest version
    // of what they import, so not with a published module of the repository.
    if (go.standIns(stage, module).published().isEmpty() || tidy) {
      try {
        return keep(
            stage,
            go.alone(
                stage,
                module,
                Stream.concat(
                        Stream.of("get", "-t"), Workspace.alone(module).patterns(true).stream())
                    .toList()),
            false,
            note,
            null);
      } catch (GoException e) {
        if (tidiness.inconclusive(e)) {
          throw e;
        }
        doubt = tidy ? e : null;
      }
    }
    return keep(stage, go.alone(stage, module, listing(module)), false, note, doubt);
  }

  /**
   * A tidy that touches only the modules that move is right whether or not the module was tidy, and
   * it would take another tidy to find that out.
   */
  private Optional<Step> ifOnlyTheChange(
      Stage stage, ModFile module, Future<StagedGo.Result> tidied) throws IOException {
    try {
      StagedGo.Result result = Parallel.resultOf(tidied);
      return MovedModules.of(go, stage, Workspace.alone(module))
              .explain(result, stage.now(module), stage.sums(module))
          ? Optional.ofNullable(result.verbatim())
              .map(file -> new Step(file, result.sums(), true, "", null))
          : Optional.empty();
    } catch (GoException e) {
      return Optional.empty();
    }
  }

  private Step keep(
      Stage stage,
      StagedGo.Result result,
      boolean tidied,
      String note,
      @Nullable ChangeException doubt)
      throws IOException {
    return new Step(tidiness.toKeep(stage, result), result.sums(), tidied, note, doubt);
  }

  private static List<String> listing(ModFile module) {
    return Stream.concat(
            Stream.of("list", "-mod=mod", "-e", "-deps", "-test", "-f", " "),
            Workspace.alone(module).patterns(true).stream())
        .toList();
  }

  /**
   * As go get does: go.work's go line is at least that of each member, and a toolchain line that it
   * has caught up with goes.
   */
  private void raiseGoLine(Stage stage, Workspace workspace) {
    ModFile work = stage.now(workspace.top());
    Stream<String> pinned =
        work.replaces().stream()
            .filter(
                replace ->
                    replace.pin()
                        && workspace.top().replaces().stream()
                            .noneMatch(old -> old.to().equals(replace.to())))
            .map(replace -> go.cache().goLine(replace.to()))
            .filter(line -> Versions.goRelease(line) && Versions.compareGo(line, "1.21") >= 0);
    String needed =
        Stream.concat(
                workspace.members().stream()
                    .filter(stage::changed)
                    .map(member -> stage.now(member).go()),
                pinned)
            .max(Versions::compareGo)
            .orElse(work.go());
    if (Versions.compareGo(needed, work.go()) > 0) {
      ModFile raised = ModEdits.withGo(work, needed);
      String toolchain = work.toolchain().replaceFirst("^go([^-]*).*", "$1");
      stage.put(
          Versions.goRelease(toolchain) && Versions.compareGo(toolchain, needed) <= 0
              ? ModEdits.withToolchain(raised, "")
              : raised);
    }
  }

  private void nameThoseElsewhere(Stage stage, Set<Path> moved) {
    for (ModFile module : own.elsewhere()) {
      if (takes(stage, module, moved)) {
        Workspace alone = Workspace.alone(module);
        boolean higherGo =
            module.folderReplacements().values().stream()
                .filter(moved::contains)
                .anyMatch(
                    dir ->
                        Versions.compareGo(stage.now(own.in(dir).orElseThrow()).go(), module.go())
                            > 0);
        if (higherGo
            || !stage
                .buildList(alone, go.cache())
                .selected()
                .equals(stage.original().buildList(alone, go.cache()).selected())) {
          stage.note(
              own.display(module)
                  + " uses a changed module through a local replace and needs updating too, but is"
                  + " in a folder that a save does not write to. Run go mod tidy in "
                  + own.name(module)
                  + ".");
        }
      }
    }
  }
}
