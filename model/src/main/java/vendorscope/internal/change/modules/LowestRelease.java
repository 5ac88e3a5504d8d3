package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.modules.ModuleVersion;

/** Searches the releases above a version for the lowest whose code passes a test. */
record LowestRelease(Workbench bench) {

  /** A question about one release. */
  interface Test {
    boolean passes(ModuleVersion candidate, Path code);
  }

  Optional<String> above(ModuleVersion module, Test test) throws IOException {
    return among(module.path(), newer(module), test);
  }

  /**
   * The releases above a version, the lowest first; for a module that has none, its newest commit.
   */
  List<String> newer(ModuleVersion module) throws IOException {
    bench.progress().report("Looking up " + module.path());
    return bench.go().upstream().releasesLike(module).stream()
        .filter(version -> Versions.compare(version, module.version()) > 0)
        .toList();
  }

  /** Bisects, on the assumption that what one version passes, the later ones pass too. */
  Optional<String> among(String path, List<String> versions, Test test) throws IOException {
    int failing = -1;
    int passing = versions.size();
    while (passing - failing > 1) {
      int middle = (failing + passing) / 2;
      ModuleVersion candidate = new ModuleVersion(path, versions.get(middle));
      bench.progress().report("Trying " + candidate);
      if (test.passes(candidate, bench.code(candidate))) {
        passing = middle;
      } else {
        failing = middle;
      }
    }
    return versions.stream().skip(passing).findFirst();
  }
}
