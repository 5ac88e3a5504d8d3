package vendorscope.internal.tool.modules;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import vendorscope.internal.project.Versions;

/** Which module requires which, as version selection sees it: after replacements and exclusions. */
public interface ModuleGraph {
  /**
   * What one go.mod contributes.
   *
   * @param go its go line, or the release that is assumed without one
   */
  record GoMod(List<ModuleVersion> requires, String go) {
    /** Whether it lists all that its packages need. */
    boolean pruned() {
      return Versions.compareGo(go, "1.17") >= 0;
    }
  }

  /** By module path. */
  Map<String, GoMod> mainModules();

  /** Whether a go.work joins the main modules, even if there is only one. */
  boolean workspace();

  /** The go.mod of a dependency; empty if it cannot be read. Each is asked for at most once. */
  Optional<GoMod> goModOf(ModuleVersion module);
}
