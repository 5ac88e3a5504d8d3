package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.modules.BuildList;
import vendorscope.internal.tool.modules.ModEdits;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.WorkTree;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.GoException;

/**
 * Lets go complete the edited modules and those that take them by folder, over and over until no
 * file changes.
 */
record Settler(Workbench bench) {
  /** Versions only rise from one round to the next, so far fewer rounds do. */
  private static final int ROUNDS = 30;

  /**
   * What settling came to.
   *
   * @param last what go made of each module that it was run in, the last time
   */
  record Settled(Draft draft, List<Completion.Completed> last) {}

  Settled settle(Draft start) throws IOException {
    Stage stage = start.stage();
    List<ModFile> open =
        writable(
            module ->
                start.stage().changed(module) || start.goal().settling().containsKey(module.dir()));
    Set<Path> edited = folders(open);
    Completion completion = new Completion(bench, start.goal());
    Map<Path, Completion.Completed> last = new TreeMap<>();
    Set<Path> broken = new TreeSet<>();
    // Those that take no part in the first round know the edited modules as they are on disk.
    Set<Path> unseen = folders(open.stream().filter(stage::asksAnew).toList());
    for (int round = 0; !open.isEmpty(); round++) {
      announce(round, open);
      Stage before = stage;
      if (bench.own().writable().size() == 1) {
        runAhead(start.goal(), before, open.get(0), round);
      }
      List<Optional<Completion.Completed>> results =
          FetchFailure.unlessAny(
              open,
              ModFile::dir,
              bench.progress(),
              module ->
                  edited.contains(module.dir())
                      ? Optional.of(completion.complete(before, module))
                      : follow(completion, before, module));
      Set<Path> again = new HashSet<>();
      Set<Path> moved = new HashSet<>();
      for (int i = 0; i < open.size(); i++) {
        ModFile module = before.now(open.get(i));
        if (results.get(i).isEmpty()) {
          broken.add(module.dir());
          continue;
        }
        Completion.Completed result = results.get(i).orElseThrow();
        last.put(module.dir(), result);
        // One tidy does not always reach the end. It starts from go.mod, whatever go.sum holds.
        if (result.tidied() && !result.file().text().equals(module.text())) {
          again.add(module.dir());
        }
        // The others have seen this module as it was before this round.
        if (!Stage.asks(result.file()).equals(Stage.asks(module))) {
          moved.add(module.dir());
        }
        stage = stage.with(result.file()).withSums(module, result.sums());
      }
      again.addAll(folders(taking(stage, moved)));
      taking(stage, unseen).stream()
          .map(ModFile::dir)
          .filter(dir -> !edited.contains(dir))
          .forEach(again::add);
      unseen = Set.of();
      open = writable(module -> again.contains(module.dir()) && !broken.contains(module.dir()));
    }
    for (Workspace workspace : bench.own().workspaces()) {
      stage = stage.with(withGoLine(stage, workspace));
    }
    Remarks remarks =
        last.values().stream()
            .map(Completion.Completed::remarks)
            .reduce(notFollowing(stage, broken), Remarks::plus);
    return new Settled(start.with(stage).plus(remarks), List.copyOf(last.values()));
  }

  /**
   * A lone module would leave a core idle. So its tidy runs beside the one that tells whether it
   * was tidy, and the one that confirms it beside the check.
   */
  private void runAhead(Goal goal, Stage stage, ModFile module, int round) throws IOException {
    Map.Entry<Stage, List<String>> tidy = Map.entry(stage, StagedGo.TIDY);
    if (round > 0) {
      Workspace alone = Workspace.alone(stage.now(module));
      List<String> check =
          MovedPackages.of(bench, goal, stage, alone)
              .map(MovedPackages::command)
              .orElseGet(() -> Loaded.commandForOneBuild(bench.go(), alone, Loaded.Mode.READ_ONLY));
      bench.go().runAhead(module, List.of(tidy, Map.entry(stage, check)), bench.progress());
    } else if (stage.changed(module)
        && goal.settlingOf(module) == Goal.Settling.AS_BEFORE
        && bench.tidiness().needsGo(stage, module)) {
      bench
          .go()
          .runAhead(
              module, List.of(tidy, Map.entry(bench.disk(), StagedGo.TIDY)), bench.progress());
    }
  }

  private void announce(int round, List<ModFile> open) {
    if (round == ROUNDS) {
      throw new ChangeException(
          "The requirements of "
              + Words.some(open.stream().map(bench.own()::name).toList())
              + " keep changing each other. Run go mod tidy in each, then try again.");
    }
    bench
        .progress()
        .report(
            "Resolving requirements and checksums"
                + (open.size() > 1 ? " in " + open.size() + " modules" : ""));
  }

  private List<ModFile> writable(Predicate<ModFile> wanted) {
    return bench.own().writable().stream().filter(wanted).toList();
  }

  private List<ModFile> taking(Stage stage, Set<Path> folders) {
    return writable(module -> takes(stage, module, folders));
  }

  private static Set<Path> folders(List<ModFile> modules) {
    return modules.stream().map(ModFile::dir).collect(Collectors.toSet());
  }

  /** Whether a module's graph has any of the modules in some folders. */
  private boolean takes(Stage stage, ModFile module, Set<Path> folders) {
    Map<String, Path> taken = module.folderReplacements();
    taken.values().removeIf(dir -> !folders.contains(dir) || dir.equals(module.dir()));
    if (taken.isEmpty()) {
      return false;
    }
    BuildList list = stage.buildList(Workspace.alone(module), bench.cache());
    return !list.complete() || !Collections.disjoint(list.selected().keySet(), taken.keySet());
  }

  /** Whether go loads a module for the open platform as it is on disk. */
  private boolean builds(ModFile module) throws IOException {
    Workspace alone = Workspace.alone(module);
    try {
      if (Loaded.ofOneBuild(bench.go(), bench.disk(), alone, Loaded.Mode.READ_ONLY)
          .errors()
          .isEmpty()) {
        return true;
      }
    } catch (GoException e) {
      // Its files may merely be behind, which the next question allows for.
    }
    return Loaded.faultOnDisk(bench, alone, Loaded::ofOneBuild).isEmpty();
  }

  /** Empty for a module that does not build as it is, so that leaving it behind breaks nothing. */
  private Optional<Completion.Completed> follow(Completion completion, Stage stage, ModFile module)
      throws IOException {
    try {
      return Optional.of(completion.complete(stage, module));
    } catch (ChangeException e) {
      if (e.kind() == ChangeException.Kind.UNAVAILABLE || builds(module)) {
        throw new ChangeException(
            bench.own().display(module)
                + " uses a changed module through a local replace, and cannot follow. "
                + e.getMessage(),
            e);
      }
      return Optional.empty();
    }
  }

  /**
   * As go get does: go.work's go line is at least that of each member, and a toolchain line that it
   * has caught up with goes.
   */
  private ModFile withGoLine(Stage stage, Workspace workspace) {
    ModFile work = stage.now(workspace.top());
    List<String> lines = new ArrayList<>(List.of(work.go()));
    workspace.members().stream()
        .filter(stage::changed)
        .forEach(member -> lines.add(stage.now(member).go()));
    List<ModuleVersion> old = workspace.top().replaces().stream().map(ModFile.Replace::to).toList();
    for (ModFile.Replace replace : work.replaces()) {
      String line = old.contains(replace.to()) ? "" : goLineOf(work, replace.to());
      if (Versions.goRelease(line) && Versions.compareGo(line, "1.21") >= 0) {
        lines.add(line);
      }
    }
    String needed = Collections.max(lines, Versions::compareGo);
    if (Versions.compareGo(needed, work.go()) <= 0) {
      return work;
    }
    ModFile raised = ModEdits.withGo(work, needed);
    String toolchain = work.toolchain().replaceFirst("^go([^-]*).*", "$1");
    return Versions.goRelease(toolchain) && Versions.compareGo(toolchain, needed) <= 0
        ? ModEdits.withToolchain(raised, "")
        : raised;
  }

  /** Of a replacement that a file names; or "". */
  private String goLineOf(ModFile file, ModuleVersion to) {
    return to.versioned()
        ? bench.cache().goLine(to)
        : WorkTree.goModIn(file.resolve(to.path())).map(ModFile::go).orElse("");
  }

  /**
   * Names the modules that would have to follow, and that go cannot load or a save cannot write.
   */
  private Remarks notFollowing(Stage stage, Set<Path> broken) {
    OwnModules own = bench.own();
    Remarks remarks = Remarks.NONE;
    for (ModFile module : writable(each -> broken.contains(each.dir()))) {
      remarks =
          remarks.plus(
              Remarks.note(
                  own.display(module)
                      + " uses a changed module through a local replace and may need updating too,"
                      + " but go cannot load it as it is. Once it can, run go mod tidy in "
                      + own.name(module)
                      + "."));
    }
    Set<Path> moved = folders(writable(stage::asksAnew));
    for (ModFile module : own.elsewhere()) {
      if (takes(stage, module, moved) && fallsBehind(stage, module, moved)) {
        remarks =
            remarks.plus(
                Remarks.note(
                    own.display(module)
                        + " uses a changed module through a local replace and needs updating too,"
                        + " but is in a folder that a save does not write to. Run go mod tidy in "
                        + own.name(module)
                        + "."));
      }
    }
    return remarks;
  }

  private boolean fallsBehind(Stage stage, ModFile module, Set<Path> moved) {
    for (Path dir : module.folderReplacements().values()) {
      if (moved.contains(dir)
          && Versions.compareGo(stage.now(bench.own().in(dir).orElseThrow()).go(), module.go())
              > 0) {
        return true;
      }
    }
    Workspace alone = Workspace.alone(module);
    return !bench.selected(stage, alone).equals(bench.selected(stage.original(), alone));
  }
}
