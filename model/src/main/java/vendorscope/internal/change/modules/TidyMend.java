package vendorscope.internal.change.modules;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.GoException;
import vendorscope.internal.upstream.GoOutput;

/**
 * Tidies a module. {@code go mod tidy} also loads the tests of the packages that the project
 * imports, and stops if one of those imports what cannot be found. Its module is then raised to the
 * release that mends the test; if there is none, the tidy goes on as {@code -e} does.
 */
record TidyMend(Workbench bench, Build build) {

  Draft tidy(Draft start, String module) throws IOException {
    ModFile member = build.files().member(module).orElse(null);
    if (member == null) {
      return start;
    }
    Draft draft = start.plus(Remarks.outcome("Tidy " + bench.own().display(member)));
    List<GoOutput.TestImport> faults = brokenTests(draft.stage(), member);
    Set<String> raised = new HashSet<>();
    for (GoOutput.TestImport fault : faults) {
      Optional<ModuleVersion> owner = ownerOf(fault, draft.stage(), member);
      if (owner.isPresent() && raised.add(owner.get().path())) {
        draft = raise(draft, member, owner.get(), fault);
      }
    }
    if (!faults.isEmpty()) {
      faults = brokenTests(draft.stage(), member);
    }
    for (GoOutput.TestImport fault : faults) {
      draft =
          draft.plus(
              Remarks.note(
                  describe(fault)
                      + ", and no release that may be used mends that. So this is go mod tidy -e."
                      + " Without -e it will still fail."));
    }
    return draft.plus(
        Goal.settling(member, faults.isEmpty() ? Goal.Settling.TIDY : Goal.Settling.TIDY_ANYWAY));
  }

  /** Those of dependencies that stop a tidy; none if anything else does too. */
  private List<GoOutput.TestImport> brokenTests(Stage stage, ModFile member) throws IOException {
    try {
      bench.go().keptForLater(stage, member, StagedGo.TIDY);
      return List.of();
    } catch (GoException e) {
      if (bench.tidiness().inconclusive(e)) {
        throw e;
      }
      List<GoOutput.TestImport> faults = e.output().failedTestImports();
      Map<String, String> selected = bench.selected(stage, Workspace.alone(member));
      return faults.stream()
              .allMatch(
                  fault -> ImportPaths.longestPrefix(fault.tested(), selected.keySet()).isPresent())
          ? faults
          : List.of();
    }
  }

  /** The module that has a test, unless a pin or a replace holds it. */
  private Optional<ModuleVersion> ownerOf(GoOutput.TestImport fault, Stage stage, ModFile member) {
    Map<String, String> selected = bench.selected(stage, Workspace.alone(member));
    return ImportPaths.longestPrefix(fault.tested(), selected.keySet())
        .map(name -> new ModuleVersion(name, selected.getOrDefault(name, "")))
        .filter(owner -> stage.now(build.files()).replacement(owner).isEmpty());
  }

  private Draft raise(Draft draft, ModFile member, ModuleVersion owner, GoOutput.TestImport fault)
      throws IOException {
    LowestRelease.Test mended =
        (candidate, code) -> {
          try {
            Stage trial = draft.require(member, candidate).stage();
            bench.go().alone(trial, member, StagedGo.TIDY);
            return true;
          } catch (GoException e) {
            return !e.output().failedTestImports().isEmpty()
                && e.output().failedTestImports().stream()
                    .noneMatch(other -> ImportPaths.within(other.tested(), owner.path()));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    LowestRelease releases = new LowestRelease(bench);
    Optional<String> version =
        releases
            .above(
                owner,
                (candidate, code) ->
                    !bench.go().canBuild(candidate, member) || mended.passes(candidate, code))
            .filter(found -> bench.go().canBuild(new ModuleVersion(owner.path(), found), member));
    if (version.isEmpty()) {
      return draft;
    }
    return draft
        .require(member, new ModuleVersion(owner.path(), version.get()))
        .plus(Goal.using(build.files(), owner.path(), version.get()))
        .plus(
            Remarks.note(
                describe(fault) + ", so go mod tidy fails. " + version.get() + " mends that."));
  }

  private static String describe(GoOutput.TestImport fault) {
    return "A test of " + fault.tested() + " needs " + fault.imported() + ", which go cannot find";
  }
}
