package vendorscope.internal.change.modules;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.GoException;

/**
 * Has go complete one module's go.mod and go.sum. A module that was tidy is tidied; any other gets
 * only what it needs.
 */
record Completion(Workbench bench, Goal goal) {

  /**
   * A module's files as go left them.
   *
   * @param tidied whether a tidy made them
   * @param doubt go's failure in a module that was tidy, which counts unless the check has a
   *     clearer reason
   */
  record Completed(
      ModFile file,
      String sums,
      boolean tidied,
      Remarks remarks,
      @Nullable ChangeException doubt) {}

  Completed complete(Stage stage, ModFile module) throws IOException {
    try {
      return attempt(stage, module);
    } catch (ChangeException e) {
      throw bench.placed(
          module, new LostPackages(bench).explain(e, stage, Workspace.alone(module)));
    }
  }

  private Completed attempt(Stage stage, ModFile module) throws IOException {
    StagedGo go = bench.go();
    boolean tidy =
        switch (goal.settlingOf(module)) {
          case AS_BEFORE -> bench.tidiness().wasTidy(stage, module);
          case TIDY_CONTENT, TIDY, TIDY_ANYWAY -> true;
          case KEEP_UNUSED -> false;
        };
    if (goal.settlingOf(module) == Goal.Settling.TIDY_ANYWAY) {
      // It does not count as a tidy, because it vouches for no build.
      StagedGo.Result tidied = go.alone(stage, module, StagedGo.TIDY_ANYWAY);
      return new Completed(toKeep(stage, tidied), tidied.sums(), false, Remarks.NONE, null);
    }
    Remarks remarks = Remarks.NONE;
    if (tidy) {
      try {
        StagedGo.Result tidied = go.alone(stage, module, StagedGo.TIDY);
        return new Completed(toKeep(stage, tidied), tidied.sums(), true, remarks, null);
      } catch (GoException e) {
        requireConclusive(e);
        // Tidy also wants what the dependencies' own tests import, which the project can do
        // without. The check refuses anything else that is missing.
        remarks =
            Remarks.note(
                bench.own().display(module)
                    + " has what the project needs, but cannot be tidied. "
                    + e.getMessage());
      }
    }
    Stage got = stage;
    ChangeException doubt = null;
    // Naming only its own packages makes go get upgrade nothing. But it asks for the latest version
    // of what they import, so not with a published module of the repository.
    if (tidy || go.standIns(stage, module).published().isEmpty()) {
      List<String> command = new ArrayList<>(List.of("get", "-t"));
      command.addAll(Workspace.alone(module).patterns(true));
      try {
        StagedGo.Result result = go.alone(stage, module, command);
        got = stage.with(toKeep(stage, result)).withSums(module, result.sums());
      } catch (GoException e) {
        requireConclusive(e);
        doubt = tidy ? e : null;
      }
    }
    // Even go get passes over the folders that have no file for this platform.
    Stage listed =
        Loaded.ofEveryBuild(go, got, Workspace.alone(module), Loaded.Mode.COMPLETING).stage();
    String sums =
        tidy || goal.settlingOf(module) == Goal.Settling.KEEP_UNUSED
            ? listed.sums(module)
            : withoutOldSums(listed, module);
    return new Completed(listed.now(module), sums, false, remarks, doubt);
  }

  /**
   * A module may have been untidy only through the fault that a change mends. If the sums of the
   * versions that it leaves are all that a tidy would take out, they go.
   */
  private String withoutOldSums(Stage stage, ModFile module) throws IOException {
    Workspace alone = Workspace.alone(module);
    Map<String, String> now = bench.selected(stage, alone);
    Map<String, String> left = new HashMap<>(bench.selected(stage.original(), alone));
    left.entrySet().removeAll(now.entrySet());
    String sums = stage.sums(module);
    if (left.isEmpty() || !bench.go().standIns(stage, module).none()) {
      return sums;
    }
    try {
      StagedGo.Result tidied = bench.go().alone(stage, module, StagedGo.TIDY);
      Set<String> kept = tidied.sums().lines().collect(Collectors.toSet());
      Set<String> needless =
          sums.lines().filter(line -> !kept.contains(line)).collect(Collectors.toSet());
      Set<ModuleVersion> consulted = stage.original().buildList(alone, bench.cache()).consulted();
      boolean onlyOld =
          needless.stream()
              .allMatch(
                  line ->
                      left.containsKey(line.split(" ")[0])
                          || consulted.stream().anyMatch(old -> line.startsWith(old + "/go.mod ")));
      return onlyOld && tidied.spliced().text().equals(stage.now(module).text())
          ? tidied.sums()
          : sums;
    } catch (GoException e) {
      return sums;
    }
  }

  private void requireConclusive(GoException failure) {
    if (bench.tidiness().inconclusive(failure)) {
      throw failure;
    }
  }

  private ModFile toKeep(Stage stage, StagedGo.Result result) throws IOException {
    return switch (goal.settlingOf(result.spliced())) {
      case TIDY, TIDY_ANYWAY -> requireNonNullElse(result.verbatim(), result.spliced());
      case TIDY_CONTENT -> result.spliced();
      case AS_BEFORE, KEEP_UNUSED -> bench.tidiness().toKeep(stage, result);
    };
  }
}
