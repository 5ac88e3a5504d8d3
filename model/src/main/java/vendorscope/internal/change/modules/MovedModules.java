package vendorscope.internal.change.modules;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.tool.modules.BuildList;
import vendorscope.internal.tool.modules.GoSum;
import vendorscope.internal.tool.modules.ModEdits;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;

/**
 * The modules that a change adds to a build's module graph, drops from it, or gives other code.
 *
 * @param selected by path, the version that is now selected; "" for one that is dropped
 */
record MovedModules(Map<String, String> selected) {
  static MovedModules of(StagedGo go, Stage stage, Workspace build) throws IOException {
    Workspace before = stage.original().now(build);
    Workspace after = stage.now(build);
    BuildList was = go.buildList(stage.original(), build);
    BuildList is = go.buildList(stage, build);
    Set<String> paths = new HashSet<>(was.selected().keySet());
    paths.addAll(is.selected().keySet());
    Map<String, String> moved = new HashMap<>();
    for (String path : paths) {
      ModuleVersion now = inUse(is, path);
      if (!before.replaced(inUse(was, path)).equals(after.replaced(now))) {
        moved.put(path, now.version());
      }
    }
    return new MovedModules(moved);
  }

  /**
   * Whether they account for all that go has done to a module's staged files: it has brought their
   * require lines and checksums up to date, and left every other byte of go.mod alone.
   */
  boolean explain(StagedGo.Result result, ModFile staged, String stagedSums) {
    ModFile written = result.verbatim();
    if (written == null) {
      return false;
    }
    ModFile expected = staged;
    for (String path : selected.keySet()) {
      Optional<ModFile.Require> line = written.require(path);
      ModuleVersion module = new ModuleVersion(path, selected.getOrDefault(path, ""));
      if (line.isEmpty() || !line.get().module().equals(module)) {
        continue;
      }
      if (staged.require(path).isPresent()) {
        expected = ModEdits.require(expected, module);
      } else if (line.get().indirect()) {
        written = ModEdits.unrequire(written, path);
      }
    }
    return written.text().equals(expected.text())
        && selected.keySet().containsAll(new GoSum(result.sums()).differing(new GoSum(stagedSums)));
  }

  private static ModuleVersion inUse(BuildList list, String path) {
    return new ModuleVersion(path, list.selected().getOrDefault(path, ""));
  }
}
