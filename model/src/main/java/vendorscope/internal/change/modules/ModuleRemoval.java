package vendorscope.internal.change.modules;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.modules.ModEdits;
import vendorscope.internal.tool.modules.ModFile;

/**
 * Takes a module out. One that only dependencies import goes as with {@code go get X@none}, which
 * lowers those.
 */
record ModuleRemoval(Workbench bench, Getter getter) {

  Draft remove(Stage stage, String name) throws IOException {
    requireNoTool(name);
    Draft draft = Draft.on(stage);
    for (Build build : bench.using(name)) {
      requireUnimported(
          name,
          build.importers(imported -> imported.copy().name().equals(name)).stream()
              .filter(each -> each.origin() == Origin.LOCAL)
              .map(GoPackage::path)
              .sorted()
              .toList());
      draft = draft.plus(Goal.using(build.files(), name, Goal.NONE));
      for (ModFile file : build.files().files()) {
        draft = draft.edit(file, now -> ModEdits.unpin(now, name));
      }
      for (ModFile member : build.holders(name)) {
        draft = remove(draft, member, name);
      }
    }
    return draft;
  }

  private Draft remove(Draft start, ModFile member, String name) throws IOException {
    List<String> chain = bench.chains().toModule(bench.disk(), member, name, true);
    if (chain.size() < 2) {
      Draft draft = start.edit(member, now -> ModEdits.unrequire(now, name));
      return draft.plus(
          Goal.settling(member, bench.tidiness().afterRemoval(draft.stage(), member)));
    }
    String importer = chain.get(chain.size() - 2).replaceFirst("\\.test$", "");
    if (chain.size() == 2 && member.values("tool").isEmpty()) {
      requireUnimported(name, List.of(importer));
    }
    getter.get(member, name, Goal.NONE);
    return start.plus(Goal.imported(name, importer));
  }

  private void requireNoTool(String name) {
    Set<String> modules =
        bench.project().dependencies().stream().map(Dependency::name).collect(Collectors.toSet());
    List<String> tools =
        bench.project().modules().tools().stream()
            .filter(tool -> ImportPaths.longestPrefix(tool, modules).equals(Optional.of(name)))
            .toList();
    if (!tools.isEmpty()) {
      throw new ChangeException(
          name
              + " cannot be removed: a tool line needs "
              + Words.some(tools)
              + ". Drop that first: go get -tool "
              + tools.get(0)
              + "@none");
    }
  }

  private static void requireUnimported(String name, List<String> importers) {
    if (!importers.isEmpty()) {
      throw new ChangeException(
          name + " cannot be removed: it is imported by " + Words.some(importers) + ".");
    }
  }
}
