package vendorscope.internal.change.modules;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.change.build.CgoOff;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;

/**
 * Go says only that build constraints exclude all the files of a package. This finds out whether
 * that is because cgo is off.
 */
record CgoRefusal(Workbench bench) {

  /**
   * The refusal for the first of some packages that would not load and that needs cgo, if there is
   * one.
   */
  Optional<ChangeException> of(Set<String> failing, Stage stage, Workspace build)
      throws IOException {
    GoSettings settings =
        new GoSettings(bench.context().environment().forProject(bench.project().root()));
    CgoOff off = CgoOff.in(settings, bench.go().target()).orElse(null);
    if (off == null) {
      return Optional.empty();
    }
    Map<String, String> selected = bench.selected(stage, build);
    for (String path : failing) {
      String name = ImportPaths.longestPrefix(path, selected.keySet()).orElse("");
      String version = selected.get(name);
      if (version != null
          && off.leavesNothingOf(
              bench
                  .code(stage.now(build), new ModuleVersion(name, version))
                  .resolve(ImportPaths.below(path, name)))) {
        String importer = bench.chains().importersInEveryBuild(stage, build).getOrDefault(path, "");
        return Optional.of(
            new ChangeException(
                off.forWantOfCompiler()
                    ? ChangeException.Kind.REFUSED
                    : ChangeException.Kind.NEEDS_CGO,
                "After this change, "
                    + off.describe(path, importer.isEmpty() ? List.of() : List.of(importer))
                    + " "
                    + off.cure()
                    + ", or choose a version that does without it.",
                null));
      }
    }
    return Optional.empty();
  }
}
